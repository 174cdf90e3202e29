"""Pictures of schedules. This code knows nothing about widgets.

Begin with `scene.py`. A picture is described once, as a Scene of boxes, lines and text. `svg.py`
and `axes.py` then draw it as SVG or with matplotlib. `lanes.py` adds a Gantt chart to a Scene.
"""

from .gantt_chart import gantt, picture
from .results_map import course_map

__all__ = ["course_map", "gantt", "picture"]
