"""Run as a program, it compiles the decoders of movies and sounds into numba's cache, for another process to find."""

import numpy as np

from psxcodecs.audio import xa_adpcm
from psxcodecs.video import frames

if __name__ == "__main__":
    frames.draw_whole([frames.Frame(version=2, scale=1, data=bytes(2))], 16, 16)
    xa_adpcm.decode_groups(np.zeros(1000 * xa_adpcm.GROUP_SIZE, np.uint8), 4, np.zeros((2, 2), np.int64))
