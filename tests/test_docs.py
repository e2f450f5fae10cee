"""The manual stays true: its reference is current, and its links lead somewhere. tests/manual runs its examples."""

import re
import runpy

from manual.pages import PAGES, ROOT


def test_the_reference_is_that_of_the_rules():
    generated = runpy.run_path(str(ROOT / "tools" / "write_reference.py"))["reference_text"]()
    published = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert published.splitlines() == generated.splitlines(), "Run tools/write_reference.py."


def links_of(page):
    return re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))


def anchors_of(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_lead_somewhere():
    for page in PAGES:
        for name, anchor in links_of(page):
            target = page.parent / name if name else page
            assert target.exists(), (page.name, name)
            assert not anchor or anchor in anchors_of(target), (page.name, name, anchor)


def test_the_readme_lists_every_page():
    listed = {name for name, _ in links_of(PAGES[0])}
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in listed] == []
