"""Code that drives Jupyter in a browser, for the tests and the benchmarks. None is a command.

Begin with `live_lab.py`, which starts JupyterLab and opens notebooks in Chromium.
"""
