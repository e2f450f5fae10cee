"""Sign a stored record, and read its signatures.

A signature is two files beside the record: a statement that holds the record's hash, and an SSH signature of
that statement. No file is ever changed, so that several people can sign, and merge their work in git.
"""

import json
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal

from pydantic import AwareDatetime, BaseModel, ConfigDict

from sidesway.errors import InputError, Problem
from sidesway.files import MEGABYTE, exists, read_bytes, write_atomically
from sidesway.record import RecordData, Signature, verdict_of
from sidesway.review import sshsig
from sidesway.review.stored import StoredRecord, portable_text, without_repeats

FORMAT = 1
NAMESPACE = "sidesway"
NO_SEAL = "A signature here records a review. It is not a professional engineer's seal."
_SUFFIX = ".statement"

Decision = Literal["approved", "rejected"]


class Statement(BaseModel):
    """What a reviewer signs."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    format: int
    record_sha256: str
    project: str
    name: str
    role: str
    decision: Decision
    time: AwareDatetime
    notice: str


@dataclass(frozen=True)
class Signed:
    """A statement and its signature, as found."""

    path: Path
    statement: Statement | None
    key: bytes = b""
    """The public key that truly signed it; none if there is a fault."""
    fault: str = ""

    def is_of(self, record: StoredRecord) -> bool:
        return self.statement is not None and self.statement.record_sha256 == record.sha256


class ApprovalRefused(Exception):
    def __init__(self, record: RecordData) -> None:
        self.obstacles = [check for check in record["checks"] if check["status"] in ("fail", "incomplete")]


def can_be_approved(record: RecordData) -> bool:
    return verdict_of(record["checks"]) == "pass"


def sign(
    record: StoredRecord, key_path: Path, name: str, role: str, decision: Decision, ask: Callable[[], str]
) -> Signed:
    """`ask` is called for the passphrase, if the key has one."""
    for option, text in (("--name", name), ("--role", role or "none")):
        if not text.strip() or not text.isprintable():
            raise InputError(Problem("this should be one line of text", option, "Write it plainly."))
    if decision == "approved" and not can_be_approved(record.data):
        raise ApprovalRefused(record.data)
    key = sshsig.read_private_key(key_path, ask)
    statement = Statement(
        format=FORMAT,
        record_sha256=record.sha256,
        project=record.data["project"],
        name=name.strip(),
        role=role.strip(),
        decision=decision,
        time=datetime.now(UTC).replace(microsecond=0),
        notice=NO_SEAL,
    )
    # One line with no line end, so that git's conversion on Windows has nothing to change.
    message = json.dumps(statement.model_dump(mode="json")).encode()
    slug = "-".join(re.findall(r"[a-z0-9]+", name.lower()))[:40] or "signer"
    number = 1 + max(map(_number, _statement_paths(record.path)), default=0)
    path = record.path.with_name(f"{record.path.name}.{number}-{slug}{_SUFFIX}")
    # The statement is what is looked for, so it comes last: half a signature is never found.
    write_atomically(signature_path(path), sshsig.sign(key, NAMESPACE, message).encode())
    write_atomically(path, message)
    return _read(path)


def signature_path(statement: Path) -> Path:
    return statement.with_name(f"{statement.name}.sig")


def _number(statement: Path) -> int:
    return int(statement.name.split(".")[-2].split("-")[0])


def _statement_paths(record: Path) -> list[Path]:
    pattern = re.compile(rf"{re.escape(record.name)}\.[0-9]+-[^.]*{re.escape(_SUFFIX)}", re.IGNORECASE)
    try:
        found = [path for path in record.parent.iterdir() if pattern.fullmatch(path.name)]
    except OSError as error:
        cause = f"its folder cannot be searched for signatures ({error.strerror})"
        raise InputError(
            Problem(cause, str(record), "Copy it and its signatures to your own folder.")
        ) from None
    return sorted(found, key=lambda path: (_number(path), path.name))


def signatures_beside(record: Path) -> list[Signed]:
    """In the order in which they were made."""
    return [_read(path) for path in _statement_paths(record)]


def _read(path: Path) -> Signed:
    message = read_bytes(path, str(path), MEGABYTE)
    try:
        content = json.loads(message, object_pairs_hook=without_repeats)
        if isinstance(content, dict) and content.get("format", FORMAT) != FORMAT:
            return Signed(path, None, fault="its format is unknown; if it is newer, upgrade Sidesway")
        statement = Statement.model_validate(content)
        statement.time.astimezone(UTC)
    except (ValueError, RecursionError, OverflowError):
        return Signed(path, None, fault="the statement is damaged")
    if not exists(beside := signature_path(path)):
        return Signed(path, statement, fault=f"its signature, {beside.name}, is missing")
    try:
        armored = portable_text(read_bytes(beside, str(beside), MEGABYTE))
        return Signed(path, statement, sshsig.signing_key(armored, NAMESPACE, message))
    except sshsig.BadSignature as error:
        return Signed(path, statement, fault=f"the signature {error}")


def standing(signatures: Sequence[Signed], record: StoredRecord) -> list[Signed]:
    """Leave out what a signer has replaced: an earlier decision, or a signature of another revision."""
    last: dict[object, Signed] = {}
    for each in sorted(
        signatures, key=lambda e: (e.is_of(record), e.statement.time.timestamp() if e.statement else 0)
    ):
        last[(each.key, each.statement.name) if each.key and each.statement else each.path] = each
    return [each for each in signatures if each in last.values()]


def time_text(statement: Statement) -> str:
    return statement.time.astimezone(UTC).strftime("%Y-%m-%d %H:%M:%S UTC")


def for_reports(signatures: Sequence[Signed], record: StoredRecord) -> list[Signature]:
    """An approval of a record that cannot be approved was not made by `sign`, and is shown as broken."""
    return [
        Signature(
            name=statement.name,
            role=statement.role,
            decision=statement.decision,
            time=time_text(statement),
            key=sshsig.key_fingerprint(each.key) if each.key else "",
            is_intact=not each.fault
            and each.is_of(record)
            and (statement.decision == "rejected" or can_be_approved(record.data)),
        )
        for each in standing(signatures, record)
        if (statement := each.statement)
    ]
