"""OpenSSH's signature format, SSHSIG, as `ssh-keygen -Y sign` writes it and `-Y verify` reads it."""

import base64
import hashlib
import textwrap
from collections.abc import Callable
from pathlib import Path

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, padding, rsa, utils

from sidesway.decoding import decode
from sidesway.errors import InputError, Problem
from sidesway.files import MEGABYTE, read_bytes

PrivateKey = ed25519.Ed25519PrivateKey | ec.EllipticCurvePrivateKey | rsa.RSAPrivateKey

_MAGIC = b"SSHSIG"
_VERSION = (1).to_bytes(4)
_BEGIN, _END = "-----BEGIN SSH SIGNATURE-----", "-----END SSH SIGNATURE-----"
_CURVE_HASHES = {"secp256r1": hashes.SHA256(), "secp384r1": hashes.SHA384(), "secp521r1": hashes.SHA512()}
_RSA_HASHES = {b"rsa-sha2-512": hashes.SHA512(), b"rsa-sha2-256": hashes.SHA256()}
_LEAST_RSA_BITS = 2048
_NEW_KEY = "`ssh-keygen -t ed25519` makes a key that will do."


class BadSignature(ValueError):
    """Its text completes "the signature ..."."""


def read_private_key(path: Path, ask_passphrase: Callable[[], str]) -> PrivateKey:
    content = decode(read_bytes(path, str(path), MEGABYTE)).replace("\r\n", "\n").encode()

    def refuse(cause: str, remedy: str = _NEW_KEY) -> InputError:
        return InputError(Problem(cause, str(path), remedy))

    if content.startswith(b"PuTTY"):
        raise refuse("this key is in PuTTY's format", "In PuTTYgen, choose Conversions, Export OpenSSH key.")
    if b"PRIVATE KEY-----" not in content:
        raise refuse("this is not a private key", "Name the key's file without .pub, such as id_ed25519.")
    is_openssh = b"BEGIN OPENSSH" in content
    load = serialization.load_ssh_private_key if is_openssh else serialization.load_pem_private_key
    try:
        try:
            key = load(content, None)
        except (TypeError, ValueError) as error:
            if "password" not in str(error).lower():
                raise
            passphrase = ask_passphrase().encode(errors="surrogateescape")
            try:
                key = load(content, passphrase)
            except (TypeError, ValueError):
                raise refuse("the passphrase is wrong", "Try again.") from None
    except (TypeError, ValueError, UnsupportedAlgorithm) as error:
        raise refuse(f"this key is damaged, or of a kind that is not supported ({error})") from None
    if not isinstance(key, PrivateKey) or (
        isinstance(key, ec.EllipticCurvePrivateKey) and key.curve.name not in _CURVE_HASHES
    ):
        raise refuse("only Ed25519, ECDSA and RSA keys can sign")
    if isinstance(key, rsa.RSAPrivateKey) and key.key_size < _LEAST_RSA_BITS:
        raise refuse(f"an RSA key of fewer than {_LEAST_RSA_BITS} bits is too weak")
    return key


def key_fingerprint(key: bytes) -> str:
    """As `ssh-keygen -l` prints it."""
    return "SHA256:" + base64.b64encode(hashlib.sha256(key).digest()).decode().rstrip("=")


def sign(key: PrivateKey, namespace: str, message: bytes) -> str:
    line = key.public_key().public_bytes(serialization.Encoding.OpenSSH, serialization.PublicFormat.OpenSSH)
    algorithm, public = line.split()[:2]
    signed = _signed_bytes(namespace.encode(), b"sha512", message)
    if isinstance(key, rsa.RSAPrivateKey):
        algorithm = b"rsa-sha2-512"
        proof = key.sign(signed, padding.PKCS1v15(), _RSA_HASHES[algorithm])
    elif isinstance(key, ec.EllipticCurvePrivateKey):
        numbers = utils.decode_dss_signature(key.sign(signed, ec.ECDSA(_CURVE_HASHES[key.curve.name])))
        proof = _packed(*(number.to_bytes(number.bit_length() // 8 + 1) for number in numbers))
    else:
        proof = key.sign(signed)
    fields = _packed(base64.b64decode(public), namespace.encode(), b"", b"sha512", _packed(algorithm, proof))
    body = textwrap.wrap(base64.b64encode(_MAGIC + _VERSION + fields).decode(), 70)
    return "\n".join([_BEGIN, *body, _END, ""])


def signing_key(armored: str, namespace: str, message: bytes) -> bytes:
    """Return the public key that truly signed the message. Whose key it is, this cannot tell."""
    text = armored.strip()
    try:
        blob = base64.b64decode("".join(text.removeprefix(_BEGIN).removesuffix(_END).split()), validate=True)
    except ValueError:
        blob = b""
    if not blob.startswith(_MAGIC + _VERSION):
        raise BadSignature("is damaged, or not an SSH signature")
    public, stated_namespace, _, hash_name, signature = _unpacked(blob[len(_MAGIC + _VERSION) :], 5)
    if stated_namespace != namespace.encode():
        raise BadSignature(f"was made for another purpose than {namespace}")
    if hash_name not in (b"sha256", b"sha512"):
        raise BadSignature("uses a hash that is not supported")
    try:
        algorithm, proof = _unpacked(signature, 2)
        _verify(public, algorithm, proof, _signed_bytes(stated_namespace, hash_name, message))
    except BadSignature:
        raise
    except (InvalidSignature, UnsupportedAlgorithm, ValueError, NotImplementedError):
        raise BadSignature("does not match its statement: one of them was changed") from None
    return public


def _verify(public: bytes, algorithm: bytes, proof: bytes, signed: bytes) -> None:
    kind = public[4 : 4 + int.from_bytes(public[:4])]
    if kind.endswith(b"@openssh.com") or kind == b"ssh-dss":
        raise BadSignature("is by a certificate, a hardware key or a DSA key, which are not supported")
    key = serialization.load_ssh_public_key(kind + b" " + base64.b64encode(public))
    if isinstance(key, rsa.RSAPublicKey) and algorithm in _RSA_HASHES and key.key_size >= _LEAST_RSA_BITS:
        key.verify(
            proof.rjust((key.key_size + 7) // 8, b"\0"), signed, padding.PKCS1v15(), _RSA_HASHES[algorithm]
        )
    elif isinstance(key, ec.EllipticCurvePublicKey) and algorithm == kind:
        r, s = (int.from_bytes(number) for number in _unpacked(proof, 2))
        key.verify(utils.encode_dss_signature(r, s), signed, ec.ECDSA(_CURVE_HASHES[key.curve.name]))
    elif isinstance(key, ed25519.Ed25519PublicKey) and algorithm == kind:
        key.verify(proof, signed)
    else:
        raise BadSignature("uses a key or an algorithm that is too weak, or not supported")


def _signed_bytes(namespace: bytes, hash_name: bytes, message: bytes) -> bytes:
    return _MAGIC + _packed(namespace, b"", hash_name, hashlib.new(hash_name.decode(), message).digest())


def _packed(*fields: bytes) -> bytes:
    return b"".join(len(field).to_bytes(4) + field for field in fields)


def _unpacked(blob: bytes, count: int) -> list[bytes]:
    fields, start = [], 0
    for _ in range(count):
        end = start + 4 + int.from_bytes(blob[start : start + 4])
        fields.append(blob[start + 4 : end])
        start = end
    if start != len(blob):
        raise BadSignature("is damaged")
    return fields
