"""The five kinds of page on which a student does work that is saved, with a folder for each.

Begin with `keeping.py`, which has the base class that reads and saves that work. A file called
`page.css` in a page's folder is added to the style sheet of every live output.
"""
