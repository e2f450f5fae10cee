"""Show on a terminal what a long run is doing. A short run, and one whose messages are redirected, show nothing."""

import shutil
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from sidesway import progress
from sidesway.printing import harmless

QUIET_SECONDS = 1.5
_SECONDS_BETWEEN_UPDATES = 0.2


class _StatusLine(threading.Thread):
    """One line, written over and over with nothing but a carriage return, which any Windows console follows."""

    def __init__(self, stage: str) -> None:
        super().__init__(daemon=True)
        self.stage, self.is_over = stage, threading.Event()

    def run(self) -> None:
        start, shown, pause = time.monotonic(), "", QUIET_SECONDS
        while not self.is_over.wait(pause):
            text = harmless(f"{time.monotonic() - start:3.0f} s  {self.stage}")
            shown, pause = self._write(text, shown), _SECONDS_BETWEEN_UPDATES
        if shown:
            self._write("", shown)

    @staticmethod
    def _write(text: str, over: str) -> str:
        text = text[: shutil.get_terminal_size().columns - 1]
        sys.stderr.write(f"\r{text.ljust(len(over))}\r")
        sys.stderr.flush()
        return text


@contextmanager
def showing_progress(first_stage: str = "Starting") -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    line = _StatusLine(first_stage)
    line.start()
    try:
        with progress.reported_to(lambda stage: setattr(line, "stage", stage)):
            yield
    finally:
        line.is_over.set()
        line.join()
