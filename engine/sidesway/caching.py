"""Keep the results of slow work between runs.

A file's name is the hash of all that went into it, and its first line is the hash of that name and the rest. So
one that is stale or damaged is never used, and the work is done again.
"""

import hashlib
import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from platformdirs import user_cache_path

from sidesway.errors import InputError
from sidesway.files import write_atomically

Kept = TypeVar("Kept")

_MOST_KEPT = 8


def cached(
    kind: str,
    sources: Iterable[bytes],
    build: Callable[[], Kept],
    encode: Callable[[Kept], bytes],
    decode: Callable[[bytes], Kept],
) -> Kept:
    digest = hashlib.sha256(b"".join(hashlib.sha256(source).digest() for source in sources))
    folder = Path(os.environ.get("SIDESWAY_CACHE") or user_cache_path("sidesway", appauthor=False))
    path = folder / f"{kind}-{digest.hexdigest()}.json"
    with suppress(OSError, ValueError, LookupError, TypeError, RecursionError):
        checksum, _, payload = path.read_bytes().partition(b"\n")
        if checksum == _checksum(path, payload):
            return decode(payload)
    built = build()
    with suppress(OSError, InputError):
        folder.mkdir(parents=True, exist_ok=True)
        for old in sorted(folder.glob(f"{kind}-*.json"), key=lambda each: -each.stat().st_mtime)[_MOST_KEPT:]:
            old.unlink()
        payload = encode(built)
        write_atomically(path, _checksum(path, payload) + b"\n" + payload)
    return built


def _checksum(path: Path, payload: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + payload).hexdigest().encode()
