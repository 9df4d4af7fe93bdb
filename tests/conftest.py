import gc
import os

# The tests already fill the cores. tests/retrofit/test_cores.py covers the use of several.
os.environ.setdefault("PINCHWISE_CORES", "1")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# The tests keep many records, and each full collection would go through them all.
gc.set_threshold(100_000)
