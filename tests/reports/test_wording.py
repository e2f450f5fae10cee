"""Words and extents that depend on what a report shows."""

import io

import pypdf

import sidesway
from generated_records import HASH
from hardening.shed import edited, write
from sidesway.reports.html import html_report
from sidesway.reports.junit import junit_report
from sidesway.reports.pdf import pdf_report
from sidesway.reports.terminal import terminal_lines


def test_a_check_for_at_least_says_required_and_provided(tmp_path):
    files = edited("office/own.yaml", "u <= 2 * 0.25 in", "u >= 0.5 in") | {"waivers.yaml": ""}
    record = sidesway.check(write(tmp_path, files)).data
    for text in ("\n".join(line for line, _ in terminal_lines(record)), junit_report(record).decode()):
        assert "required 0.5 in, provided 0.15 in" in text
        assert "demand 0.36 in, limit 0.3 in" in text
    failures = html_report(record, [], HASH).partition("Failures")[2].partition("</table>")[0]
    assert (failures.count("<small>required</small>"), failures.count(">Demand<")) == (1, 1)


def test_assumptions_leave_the_first_page_to_the_findings(tmp_path):
    record = sidesway.check(write(tmp_path)).data | {"assumptions": [f"Supposed {n}." for n in range(20)]}
    first, second, *_ = (
        page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf_report(record, [], HASH))).pages
    )
    assert (first.count("Supposed"), second.count("Supposed"), "overleaf" in first) == (6, 14, True)


def test_a_working_can_stop_at_a_depth():
    period = sidesway.calc("Ta", codes="ASCE 7-16", system="SMF", hn="60 ft")
    assert "Ct * hn^x" in period.explain(depth=1)
    assert period.explain(depth=1).count("[asce7.") == 1 < period.explain(depth=2).count("[asce7.")
    assert period.explain(depth=99) == period.explain()
