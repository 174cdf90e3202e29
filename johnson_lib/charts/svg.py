"""A scene as SVG text: the form of every live picture and every saved picture."""

from html import escape

from .scene import LOWERED, PAPER, SMALL, Box, Lines, Scene, Text


def to_svg(scene: Scene) -> str:
    size = f'width="{scene.width:g}" height="{scene.height:g}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} '
        f'viewBox="0 0 {scene.width:g} {scene.height:g}" role="img" '
        f'aria-label="{escape(scene.description)}" font-family="DejaVu Sans, Verdana, sans-serif">'
        f'<rect {size} rx="6" fill="{PAPER}"/>{"".join(map(_element, scene.shapes))}</svg>'
    )


def _element(shape: Box | Lines | Text) -> str:
    if isinstance(shape, Box):
        return (
            f'<rect x="{shape.x:.1f}" y="{shape.y:.1f}" width="{shape.width:.1f}" '
            f'height="{shape.height:.1f}" fill="{shape.fill}" stroke="{shape.edge}" '
            f'stroke-width="{shape.weight:g}"/>'
        )
    if isinstance(shape, Lines):
        path = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in s) for s in shape.strokes)
        dashes = ' stroke-dasharray="5 4"' if shape.dashed else ""
        return (
            f'<path d="{path}" fill="none" stroke="{shape.colour}" '
            f'stroke-width="{shape.weight:g}"{dashes}/>'
        )
    weight = ' font-weight="bold"' if shape.bold else ""
    return (
        f'<text x="{shape.x:.1f}" y="{shape.baseline:.1f}" font-size="{shape.size:.1f}" '
        f'fill="{shape.colour}" text-anchor="{shape.anchor}"{weight}>{_spans(shape)}</text>'
    )


def _spans(label: Text) -> str:
    if not any(run.lowered for run in label.runs):
        return escape(label.text)
    spans, old_drop = [], 0.0
    for run in label.runs:
        drop = LOWERED * label.size if run.lowered else 0
        size = SMALL * label.size if run.lowered else label.size
        # A tspan's dy is measured from the one before it.
        style = f'dy="{drop - old_drop:.1f}" font-size="{size:.1f}"'
        spans.append(f"<tspan {style}>{escape(run.text)}</tspan>")
        old_drop = drop
    return "".join(spans)
