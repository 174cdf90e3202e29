"""Limits that several parts of the library share."""

MOST_UPLOAD_BYTES = 10_000_000  # Jupyter's limit on a message is a little more
