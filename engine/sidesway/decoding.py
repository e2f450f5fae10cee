"""Text from bytes, however an editor or a shell on Windows saved it."""

import codecs
import re
import unicodedata

from sidesway.errors import InputError, Problem

SAVE_AS_UTF8 = "Open it in Notepad and choose File > Save As, with the encoding UTF-8."
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DOCUMENT_MARKS = (b"{\\rtf", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")
# What pasting from a PDF, a web page or Word leaves behind, and no editor shows.
_UNSEEN = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_SPACES = re.compile("[\u00a0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ufffe\uffff]")
# Read as Western European, other scripts give control characters, long runs of accents, or signs inside words.
_RARE_SIGN = "[ƒˆ˜†‡‰¤¦¨¬¯¸¶]"
_GARBLED = re.compile(f"[\x80-\x9f]|[^\x00-\x7f]{{5}}|{_RARE_SIGN}[^\x00-\x7f]|[^\x00-\x7f]{_RARE_SIGN}")


def _as_western(error: UnicodeError) -> tuple[str, int]:
    """Read one byte as Windows does. No two bytes give the same character, so no two names become one."""
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start : error.start + 1]
    return byte.decode("cp1252", errors="ignore") or byte.decode("latin-1"), error.start + 1


codecs.register_error("sidesway.western", _as_western)


def decode(content: bytes) -> str:
    """Decode text by its byte-order mark, else as UTF-8, else in code page 1252."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            errors = "sidesway.western" if mark == codecs.BOM_UTF8 else "replace"
            return content.decode(encoding, errors).lstrip("\ufeff")
    head = content[:400]
    if head.count(0) > len(head) // 4:
        little_endian = head[1::2].count(0) > head[::2].count(0)
        return content.decode("utf-16-le" if little_endian else "utf-16-be", errors="replace")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode("cp1252" if is_in_a_code_page(content) else "utf-8", "sidesway.western")


def is_in_a_code_page(content: bytes) -> bool:
    """Tell text in a legacy code page, which the file cannot name, from UTF-8 with a stray byte."""
    if content.isascii() or content.startswith(tuple(mark for mark, _ in _MARKS)) or 0 in content[:400]:
        return False
    text = content.decode("utf-8", errors="replace")
    damaged = text.count("\ufffd")
    return damaged > len(text) - len(text.encode("ascii", errors="ignore")) - damaged


def looks_garbled(text: str) -> bool:
    """Whether text that was read in code page 1252 was evidently written in another."""
    return bool(_GARBLED.search(text))


def as_seen(text: str) -> str:
    """Return text as its author saw it, so that what looks the same is the same."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _SPACES.sub(" ", _UNSEEN.sub("", text)))


def typed_text(content: bytes, name: str) -> str:
    """Return the text of a file that a person types, with plain line ends and spaces."""
    if content.startswith(_DOCUMENT_MARKS):
        remedy = "Copy its text into Notepad, and save that."
        raise InputError(Problem("is a formatted document, not plain text", name, remedy))
    text = as_seen(decode(content).replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a"))
    if control := _CONTROLS.search(text):
        line = text.count("\n", 0, control.start()) + 1
        remedy = (
            "The file is damaged, or PowerShell's `>>` added to it in another encoding. Type it again from here."
            if control[0] == "\0"
            else "Delete the line and type it again."
        )
        cause = f"this line holds the control character U+{ord(control[0]):04X}"
        raise InputError(Problem(cause, f"{name}:{line}", remedy))
    return text
