"""Problem sets, which give each student of a class a different shop.

Begin with `problem_sets.py`. `problem_shops.py` makes the shops from a seed, `problem_pages.py`
makes the pages to print, and `sheet_codes.py` makes the code that opens a sheet in Practice.
"""
