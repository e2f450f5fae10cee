"""Follow each page of the manual as a reader would, in an empty folder."""

import re
import runpy
import shlex
import shutil
import textwrap
from pathlib import Path

import pytest

import sidesway
from manual import stand_ins
from manual.pages import PAGES, Block, blocks_of
from reviewing import edit, write_key
from sidesway.cli import demo
from sidesway.language.loading import load_library
from sidesway.project import starter, survey
from sidesway.project.assembly import read_givens
from sidesway.project.claims import read_claims
from sidesway.project.exports import CASE_ROLES
from sidesway.project.request import build_request
from sidesway.project.tables import read_tables
from sidesway.review.signers import read_signers
from sidesway.sections.catalogue import section_property

NOT_RUN = {
    "pip install": "it needs a network; .ci/run installs the project",
    "python run.py test": "it runs these tests",
    "python -m benchmarks": "it takes minutes",
    "python tools/": "a tool for development, which takes minutes",
}
COMMAND = re.compile(r"(?:sidesway|python run\.py) (.*?)(?: +# (.*)| {3,}\w.*)?")
OUTPUT_OPTIONS = ("--json", "--html", "--pdf", "--xlsx", "--junit")
RULE_AROUND_A_TABLE = """\
- id: office.factor
  title: Factor
  clause: Office manual
  defines: {name: office_factor}
  inputs: [site_class, Ss]
"""


class Reader:
    def __init__(self, cli):
        self.cli, self.seen = cli, ""
        Path(".ssh").mkdir()
        self.public_key = write_key(".ssh/id_ed25519")
        Path("allowed_signers").write_text(f'"Reviewer A" {self.public_key}\n', encoding="utf-8")

    def follow(self, block):
        text = textwrap.dedent(block.text)
        if block.marker.startswith("not run: "):
            return
        if block.marker:
            self.save(block.marker, block.text)
        elif block.language in ("yaml", "python"):
            getattr(self, block.language)(text)
        elif text.startswith(("sidesway ", "python ", *NOT_RUN)):
            for line in text.replace("\\\n", " ").splitlines():
                self.command(line)
        elif block.language == "text":
            self.output(text)
        elif re.match(r"\w+,", text):
            Path("table.csv").write_text(text, encoding="utf-8")
            self.yaml("tables: {own: table.csv}")
        else:
            area = section_property(text.strip(), "Ag")
            assert not area.fault, f"This is no command, output, table or section. Mark it:\n{text}"

    def save(self, marker, text):
        how, name = re.fullmatch(r"(saved as|added to) (\S+)", marker).groups()
        Path(name).parent.mkdir(exist_ok=True)
        with Path(name).open("a" if how == "added to" else "w", encoding="utf-8") as file:
            file.write(text.replace("ssh-ed25519 AAAAC3...", self.public_key))
        if "signers" in name:
            assert read_signers(Path(name))

    def command(self, line):
        if change := re.fullmatch(r"# Change (\S+) to (\S+) in (\S+)\.", line):
            return edit(change[3], change[1], change[2])
        if not line or line.startswith(tuple(NOT_RUN)):
            return None
        match = COMMAND.fullmatch(line)
        assert match, f"This is no command of Sidesway's. Mark its block: {line}"
        words = shlex.split(match[1])
        outputs = [words[n + 1] for n, word in enumerate(words) if word in OUTPUT_OPTIONS]
        for word in words[1:] if words[0] != "demo" else ():
            if word not in outputs:
                stand_ins.provide(word)
        ran = self.cli(*words)
        self.seen += ran.out
        stated = re.match(r"exit (\d)\b", match[2] or "")
        allowed = [int(stated[1])] if stated else [0, 1, 3] if words[0] == "check" else [0]
        assert ran.status in allowed, f"{line}\n{ran.out}{ran.err}"
        assert all(Path(name).stat().st_size for name in outputs)
        if "--scope" in words and words[0] == "check":
            assert re.search(r"\d (pass|fail)", ran.out), f"Nothing was checked: {line}\n{ran.out}"
        return None

    def output(self, text):
        for line in text.splitlines():
            assert line.strip().removesuffix("...") in self.seen

    def python(self, text):
        if "farquhar-park" in text:
            stand_ins.provide("farquhar-park")
        Path("example.py").write_text(text, encoding="utf-8")
        runpy.run_path("example.py")

    def yaml(self, text):
        if text.startswith("table:"):
            Path("table.yaml").write_text(RULE_AROUND_A_TABLE + textwrap.indent(text, "  "), encoding="utf-8")
            value = sidesway.calc("office_factor", rules="table.yaml", site_class="E", Ss=0.375).value
            assert value == pytest.approx((2.4 + 1.7) / 2)
            return
        is_whole = text.startswith("format: 1")
        Path("example.yaml").write_text(text if is_whole else f"format: 1\n{text}", encoding="utf-8")
        if is_whole and not re.search(r"\.(xlsx|csv|e2k)\b", text):
            record = sidesway.check("example.yaml").data
            assert [check["message"] for check in record["checks"] if check["status"] == "incomplete"] == []
            assert record["values"] or record["verdict"] != "incomplete"
        else:
            self.fragment(text)

    def fragment(self, text):
        """Part of a project file has no results to give, but each name, key, unit and option in it must hold."""
        for name in re.findall(r"\w+\.(?:csv|xlsx|e2k)", text):
            stand_ins.provide(name)
        request, library = build_request([Path("example.yaml")], {}, [], [], [], None), load_library()
        assert set(request.scope) <= set(library.vocabulary.topics)
        read_givens(library.vocabulary, [each for each in request.settings if each.target not in CASE_ROLES])
        read_tables(request.project, library.vocabulary)
        read_claims(request.project, library, {})


@pytest.fixture(scope="module")
def surveyed_once():
    """Several pages `inspect` or `init` the same workbook, and surveying its topics takes a second."""
    original, surveys = survey.survey_topics, {}

    def survey_topics(inventory, **options):
        key = repr(([(table.name, table.rows) for table in inventory.tables], options))
        if key not in surveys:
            surveys[key] = original(inventory, **options)
        return surveys[key]

    with pytest.MonkeyPatch.context() as patch:
        for module in (survey, starter):
            patch.setattr(module, "survey_topics", survey_topics)
        yield


@pytest.mark.usefixtures("surveyed_once")
@pytest.mark.parametrize("page", [page for page in PAGES if blocks_of(page)], ids=lambda page: page.stem)
def test_a_page_can_be_followed(page, cli, tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    # The tests of the fixtures run the demos in full.
    monkeypatch.setattr(demo, "examples", lambda: {"farquhar-park": stand_ins.SMALL_PROJECT})
    if page.stem == "start":
        shutil.copy(stand_ins.OFFICE, "tower.xlsx")
    reader = Reader(cli)
    for block in blocks_of(page):
        reader.follow(block)


@pytest.mark.parametrize(
    "block",
    [
        Block("", "", "sidesway calc Ie --set risk_category=V\n"),
        Block("", "", "sidesway check farquhar-park   # exit 0\n"),
        Block("", "", "dir *.xlsx\n"),
        Block("", "text", "PASS\n"),
        Block("", "yaml", "values: {Cdd: 5}\n"),
    ],
)
def test_a_wrong_example_is_found(cli, block):
    with pytest.raises((AssertionError, sidesway.InputError)):
        Reader(cli).follow(block)


def test_no_block_goes_unseen():
    for page in PAGES:
        assert page.read_text(encoding="utf-8").count("```") == 2 * len(blocks_of(page)), page.name
