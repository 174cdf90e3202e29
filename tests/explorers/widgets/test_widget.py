import anywidget

from johnson_lib import explorers
from johnson_lib.explorers.widgets.widget import BrowserWidget


def descendants(kind):
    for child in kind.__subclasses__():
        yield child
        yield from descendants(child)


def test_every_widget_of_ours_can_start_late():
    ours = [k for k in descendants(anywidget.AnyWidget) if explorers.__name__ in k.__module__]
    assert len(ours) > 5
    assert [kind for kind in ours if not issubclass(kind, BrowserWidget)] == []
