"""Explorers used as a student would: through their widgets alone."""

import re
from html import unescape

import ipywidgets as widgets

from johnson_lib.explorers.picture import Picture
from johnson_lib.explorers.widgets.panel import Panel


def all_of(kind, widget):
    widget = getattr(widget, "widget", widget)
    below = [found for part in getattr(widget, "children", ()) for found in all_of(kind, part)]
    return [widget, *below] if isinstance(widget, kind) else below


def control(explorer, label):
    (found,) = (
        w for w in all_of(widgets.Widget, explorer) if getattr(w, "description", "") == label
    )
    return found


def press(explorer, label):
    # Button.click would log a callback's error and go on.
    for callback in control(explorer, label)._click_handlers.callbacks:
        callback(None)


def sliders(explorer):
    return all_of(widgets.IntSlider | widgets.FloatSlider, explorer)


def times_on_sliders(explorer):
    jobs = {}
    for slider in sorted(sliders(explorer), key=lambda s: s.description):
        if re.fullmatch("[A-Z][₀-₉]+", slider.description):
            jobs.setdefault(slider.description[1:], []).append(slider.value)
    return [tuple(job) for job in jobs.values()]


def page(explorer):
    return "".join(pane.value for pane in all_of(Panel, explorer))


def picture(explorer):
    (found,) = all_of(Picture, explorer)
    return found


def targets(explorer):
    return picture(explorer).drawing["targets"]


def shown(explorer):
    """What the live picture says of itself."""
    return unescape(
        re.search(r'<svg[^>]*aria-label="([^"]*)"', picture(explorer).drawing["svg"])[1]
    )


def drawn(explorer):
    """The labels of the live picture itself, in the order in which they are painted."""
    labels = re.findall(r"<text[^>]*>(.*?)</text>", picture(explorer).drawing["svg"])
    return [unescape(re.sub("<[^>]*>", "", label)) for label in labels]


def drag(explorer, order, name="order"):
    assert any(target.get("moves") == name for target in targets(explorer))
    picture(explorer).take({"control": name, "value": list(order)})
