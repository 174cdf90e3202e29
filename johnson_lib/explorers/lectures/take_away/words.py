"""A slide's Markdown as HTML that needs nothing else: no network, and no other file."""

import io
import mimetypes
import re
from base64 import b64encode
from html import escape, unescape
from pathlib import Path
from urllib.parse import unquote

import mistune

from ....support.notebooks import Cell

_HOW_TO_RUN = re.compile(r"^\*First choose \*\*Run.*$", re.MULTILINE)
_IMAGE = re.compile(r"""(<img\b[^>]*?\bsrc=)(["'])(.*?)\2""")


def data_address(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def words_html(cell: Cell, folder: Path) -> str:
    markdown = mistune.create_markdown(escape=False, plugins=["table", "math", "strikethrough"])
    assert markdown.renderer
    markdown.renderer.register("inline_math", lambda _, latex: _formula(latex))
    markdown.renderer.register("block_math", lambda _, latex: f"<p>{_formula(latex)}</p>")
    html = str(markdown(_HOW_TO_RUN.sub("", cell.source)))
    return _IMAGE.sub(lambda image: f'{image[1]}"{_inside(image[3], cell, folder)}"', html)


def _formula(latex: str) -> str:
    """matplotlib draws common LaTeX. What it cannot draw stays as it was written."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.mathtext import math_to_image

    drawn, known = io.BytesIO(), re.sub(r"\\([lg]e)\b", r"\\\1q", " ".join(latex.split()))
    try:
        depth = math_to_image(f"${known.strip('$')}$", drawn, FontProperties(size=21), format="svg")
    except ValueError:
        return f"<code>{escape(latex)}</code>"
    address = data_address("image/svg+xml", drawn.getvalue())
    return f'<img alt="{escape(latex)}" src="{address}" style="vertical-align:-{depth:.0f}pt">'


def _inside(address: str, cell: Cell, folder: Path) -> str:
    """An image that is pasted into the cell, or that lies beside the notebook, as its content."""
    name = unquote(unescape(address))
    if pasted := cell.data.get("attachments", {}).get(name.removeprefix("attachment:")):
        media_type, content = next(iter(pasted.items()))
        return f"data:{media_type};base64,{''.join(content)}"
    media_type = mimetypes.guess_type(name)[0] or ""
    if ":" not in name and media_type.startswith("image/") and (folder / name).is_file():
        return data_address(media_type, (folder / name).read_bytes())
    return address
