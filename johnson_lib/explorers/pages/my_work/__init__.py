"""The My work page. It shows what a student has done, and downloads and loads their work.

Begin with `my_work.py`. The code that stores the work is in `work/`.
"""
