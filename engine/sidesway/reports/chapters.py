"""Put a record together as a calculation package: the first page, a chapter a topic, and the appendices."""

from collections.abc import Iterable, Iterator, Sequence

from sidesway.printing import place_text
from sidesway.record import SCOPE_RULE, Check, RecordData, Signature
from sidesway.reports import appendices, front, summary
from sidesway.reports.calculation import Calculator
from sidesway.reports.document import (
    Block,
    Calculation,
    Cell,
    Document,
    Figures,
    Heading,
    Medium,
    Span,
    Text,
    badge,
    column,
    numbers,
    plain,
)
from sidesway.reports.pictures.choice import figures_by_topic
from sidesway.reports.pictures.graph import dependency_figure
from sidesway.reports.tables import (
    Quantity,
    ratio_cell,
    results_table,
    typical,
    value_tables,
    without_blank_columns,
)
from sidesway.reports.trail import TrailReader
from sidesway.reports.wording import basis_text, sentence, split_place


def compose(
    record: RecordData, signatures: Sequence[Signature], record_hash: str, medium: Medium
) -> Document:
    book = _Book(record, medium)
    book.chapter("Results at a glance", "glance", book.at_a_glance())
    book.chapter("Design basis", "basis", appendices.given_values(record))
    for topic in dict.fromkeys([*record["scope"], *(check["topic"] for check in record["checks"])]):
        book.chapter(summary.topic_title(record, topic), f"topic-{topic}", book.topic(topic))
    book.chapter("Claims of the design", "claims", book.claims())
    book.chapter("Not applicable", "not-applicable", appendices.not_applicable(record))
    book.chapter("Index of clauses", "clauses", appendices.clause_index(book.calculator))
    book.chapter("Files and hashes", "hashes", appendices.hashes(record, record_hash, medium.hash_digits))
    return Document(
        project=record["project"],
        version=record["sidesway"],
        verdict=record["verdict"],
        reason=front.reason(record),
        tally=summary.tally(record),
        facts=front.facts(record),
        findings=list(front.findings(record, book.trail)),
        sign_off=front.sign_off(signatures),
        record_hash=record_hash,
        blocks=book.blocks,
    )


class _Book:
    def __init__(self, record: RecordData, medium: Medium) -> None:
        self.record, self.medium = record, medium
        self.trail = TrailReader(record)
        self.calculator = Calculator(record, self.trail)
        self.blocks: list[Block] = []
        self.figures = figures_by_topic(record)
        self._chapters, self._unwritten = 0, {f"topic-{topic}" for topic in record["scope"]}
        applied = [check for check in record["checks"] if check["status"] != "not_applicable"]
        self.rules = summary.by_rule([check for check in applied if check["rule"] != SCOPE_RULE])
        self.worst = {checks[0]["rule"]: min(checks, key=summary.severity) for checks in self.rules}
        rated = [c for c in self.worst.values() if c["trail"] and c["ratio"] is not None]
        self.worst_of_all = min(rated, key=summary.severity, default=None)

    def chapter(self, title: str, anchor: str, blocks: Iterable[Block]) -> None:
        """Add a chapter unless it is empty. `blocks` is lazy, so that its steps take this chapter's number."""
        self._unwritten.discard(anchor)
        later = {
            value["name"] for value in self.record["values"] if f"topic-{value['topic']}" in self._unwritten
        }
        self.calculator.start_chapter(self._chapters + 1, later)
        if content := list(blocks):
            self._chapters += 1
            self.blocks += [Heading(1, f"{self._chapters}\u2003{title}", anchor), *content]

    def at_a_glance(self) -> Iterator[Block]:
        rows: list[list[Cell]] = []
        for checks in self.rules:
            worst = self.worst[checks[0]["rule"]]
            marks = [
                text
                for text in (
                    "criterion" * (worst["basis"] == "criterion"),
                    self.trail.doubt(worst) and "unconfirmed",
                )
                if text
            ]
            name = [Span(worst["title"], target=front.rule_anchor(worst["rule"]))]
            name += [span for text in marks for span in (Span(" "), Span(text, "mark"))]
            count = sum(check["status"] == worst["status"] for check in checks)
            extent = f"{count:,} of {len(checks):,}" if len(checks) > 1 else ""
            rows.append(
                [
                    name,
                    plain(worst["clause"]),
                    plain(split_place(self.record, worst)[0]),
                    ratio_cell(worst),
                    [badge(worst["status"])],
                    plain(extent),
                ]
            )
        if rows:
            columns = [
                column("Check", 5),
                column("Clause", 4),
                column("Governing place", 4),
                *numbers("Ratio"),
                column("Status"),
                *numbers("Places"),
            ]
            yield without_blank_columns(
                columns,
                rows,
                "A ratio is demand over limit, or required over provided. A criterion is the project's own choice; "
                "all else is a code requirement or a check of the input.",
            )

    def topic(self, topic: str) -> Iterator[Block]:
        record, own = self.record, [checks for checks in self.rules if checks[0]["topic"] == topic]
        obstacles = [c for c in record["checks"] if c["topic"] == topic and c["rule"] == SCOPE_RULE]
        for lack in (lack for check in obstacles for lack in check["missing"]):
            yield Text([badge("incomplete"), Span(f" {sentence(lack['cause'])}. {lack['remedy']}")])
        if figures := self.figures.get(topic):
            yield Figures(figures)
        values = [value for value in record["values"] if value["topic"] == topic]
        yield from self._values(summary.by_name(values))
        for checks in own:
            yield from self._check(checks)
        if not (obstacles or values or own):
            yield Text(plain("No check of this topic applies, or has anything to report."))

    def _values(self, quantities: list[Quantity]) -> Iterator[Block]:
        """The standard's own results come before the statics that follow from them."""

        def order(rows: Quantity) -> tuple[bool, int]:
            link = typical(rows)["origin"].get("link")
            is_by_rule = (each["origin"].get("link") for each in rows)
            is_statics = not any(self.trail.cites_code(self.trail[each][0]) for each in is_by_rule if each)
            return is_statics and bool(rows[0]["at"]), link["step"] if link else -1

        of_members = [rows for rows in quantities if "member" in rows[0]["at"]]
        listed = sorted((rows for rows in quantities if "member" not in rows[0]["at"]), key=order)
        links = (typical(rows)["origin"].get("link") for rows in listed)
        steps = [step for link in links if link for step in self.calculator.of_value(link)]
        yield from value_tables(self.calculator, listed, self.medium.most_values)
        for rows in of_members:
            yield Text(plain(f"{sentence(rows[0]['title'])}: the workbook lists it for each member.", "soft"))
        if steps:
            yield Calculation("Calculation of the values above, each where it is largest", steps, False)

    def _check(self, checks: list[Check]) -> Iterator[Block]:
        worst = self.worst[checks[0]["rule"]]
        yield Heading(2, worst["title"], front.rule_anchor(worst["rule"]))
        about = f" {worst['clause']}; {basis_text(worst)}; {summary.counts_text(checks)}. "
        doubt = plain(self.trail.doubt(worst), "mark")
        yield Text([badge(worst["status"]), Span(about), Span(worst["rule"], "code"), Span(" "), *doubt])
        # What lacks an input has no calculation to show; the worst of the rest has.
        worked = (check for check in checks if check["trail"] and check["status"] != "incomplete")
        shown = min(worked, key=summary.severity, default=None)
        if shown and shown["status"] == "pass" and not shown["demand"]:
            shown = None  # Nor has a plain yes.
        if len(checks) > 1 or not shown:
            yield results_table(self.record, self.trail, checks, self.medium.most_results)
        if shown and shown["trail"]:
            title = f"Calculation at {place_text(shown['at'])}" if shown["at"] else "Calculation"
            yield Calculation(title, self.calculator.of_check(shown), shown["status"] != "pass")
            if figure := dependency_figure(self.record, self.trail, shown["trail"]):
                yield Figures([figure], "" if shown is self.worst_of_all else "What this check depends on")

    def claims(self) -> Iterator[Block]:
        yield from appendices.claims(self.calculator)
        links = (claim["origin"].get("link") for claim in summary.root_mistakes(self.record))
        if steps := [step for link in filter(None, links) for step in self.calculator.of_value(link)]:
            yield Calculation("Calculation of the values that differ, where not worked above", steps, False)
