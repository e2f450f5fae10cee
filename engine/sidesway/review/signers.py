"""Whose keys are trusted: OpenSSH's allowed_signers file."""

import base64
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from pathlib import Path

from sidesway.decoding import as_seen, typed_text
from sidesway.errors import InputError, Problem
from sidesway.files import MEGABYTE, read_bytes

_FIELD = r'(?:[^\s"]|"[^"]*")+'
_LINE = re.compile(
    rf"({_FIELD})\s+(?:({_FIELD})\s+)??((?:ssh|ecdsa|sk|rsa)-\S+)\s+([A-Za-z0-9+/=]+)(?:\s.*)?"
)
_OPTION = re.compile(r'([\w-]+)(?:="([^"]*)")?(?:,|$)')
_STRAIGHT_QUOTES = str.maketrans("“”", '""')
_TIME_FORMS = {8: "%Y%m%d", 12: "%Y%m%d%H%M", 14: "%Y%m%d%H%M%S"}
_EXAMPLE = 'A line reads: "Jane Doe,jane@example.com" ssh-ed25519 AAAAC3..., with the key from her .pub file.'


@dataclass(frozen=True)
class Signer:
    where: str
    principals: list[str]
    key: bytes
    namespaces: list[str]
    valid_after: datetime | None
    valid_before: datetime | None
    is_authority: bool

    def objection(self, namespace: str, signed: datetime, now: datetime) -> str:
        """The signer states the time of signing, and could backdate it. So the key must be valid now too."""
        if self.is_authority:
            return f"{self.where} lists the key as a certificate authority, which is not supported"
        if not _matches(namespace, self.namespaces):
            return f"{self.where} does not allow the key in the namespace {namespace}"
        if self.valid_after and min(signed, now) < self.valid_after:
            return f"{self.where} allows the key only from {self.valid_after:%Y-%m-%d %H:%M}"
        if self.valid_before and max(signed, now) > self.valid_before:
            return f"{self.where} allows the key only until {self.valid_before:%Y-%m-%d %H:%M}"
        return ""


@dataclass(frozen=True)
class Trust:
    """Either an objection, or who the signers file says that it is."""

    objection: str = ""
    principal: str = ""
    is_name_confirmed: bool = False


def read_signers(path: Path) -> list[Signer]:
    signers, problems = [], []
    text = typed_text(read_bytes(path, str(path), 5 * MEGABYTE), str(path)).translate(_STRAIGHT_QUOTES)
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            try:
                signers.append(_signer(line.strip(), f"{path.name}:{number}"))
            except ValueError as error:
                problems.append(Problem(str(error), f"{path}:{number}", _EXAMPLE))
    if problems:
        raise InputError(*problems[:5])
    return signers


def _signer(line: str, where: str) -> Signer:
    if not (match := _LINE.fullmatch(line)):
        raise ValueError("this is not a name followed by a public key")
    principals, written_options, kind, encoded = match.groups("")
    try:
        key = base64.b64decode(encoded, validate=True)
    except ValueError:
        key = b""
    if not key.startswith(len(kind).to_bytes(4) + kind.encode()):
        raise ValueError("the public key is damaged")
    options = _options(written_options)
    return Signer(
        where,
        [name.strip() for name in principals.replace('"', "").split(",") if name.strip()],
        key,
        options.get("namespaces", "*").split(","),
        _time(options.get("valid-after")),
        _time(options.get("valid-before")),
        "cert-authority" in options,
    )


def _options(text: str) -> dict[str, str]:
    """An option that is not understood may be a restriction, so it is never passed over."""
    options: dict[str, str] = {}
    while text:
        match = _OPTION.match(text)
        name = match[1].lower() if match else ""
        takes_value = name in ("namespaces", "valid-after", "valid-before")
        if not match or not (match[2] is not None if takes_value else name == "cert-authority"):
            raise ValueError(f"the option {text[:60]!r} is not supported; a name with spaces needs quotes")
        if name in options:
            raise ValueError(f"the option {name} is there twice")
        options[name], text = match[2] or "", text[match.end() :]
    return options


def _time(text: str | None) -> datetime | None:
    """Local time, unless it ends in Z."""
    if text is None:
        return None
    digits = text.upper().removesuffix("Z")
    try:
        time = datetime.strptime(digits, _TIME_FORMS[len(digits)])
        return time.astimezone() if digits == text else time.replace(tzinfo=UTC)
    except (KeyError, ValueError, OverflowError, OSError):
        raise ValueError(f"{text!r} is not a time in the form YYYYMMDD or YYYYMMDDHHMM") from None


def _fits(text: str, pattern: str) -> bool:
    return fnmatchcase(text, pattern.replace("[", "[[]"))


def _matches(text: str, patterns: Sequence[str]) -> bool:
    is_barred = any(_fits(text, pattern[1:]) for pattern in patterns if pattern.startswith("!"))
    return not is_barred and any(_fits(text, pattern) for pattern in patterns)


def _folded(name: str) -> str:
    return " ".join(as_seen(name).casefold().split())


def _form(name: str) -> str:
    return "address" if "@" in name else "full name" if " " in name else "login"


def _words(name: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]{3,}", name.split("@")[0].casefold()))


def trust(signers: Sequence[Signer], key: bytes, name: str, namespace: str, signed: datetime) -> Trust:
    """Decide whether this key may sign, and under this name."""
    if not (listed := [signer for signer in signers if signer.key == key]):
        return Trust("the key is not among the trusted signers")
    objections = [signer.objection(namespace, signed, datetime.now(UTC)) for signer in listed]
    if all(objections):
        return Trust(objections[0])
    allowed = [signer for signer, objection in zip(listed, objections, strict=True) if not objection]

    def names(signer: Signer) -> bool:
        return _matches(_folded(name), [_folded(principal) for principal in signer.principals])

    if any(map(names, allowed)):
        return Trust(principal=name, is_name_confirmed=True)
    # Files often list addresses alone, which a person's name can neither match nor contradict. Such a
    # signature counts as the address's, unless the name points to somebody else in the file.
    own = [principal for signer in allowed for principal in signer.principals]
    others = [principal for signer in signers if signer.key != key for principal in signer.principals]

    def likeness(principals: list[str]) -> int:
        return max((len(_words(name) & _words(principal)) for principal in principals), default=0)

    is_contradicted = any(_form(principal) == _form(name) or principal.startswith("!") for principal in own)
    if not own or is_contradicted or any(map(names, signers)) or likeness(others) > likeness(own):
        return Trust(f"the key is trusted for {', '.join(own) or 'nobody'}, not for {name}")
    return Trust(principal=", ".join(own))
