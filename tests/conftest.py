import gc
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

gc.set_threshold(200_000)  # The compiled rules are many objects, and searching them often is slow.

SHARED = Path(__file__).resolve().parents[2] / "shared"


def pytest_collection_modifyitems(items):
    """The rules' examples take longest, so they start first and the other workers share the rest."""
    items.sort(key=lambda item: item.path.name != "test_shipped_rules.py")


@pytest.fixture(scope="session")
def shared():
    """The folder of third-party exports and published values, which is kept outside the project."""
    if not SHARED.is_dir():
        pytest.skip("needs the folder ../shared, which holds third-party files that the project cannot ship")
    return SHARED


@dataclass
class Ran:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Run a `sidesway` command in an empty folder."""
    from sidesway.cli.main import run

    monkeypatch.chdir(tmp_path)

    def invoke(*arguments):
        status = run([str(argument) for argument in arguments])
        return Ran(status, *capsys.readouterr())

    return invoke


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Keep the tests out of the user's cache of compiled rules."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SIDESWAY_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield
