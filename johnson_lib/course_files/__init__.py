"""The course's notebooks as files: where they are installed, and how a student gets a copy.

Begin with `copies.py`. `editions.py` tells the course's own text from the text that a student
typed, and an old lesson from a corrected one.
"""

from .copies import compare, copy_course, course_folder

__all__ = ["compare", "copy_course", "course_folder"]
