import gc

from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from .sampling import examples

# The tests leave a great many widgets alive, and each collection would look through them all.
gc.set_threshold(50_000)

# Hypothesis also draws the numbers and texts that it finds in our imported modules, and has no
# setting to stop that. A test's examples would then depend on which other tests ran before it.
providers._get_local_constants = providers.Constants

settings.register_profile(
    "quick",
    max_examples=examples(80),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")
