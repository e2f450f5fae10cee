"""Set Sidesway up in a virtual environment beside this file, then run it. Needs only Python.

python run.py demo      or any other `sidesway` command
python run.py test      the tests; further arguments go to pytest
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("SIDESWAY_VENV") or ROOT / ".venv")
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: str) -> None:
    """Install once, and again when the dependencies change."""
    stamp, wanted = ENVIRONMENT / f"installed{extras}", (ROOT / "pyproject.toml").read_bytes()
    if stamp.exists() and stamp.read_bytes() == wanted:
        return
    print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
    if not PYTHON.exists():
        try:
            venv.create(ENVIRONMENT, with_pip=True)
        except (OSError, subprocess.CalledProcessError) as error:
            # What is left has no pip, and the next run would take it for complete.
            if PYTHON.exists():
                PYTHON.unlink()
            print(f"{ENVIRONMENT} cannot be made ({error}).", file=sys.stderr)
            print("Set SIDESWAY_VENV to a folder that you may write to.", file=sys.stderr)
            sys.exit(70)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f".{extras}"], cwd=ROOT, stdout=sys.stderr):
        print("The installation failed: see pip's message above.", file=sys.stderr)
        sys.exit(70)
    stamp.write_bytes(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this is the one file that an older Python may run.
        print("Sidesway needs Python 3.11 or later.", file=sys.stderr)
        return 70
    if arguments[:1] == ["test"]:
        install("[dev]")
        return subprocess.call(
            [str(PYTHON), "-m", "pytest", "-n", "auto", "--dist", "worksteal", *arguments[1:]], cwd=ROOT
        )
    install("")
    return subprocess.call([str(PYTHON), "-m", "sidesway", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
