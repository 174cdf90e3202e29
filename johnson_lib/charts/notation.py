"""Numbers and the signs between them, as plain text."""

from ..support.exact import as_text


def signed(number: float) -> str:
    """A number as text, with a true minus sign if it is negative."""
    return as_text(number).replace("-", "−")


def sign(left: float, right: float) -> str:
    """Which of <, = and > stands between two numbers."""
    if left == right:
        return "="
    return "<" if left < right else ">"
