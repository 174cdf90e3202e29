"""Changes to a text for the book, where there are no controls and a lesson may be missing."""

import re
from pathlib import Path

_CODE = re.compile(r"(```.*?```)", re.DOTALL)
_LINK = re.compile(r"(?<!!)\[([^\[\]]*)\]\((?!\w+:)([^)#\s]+)(#[^)]*)?\)")
_PARAGRAPH_OR_ITEM = re.compile(r"(\n\n+(?:> )?(?:- |\d\. )?|\n(?:- |\d\. ))")
NEEDS_CONTROLS = re.compile(
    r"\b(press|presses|pressing|click|drag|dragging|sliders?|buttons?)\b|\*\*Try it:", re.IGNORECASE
)


def without_broken_links(markdown: str, page: Path, report: list[str]) -> str:
    """A link to a file that is not there becomes plain text, and gets a line in `report`."""

    def checked(link: re.Match[str]) -> str:
        if (page.parent / link[2]).exists():
            return link[0]
        report.append(f"{page.name}: {link[2]}")
        return link[1]

    parts = _CODE.split(markdown)
    parts[::2] = [_LINK.sub(checked, text) for text in parts[::2]]
    return "".join(parts)


def pointing_to_the_live_page(markdown: str, address: str) -> str:
    """Each paragraph that asks for a control begins by saying where the controls are."""
    lead = f'<a class="there" href="{address}">In the live version:</a> '

    def with_lead(text: str) -> str:
        if not NEEDS_CONTROLS.search(text) or text.startswith(("#", "|", "$$", "<")):
            return text
        before, try_it, after = text.partition("**Try it:** ")
        if try_it and not NEEDS_CONTROLS.search(before):
            return f"{before}{lead}{after}"
        return lead + text

    parts = _CODE.split(markdown)
    for place in range(0, len(parts), 2):
        pieces = _PARAGRAPH_OR_ITEM.split(parts[place])
        pieces[::2] = map(with_lead, pieces[::2])
        parts[place] = "".join(pieces)
    return "".join(parts)
