from inspect import signature

from johnson_lib import explorers
from johnson_lib.support.limits import MOST_UPLOAD_BYTES

FIGURES = {
    "09-01b": [MOST_UPLOAD_BYTES / 1_000_000, 0],
    "09-04": [signature(explorers.your_own_jobs).parameters["time_limit"].default],
}
