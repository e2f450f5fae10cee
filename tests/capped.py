"""Run a `sidesway` command in a child process that may use only so much processor time and memory.

    ran = capped("check", path)
    assert ran.status == 2 and "is larger than" in ran.err

The child is forked with the rules already loaded, so a case costs no start-up, and it sees the test's folder and
patches. The caps stand far above what a refusal takes: they catch a runaway, and measure no speed.
"""

import io
import multiprocessing
import sys
import warnings
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

import pytest

from sidesway.cli.main import run
from sidesway.language.loading import load_library

_LONGEST_WAIT = 600


class Ran(NamedTuple):
    status: int
    out: str
    err: str


def _child(arguments, seconds, megabytes, pipe):
    import resource

    in_use = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    caps = {
        resource.RLIMIT_CPU: seconds,
        resource.RLIMIT_AS: in_use + megabytes * 10**6,
        resource.RLIMIT_CORE: 0,
    }
    for kind, cap in caps.items():
        resource.setrlimit(kind, (cap, cap))
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with redirect_stdout(out), redirect_stderr(err):
        status = run(arguments)
    pipe.send((status, out.buffer.getvalue().decode(), err.buffer.getvalue().decode()))


def capped(*arguments, seconds=10, megabytes=1000):
    """Return what the command did, or fail the test if it ran into a cap."""
    if sys.platform != "linux":
        pytest.skip("only Linux enforces a cap on a process's memory and processor time")
    for module in ("pandas", "jsonschema", "sidesway.checking"):
        import_module(module)
    load_library()
    context = multiprocessing.get_context("fork")
    answers, pipe = context.Pipe(duplex=False)
    child = context.Process(target=_child, args=([str(each) for each in arguments], seconds, megabytes, pipe))
    with warnings.catch_warnings(
        action="ignore", category=DeprecationWarning
    ):  # Forking beside idle threads.
        child.start()
    pipe.close()
    try:
        ran = Ran(*answers.recv()) if answers.poll(_LONGEST_WAIT) else None
    except EOFError:
        ran = None
    finally:
        answers.close()
        child.kill()
        child.join()
    if ran is None or "MemoryError" in ran.err:
        pytest.fail(f"the command needed more than {seconds} s of processor time or {megabytes} MB")
    return ran
