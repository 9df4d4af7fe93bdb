import os

# The tests already fill the cores. tests/retrofit/test_cores.py covers the use of several.
os.environ.setdefault("PINCHWISE_CORES", "1")
