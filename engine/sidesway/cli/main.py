"""The `sidesway` command."""

import gc
import io
import os
import sys
import threading
import traceback
from typing import Annotated

import typer

from sidesway.cli import checks, demo, init, inspect, rules, signoff
from sidesway.cli.output import say
from sidesway.errors import IncompleteError, InputError
from sidesway.printing import count_text
from sidesway.version import VERSION

BAD_INPUT = 2
INTERNAL_ERROR = 70
INTERRUPTED = 130
_CLOSED_PIPE = 141

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)
for command in (demo.demo, init.init, inspect.inspect, checks.check, checks.explain, checks.calc):
    app.command()(command)
for review in (signoff.waive, signoff.sign, signoff.verify, signoff.diff, signoff.report):
    app.command()(review)
app.add_typer(rules.app, name="rules")


def _print_version(asked: bool) -> None:
    if asked:
        say(f"sidesway {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Check a building's structural design against ASCE 7 and AISC, and show the work."""


def run(arguments: list[str]) -> int:
    """Run a command and return its exit status. Only a failed check may end in 1, so nothing escapes from here."""
    command = typer.main.get_command(app)
    try:
        with command.make_context("sidesway", arguments) as context:
            command.invoke(context)
        sys.stdout.flush()
    except typer.Exit as done:
        return done.exit_code
    except IncompleteError as error:
        say(str(error), to_stderr=True)
        return checks.EXIT_STATUS["incomplete"]
    except InputError as error:
        say(str(error), f"{count_text(len(error.problems), 'error')} in the input.", to_stderr=True)
        return BAD_INPUT
    except (KeyboardInterrupt, typer.Abort):
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _CLOSED_PIPE
    except Exception as error:
        if usage := getattr(error, "show", None):
            usage()
            return BAD_INPUT
        say(
            f"Internal error in Sidesway; no verdict was reached. {type(error).__name__}: {error}",
            to_stderr=True,
        )
        details = os.environ.get("SIDESWAY_DEBUG")
        say(
            traceback.format_exc() if details else "Set SIDESWAY_DEBUG=1 for the details to report.",
            to_stderr=True,
        )
        return INTERNAL_ERROR
    return 0


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A Windows console may lack a story name's letters.
    # Sidesway uses neither, and each takes a noticeable time to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    gc.set_threshold(1_000_000)  # Little becomes garbage in a run, so searching often for it is wasted.
    status = run(sys.argv[1:])
    if status in (BAD_INPUT, INTERRUPTED) and threading.active_count() > 1:
        # A sheet may still be being parsed, which cannot be stopped and is no longer wanted.
        sys.stderr.flush()
        os._exit(status)
    gc.freeze()  # Or Python would search everything for garbage once more on its way out.
    sys.exit(status)
