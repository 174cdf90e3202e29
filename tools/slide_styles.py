"""How notebooks look as slides. jupyterlab-deck takes these styles from a notebook's metadata, so
they apply before any cell has run, and in any copy of the notebook.

Saving sorts the rules, so none may rely on coming after another. In a selector, & stands for the
notebook, and a comma may only separate whole selectors.
"""

Rules = dict[str, dict[str, str]]

_HIDDEN = {"display": "none !important"}
# Each :has() below comes after this. Alone, it would make the browser check every change to the
# page, which slows Run All.
_IN_A_SHOW = "body[data-jp-deck-mode='presenting']"


def _while_presenting(rules: Rules) -> Rules:
    return {
        f"{_IN_A_SHOW} & {selector}".rstrip(): style
        for selectors, style in rules.items()
        for selector in selectors.split(", ")
    }


def _scaled(pixels: float) -> str:
    """So many pixels at 1280 x 720, and more on a larger screen."""
    return f"calc({pixels} * var(--jl-pixel))"


_ANY_SLIDE: Rules = {
    # The line on how to run the notebook is no part of a lecture.
    "p:has(> em > a[href*='README'])": _HIDDEN,
    # JupyterLab's room to scroll past the last cell would let a slide scroll out of sight.
    ".jp-WindowedPanel-outer::after": _HIDDEN,
    ".jp-Cell": {"content-visibility": "visible !important"},
}

# JupyterLab's question about news would cover the slide, and cannot be closed during a show.
_NO_POPUPS: Rules = {f"{_IN_A_SHOW}:has(&.jp-Deck) .Toastify": _HIDDEN}

LESSON = _NO_POPUPS | _while_presenting(
    {
        **_ANY_SLIDE,
        "": {"--jp-content-font-size1": "20px", "--jp-code-font-size": "16px"},
        ".jp-RenderedMarkdown table": {"font-size": "18px"},
    }
)

_PAGE: Rules = {
    "": {
        "left": "0",
        "right": "0",
        "--jl-pixel": "min(100vw / 1280, 100vh / 720)",
        "--jp-content-font-size1": _scaled(28),
        # These three have the same widths, so that lines break alike on every computer.
        "--jp-content-font-family": "Arial, 'Liberation Sans', Helvetica, sans-serif",
        "--jp-content-line-height": "1.25",
    },
    ".jp-Notebook": {"height": "100vh !important", "outline": "none"},
    ".jp-WindowedPanel-outer": {"padding": "0 !important", "overflow-x": "hidden !important"},
    ".jp-WindowedPanel-viewport": {"padding": "0 !important"},
    ".jp-Cell.jp-deck-mod-onscreen": {
        "width": _scaled(1184),
        "margin": "0 auto",
        "padding": "0 !important",
        "border": "0",
        "box-shadow": "none !important",
        "background": "none !important",
        "outline": "none",
    },
    ".jp-CodeCell .jp-Cell-inputWrapper": _HIDDEN,
    ".jp-Collapser, .jp-collapseHeadingButton, .jp-InternalAnchorLink": _HIDDEN,
    ".jp-OutputArea-promptOverlay, .jp-NotebookPanel-toolbar": _HIDDEN,
    ".jp-Cell-outputWrapper, .jp-RenderedHTMLCommon, .jp-OutputArea-child, .jp-OutputArea-output": {
        "margin": "0 !important",
        "padding": "0 !important",
    },
}

_WORDS: Rules = {
    ".jp-RenderedMarkdown h1": {
        "font-size": _scaled(60),
        "font-weight": "bold",
        "margin": f"{_scaled(70)} 0 {_scaled(24)} !important",
    },
    ".jp-RenderedMarkdown h2": {
        "font-size": _scaled(38),
        "font-weight": "bold",
        "line-height": "1.2",
        "margin": f"{_scaled(12)} 0 {_scaled(8)} !important",
    },
    ".jp-RenderedMarkdown p": {"margin": f"0 0 {_scaled(8)} !important"},
    # A slide of words alone is a list, which has the room to be larger.
    ".jp-RenderedMarkdown ol, .jp-RenderedMarkdown ul": {
        "font-size": _scaled(36),
        "margin-top": _scaled(56),
    },
    ".jp-RenderedMarkdown li": {"margin-bottom": _scaled(40)},
}

_PICTURES: Rules = {
    ".jl-explorer": {"max-width": "none", "margin": "0"},
    ".jl-picture svg": {"max-height": "none !important"},
    # The picture gives way to a slider, or to the line that says that it was changed.
    ".jl-explorer.jl-few:not(.jl-line-by-line)": {"max-height": _scaled(600)},
    ".jl-explorer:has(> .jl-clicker[data-changed='true'])": {"max-height": _scaled(600)},
    ".jl-line-by-line > .widget-hbox, .jl-hint": _HIDDEN,
    ".jl-explorer .widget-inline-hbox, .jl-explorer .widget-button": {
        "height": f"{_scaled(40)} !important",
        "align-items": "center",
    },
    ".jl-explorer .jl-slider": {"min-width": f"{_scaled(230)} !important"},
    ".jl-few > .widget-hbox > .jl-slider": {"min-width": f"{_scaled(420)} !important"},
    ".jl-explorer .widget-label, .jl-explorer .widget-readout, .jl-explorer .widget-button, "
    ".jl-explorer select, .jl-heading": {
        "font-size": f"{_scaled(28)} !important",
        "line-height": f"{_scaled(38)} !important",
        "height": f"{_scaled(38)} !important",
    },
    ".jl-still img": {"width": "100%", "margin": "0"},
}

# The class answers by a show of hands, and the clicker does the rest. Every stage has two lines.
_QUESTIONS: Rules = {
    ".jl-explorer.jl-asked": {"max-height": f"calc(100vh - {_scaled(68)}) !important"},
    ".jl-card": {
        "display": "block !important",
        "min-height": f"{_scaled(86)} !important",
        "padding": "0.1em 0.5em !important",
        "font": f"{_scaled(28)} / 1.35 var(--jp-content-font-family) !important",
    },
    ".jl-card p": {"display": "inline", "margin": "0 0.3em 0 0 !important"},
    ".jl-card .jl-choices": {"display": "flex !important", "gap": "1em !important"},
    ".jl-card .jl-choices button": {"padding": "0 0.6em !important"},
    ".jl-actions, .jl-instruction, .jl-why-not, .jl-card details": _HIDDEN,
    ".jl-card .jl-status": _HIDDEN,
    ".jl-card[data-stage='revealed'] .jl-question": _HIDDEN,
}

_UNUSED_ARROWS = ".jp-Deck-Remote:not(:hover):not(:has(:focus-visible))"
_AROUND_THE_NOTEBOOK: Rules = {
    # JupyterLab would keep a grey strip at each side, for its hidden side bars.
    f"{_IN_A_SHOW} .lm-Widget:has(&.jp-Deck)": {"contain": "none !important"},
    f"{_IN_A_SHOW}:has(&.jp-Deck) .jp-SideBar": {"visibility": "hidden !important"},
    f"{_IN_A_SHOW}:has(&.jp-Deck) .jp-Deck-DesignTools": _HIDDEN,
    # The corner arrows would cover a picture, so once the keys work they show only when pointed at.
    f"{_IN_A_SHOW}:has(&.jp-Deck .jl-live) {_UNUSED_ARROWS}": {"opacity": "0"},
}

LECTURE = _while_presenting(_ANY_SLIDE | _PAGE | _WORDS | _PICTURES | _QUESTIONS)
LECTURE |= _AROUND_THE_NOTEBOOK | _NO_POPUPS
