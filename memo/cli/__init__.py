"""The `memo` command."""

import os

# The matrices are too small to gain from threads, which on a busy machine double the time.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
