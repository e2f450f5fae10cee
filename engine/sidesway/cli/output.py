"""Write to the terminal and to report files."""

import codecs
import errno
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sidesway.cli.waiting import showing_progress
from sidesway.errors import InputError, Problem
from sidesway.files import exists, write_atomically
from sidesway.paths import is_same_file, typed_path
from sidesway.printing import harmless

if TYPE_CHECKING:
    from sidesway.record import Record, RecordData, Signature
    from sidesway.units import UnitSystem

HtmlFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the report for a browser.")]
PdfFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the report for print.")]
XlsxFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Write every result to a workbook.")]
JunitFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Write JUnit XML for a pipeline.")]
ReportUnits = Annotated[
    str | None, typer.Option(metavar="US|SI", help="The units that reports show. By default the project's.")
]

STANDARD_OUTPUT = Path("-")
_STAND_INS = dict(zip("│├└─−–—×·‘’“”", "|+`----x*''\"\"", strict=True)) | {"≤": "<=", "≥": ">=", "²": "^2"}


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """Spell out a letter that the stream lacks. As `?`, two names could not be told apart."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start]
    return _STAND_INS.get(lacking) or ascii(lacking)[1:-1], error.start + 1


codecs.register_error("sidesway.stand_in", _stand_in)


def show(lines: Iterable[tuple[str, str]], *, to_stderr: bool = False) -> None:
    """Print lines, each in its Rich style if this is a terminal. No text is read as markup."""
    stream = sys.stderr if to_stderr else sys.stdout
    encoding = stream.encoding or "utf-8"

    def printable(text: str) -> str:
        return harmless(text).encode(encoding, "sidesway.stand_in").decode(encoding)

    if not stream.isatty():
        with _noticing_a_closed_pipe():
            stream.write(printable("".join(f"{line}\n" for line, _ in lines)))
            stream.flush()
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(stderr=to_stderr, highlight=False, soft_wrap=True)
    for line, style in lines:
        console.print(Text(printable(line), style))


def pipe_out(content: bytes) -> None:
    """Write to standard output as it is, in no console's encoding and with no line end changed."""
    with _noticing_a_closed_pipe():
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()


@contextmanager
def _noticing_a_closed_pipe() -> Iterator[None]:
    """Windows reports a reader that has gone, as after `| more`, as an invalid argument."""
    try:
        yield
    except OSError as error:
        if error.errno == errno.EINVAL:
            raise BrokenPipeError from error
        raise


def say(*texts: str, to_stderr: bool = False) -> None:
    show([(text, "") for text in texts], to_stderr=to_stderr)


def refuse_overwriting(outputs: Mapping[str, Path], inputs: Iterable[Path]) -> None:
    """A report must not land on an input, or on another report."""
    taken = dict.fromkeys(inputs, "an input of this check")
    for kind, path in outputs.items():
        if path == STANDARD_OUTPUT and kind != "json":
            raise InputError(Problem("only --json can go to standard output", f"--{kind}", "Name a file."))
        if use := next((use for other, use in taken.items() if is_same_file(path, other)), None):
            raise InputError(Problem(f"{path} is {use}", f"--{kind}", "Choose another name."))
        if not exists(path.parent):
            raise InputError(Problem(f"there is no folder {path.parent}", f"--{kind}", "Create it first."))
        taken[path] = f"also the file for --{kind}"


def report_paths(**paths: Path | None) -> dict[str, Path]:
    """The files that were asked for, by kind of report."""
    return {kind: typed_path(path) for kind, path in paths.items() if path}


def unit_system(text: str | None) -> "UnitSystem | None":
    match text and text.upper():
        case None:
            return None
        case "US":
            return "US"
        case "SI":
            return "SI"
    raise InputError(Problem(f"{text!r} is not a system of units", "--report-units", "Choose US or SI."))


def _rendered(record: "RecordData", kind: str, signatures: Sequence["Signature"], digest: str) -> bytes:
    """Each kind of report loads only its own library."""
    if kind == "html":
        from sidesway.reports.html import html_report

        return html_report(record, signatures, digest).encode()
    if kind == "pdf":
        from sidesway.reports.pdf import pdf_report

        return pdf_report(record, signatures, digest)
    if kind == "xlsx":
        from sidesway.reports.workbook import workbook_report

        return workbook_report(record, signatures, digest)
    from sidesway.reports.junit import junit_report

    return junit_report(record)


def deliver(
    record: "Record",
    outputs: Mapping[str, Path],
    signatures: Sequence["Signature"] = (),
    units: str | None = None,
) -> None:
    """Show the verdict and write the reports. Standard output carries nothing else when it carries the record."""
    from sidesway.reports.terminal import terminal_lines

    shown = record.data.copy()
    shown["units"] = unit_system(units) or shown["units"]
    is_piped = STANDARD_OUTPUT in outputs.values()
    show(terminal_lines(shown, signatures), to_stderr=is_piped)
    written = record.to_json().encode() if outputs else b""
    files: list[str] = []
    problems: list[Problem] = []
    for kind, path in outputs.items():
        with showing_progress(f"Writing {path}"):
            content = (
                written if kind == "json" else _rendered(shown, kind, signatures, sha256(written).hexdigest())
            )
        if path == STANDARD_OUTPUT:
            pipe_out(content)
            continue
        # One report that is open in Excel must not leave the others out of date.
        try:
            write_atomically(path, content)
            files.append(str(path))
        except InputError as error:
            problems += error.problems
    if files:
        say("", f"Wrote {', '.join(files)}", to_stderr=is_piped)
    if problems:
        raise InputError(*problems)
