"""Keeps the numbers in kernels of one type."""

from collections.abc import Callable
from typing import Any, cast

import numpy as np

# numba compiles a kernel again for each constant that it is passed, and makes floats of mixed signedness.
signed = cast(Callable[[Any], int], np.int64)
