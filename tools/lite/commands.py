"""Running the programs that build the site."""

import subprocess
import sys
from collections.abc import Sequence
from typing import Any

PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]


def run(command: Sequence[str], **options: Any) -> None:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options)
    if done.returncode:
        sys.exit(f"{done.stdout.decode(errors='replace')}\nThe site was not built: see above.")
