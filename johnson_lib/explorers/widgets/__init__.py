"""The code that joins Python to the browser. It knows nothing about schedules.

Begin with `live.py`: an output that shows widgets while the kernel runs, and a saved picture when
it does not. `panel.py` shows HTML with buttons, and `files.py` uploads and downloads files. Each
script and style sheet here is shared by all the pages.
"""
