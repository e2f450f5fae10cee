import json
import shutil
import subprocess
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa

from reviewing import checked, edit, write_drifts, write_key, write_project
from sidesway.review import sshsig
from sidesway.review.signatures import for_reports, signatures_beside
from sidesway.review.stored import read_record

STATEMENT = "record.json.1-reviewer-a.statement"
KEYS = {
    "ed25519": ed25519.Ed25519PrivateKey.generate,
    "p256": lambda: ec.generate_private_key(ec.SECP256R1()),
    "p384": lambda: ec.generate_private_key(ec.SECP384R1()),
    "p521": lambda: ec.generate_private_key(ec.SECP521R1()),
    "rsa": lambda: rsa.generate_private_key(65537, 2048),
}


def sign(cli, decision="approved", name="Reviewer A", key="a"):
    return cli("sign", "record.json", "--key", key, "--name", name, "--decision", decision, "--role", "Peer")


def verify(cli, *options):
    return cli("verify", "record.json", "--signers", "signers", *options)


@pytest.fixture
def keys(cli):
    """A passing record, and two trusted reviewers."""
    write_project(0.002)
    checked(cli)
    public = {"a": write_key("a"), "b": write_key("b")}
    Path("signers").write_text('# trusted\n"Reviewer A" {a} laptop\n"Reviewer B" {b}\n'.format(**public))
    return public


@pytest.mark.skipif(not shutil.which("ssh-keygen"), reason="needs OpenSSH's ssh-keygen to compare with")
@pytest.mark.parametrize("kind", KEYS)
def test_openssh_accepts_our_signature_and_we_accept_its(cli, keys, kind):
    Path("signers").write_text(f'"Reviewer A" namespaces="sidesway" {write_key("a", KEYS[kind]())}\n')
    assert sign(cli).status == 0
    command = ["ssh-keygen", "-Y", "verify", "-f", "signers", "-I", "Reviewer A", "-n", "sidesway"]
    command += ["-s", f"{STATEMENT}.sig"]
    message = Path(STATEMENT).read_bytes()
    assert subprocess.run(command, input=message, capture_output=True, check=False).returncode == 0
    assert subprocess.run(command, input=message + b" ", capture_output=True, check=False).returncode != 0
    Path(f"{STATEMENT}.sig").unlink()
    subprocess.run(["ssh-keygen", "-q", "-Y", "sign", "-f", "a", "-n", "sidesway", STATEMENT], check=True)
    assert verify(cli).status == 0


def test_signing_leaves_the_record_alone_and_survives_windows_line_ends(cli, keys):
    before = Path("record.json").read_bytes()
    assert "not a professional engineer's seal" in sign(cli).out
    assert Path("record.json").read_bytes() == before
    for path in Path().iterdir():
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert sign(cli, name="Reviewer B", key="b").status == 0
    ran = verify(cli, ".")
    assert (ran.status, ran.out.count("  approved  Reviewer")) == (0, 2), ran.out


def test_a_passphrase(cli, keys, monkeypatch):
    encryption = serialization.PrivateFormat.OpenSSH.encryption_builder().kdf_rounds(1).build(b"secret")
    write_key("a", encryption=encryption)
    assert "SIDESWAY_PASSPHRASE" in sign(cli).err
    monkeypatch.setenv("SIDESWAY_PASSPHRASE", "wrong")
    assert "the passphrase is wrong" in sign(cli).err
    monkeypatch.delenv("SIDESWAY_PASSPHRASE")
    monkeypatch.setattr("sys.stdin.isatty", lambda: True)
    monkeypatch.setattr("typer.prompt", lambda *_, hide_input, err: hide_input and "secret")
    assert sign(cli).status == 0


def test_keys_that_cannot_sign(cli, keys):
    Path("public").write_text(keys["a"])
    Path("cut").write_text(Path("a").read_text()[:150])
    write_key("weak", rsa.generate_private_key(65537, 1024))
    for key, said in {
        "public": "not a private key",
        "cut": "damaged",
        "weak": "too weak",
        "no": "no such",
    }.items():
        ran = sign(cli, key=key)
        assert (ran.status, said in ran.err) == (2, True), ran.err


@pytest.mark.parametrize("options", [("--set", "wind_drift_limit=600"), ("--scope", "seismic-drift")])
def test_a_failing_or_incomplete_record_can_only_be_rejected(cli, keys, options):
    checked(cli, *options)
    assert (sign(cli).status, signatures_beside(Path("record.json"))) == (1, [])
    assert sign(cli, "rejected").status == 0
    ran = verify(cli, ".")
    assert (ran.status, "VALID, REJECTED" in ran.out, "not approved" in ran.out) == (0, True, True), ran.out
    assert ran.err.startswith("REJECTED by Reviewer")
    assert verify(cli, "--approved").status == 1


def test_an_approval_of_a_failure_made_by_other_means_is_invalid(cli, keys):
    checked(cli, "--set", "wind_drift_limit=600")
    sign(cli, "rejected")
    edit(STATEMENT, "rejected", "approved")
    assert "one of them was changed" in verify(cli).out
    signature = sshsig.sign(sshsig.read_private_key(Path("a"), str), "sidesway", Path(STATEMENT).read_bytes())
    Path(f"{STATEMENT}.sig").write_text(signature)
    ran = verify(cli)
    assert (ran.status, "approves a record that fails" in ran.out) == (1, True)


def test_one_rejection_outweighs_approvals_until_its_signer_replaces_it(cli, keys):
    sign(cli)
    sign(cli, "rejected", "Reviewer B", "b")
    assert verify(cli, "--approved").status == 1
    sign(cli, "approved", "Reviewer B", "b")
    assert verify(cli, "--approved").status == 0


def test_a_signature_is_of_one_revision(cli, keys):
    assert verify(cli).status == 1
    sign(cli)
    write_drifts(0.0021)
    checked(cli)
    ran = verify(cli)
    assert (ran.status, "changed since it was signed" in ran.out) == (1, True)
    sign(cli, name="Reviewer B", key="b")
    ran = verify(cli)
    assert (ran.status, "outdated  Reviewer A" in ran.out) == (0, True)
    shown = for_reports(signatures_beside(Path("record.json")), read_record(Path("record.json")))
    assert [(each["name"], each["is_intact"]) for each in shown] == [
        ("Reviewer A", False),
        ("Reviewer B", True),
    ]


@pytest.mark.parametrize(
    ("lines", "status", "said"),
    [
        ('"reviewer a,a@example.com" {a}', 0, "approved  Reviewer A"),
        ("a@example.com {a}", 0, "a@example.com, signing as Reviewer A"),
        ('"Reviewer *" namespaces="git,side*",valid-after="20200101" {a}', 0, "APPROVED"),
        ('"Reviewer A" {b}', 1, "not among the trusted"),
        ('"Reviewer B" {a}', 1, "trusted for Reviewer B, not for Reviewer A"),
        ('b@example.com {a}\n"Reviewer A" {b}', 1, "not for Reviewer A"),
        ("other@example.com {a}\nreviewer@example.com {b}", 1, "not for Reviewer A"),
        ('"*,!Reviewer A" {a}', 1, "not for Reviewer A"),
        ('* namespaces="git" {a}', 1, "namespace"),
        ('* valid-before="20200101Z" {a}', 1, "only until 2020-01-01"),
        ('* valid-after="299901011200" {a}', 1, "only from 2999-01-01"),
        ("* cert-authority {a}", 1, "not supported"),
        ("* verify-required {a}", 2, "not supported"),
        ('* valid-before="2020" {a}', 2, "not a time"),
        ("{a}", 2, "signers:1"),
    ],
)
def test_the_signers_file(cli, keys, lines, status, said):
    sign(cli)
    Path("signers").write_text(lines.format(**keys))
    ran = verify(cli)
    assert (ran.status, said in ran.out + ran.err) == (status, True), ran


def test_damaged_signatures_are_invalid(cli, keys):
    sign(cli)
    message, armored = Path(STATEMENT).read_text(), Path(f"{STATEMENT}.sig").read_text()
    other = sshsig.sign(sshsig.read_private_key(Path("a"), str), "git", message.encode())
    cases = [(message, each) for each in ("", armored[:100], armored[:-40], other, "é")]
    cases += [(each, armored) for each in ("", "[]", message.replace('"format": 1', '"format": 2'))]
    for statement, signature in cases:
        Path(STATEMENT).write_text(statement)
        Path(f"{STATEMENT}.sig").write_text(signature, encoding="utf-8")
        assert verify(cli).status == 1


@pytest.mark.parametrize(
    ("edits", "said"),
    [
        ({'"verdict": "fail"': '"verdict": "pass"'}, "its checks give fail"),
        (
            {'"verdict": "fail"': '"verdict": "pass"', '"status": "fail"': '"status": "pass"'},
            "rows that fail",
        ),
        (
            {
                '"verdict": "fail"': '"verdict": "pass"',
                '"criterion", "status": "fail"': '"criterion", "status": "waived"',
            },
            "no waiver covers it",
        ),
        ({'"format": 1': '"format": 2'}, "upgrade Sidesway"),
        ({'"format": 1': '"format": 1, "verdict": "pass"'}, "there twice"),
        ({'"ratio": 1.2': '"ratio": NaN'}, "damaged at checks"),
        ({'"trail": {"step": ': '"trail": {"step": 9'}, "lost its working"),
        ({'"checks": [': '"checks": [3, '}, "damaged at checks.0"),
        ({"\n}": ""}, "damaged"),
    ],
)
def test_an_edited_record_is_refused_by_every_command(cli, keys, edits, said):
    checked(cli, "--set", "wind_drift_limit=600")
    for old, new in edits.items():
        edit("record.json", old, new)
    runs = [sign(cli), cli("report", "record.json"), cli("diff", "record.json", "record.json"), verify(cli)]
    assert [(ran.status, said in ran.out + ran.err) for ran in runs] == [(2, True)] * 3 + [(1, True)], runs


def test_checking_again_uses_the_records_own_arguments(cli, keys):
    Path("office").mkdir()
    Path("office/none.yaml").write_text("format: 1\n")
    options = (
        "--set",
        "wind_drift_limit=300",
        "--code",
        "ASCE 7-10",
        "--units",
        "kip-in",
        "--rules",
        "office",
    )
    checked(cli, *options)
    sign(cli)
    assert verify(cli, ".").status == 2
    assert verify(cli, ".", "--rules", "office").status == 0
    Path("office/none.yaml").write_text("format: 1\n# changed\n")
    ran = verify(cli, ".", "--rules", "office")
    assert (ran.status, "office/none.yaml has changed" in ran.out) == (1, True)
    Path("drifts.csv").unlink()
    ran = verify(cli, ".", "--rules", "office")
    assert (ran.status, "drifts.csv" in ran.out) == (1, True)


def test_checking_again_finds_a_record_that_was_edited_before_signing(cli, keys):
    record = json.loads(Path("record.json").read_text())
    Path("record.json").write_text(json.dumps(record | {"assumptions": []}))
    sign(cli)
    assert (verify(cli).status, verify(cli, ".").status) == (0, 1)


def test_a_report_is_drawn_again_with_its_signatures(cli, keys):
    cli("check", ".", "--html", "first.html")
    assert cli("report", "record.json", "--html", "again.html").status == 0
    assert Path("again.html").read_bytes() == Path("first.html").read_bytes()
    sign(cli)
    cli("report", "record.json", "--html", "again.html")
    assert "Reviewer A" in Path("again.html").read_text(encoding="utf-8")
    assert cli("report", "record.json", "--html", "record.json").status == 2


def test_a_report_in_other_units(cli, keys):
    options = ("--html", "si.html", "--report-units", "SI")
    assert cli("report", "record.json", *options).status == 0
    assert "6.096 mm" in Path("si.html").read_text(encoding="utf-8")  # 0.002 of 10 ft
    edit("record.json", '"unit": "in"', '"unit": "in*furlongs?"')
    ran = cli("report", "record.json", *options)
    assert (ran.status, "the record is damaged" in ran.err) == (2, True), ran.err
