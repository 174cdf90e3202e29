"""What an instructor takes away from a lecture's notebook: printed notes, and slides in one file.

Begin with `buttons.py`. Both are made from the saved notebook, so they include any edits.
"""
