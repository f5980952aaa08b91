"""What is on the demo disc."""

import gzip

import numpy as np
from PIL import Image

from psxformats.demo import files, music, pictures
from psxformats.demo.mastering import Content, data_track
from psxformats.sources.sectors import LEAD_IN, RAW_SIZE

SHEET = "demo.cue"
_MOVIE_SECONDS = 4
_CD_RATE = 44100
_GEM_COLOURS = ((230, 40, 80), (30, 190, 120), (60, 110, 240))

_SHEET_TEXT = """\
FILE "demo (Track 1).bin" BINARY
  TRACK 01 MODE2/2352
    INDEX 01 00:00:00
FILE "demo (Track 2).bin" BINARY
  TRACK 02 AUDIO
    INDEX 00 00:00:00
    INDEX 01 00:02:00
"""


def _contents() -> dict[str, Content]:
    frames = (pictures.sunset(frame / 15, title=True) for frame in range(_MOVIE_SECONDS * 15))
    dusk = Image.fromarray(pictures.sunset(9)).quantize(256)
    palette = np.resize(np.array(dusk.getpalette(), np.uint8), (256, 3))
    gems = [
        files.indexed_tim(pictures.gem(), pictures.gem_palette(colour), transparent=True) for colour in _GEM_COLOURS
    ]
    chime = files.vag(music.chime(22050), 22050, "chime")
    backdrop = gzip.compress(files.indexed_tim(np.asarray(dusk), palette), mtime=0)
    return {
        "README.TXT": b"This disc was made by `psxformats demo`. It has no program, and does not boot.\r\n",
        "GFX/TITLE.TIM": files.true_colour_tim(pictures.sunset(0, title=True)),
        "DATA/STAGE.1": files.offset_table([backdrop, files.offset_table(gems), chime]),
        "SOUND/MUSIC.XA": files.xa([music.tune(chords, 8, files.XA_RATE) for chords in (music.EVENING, music.MORNING)]),
        "MOVIE/INTRO.STR": files.movie(frames, music.tune(music.EVENING, _MOVIE_SECONDS, files.XA_RATE)),
    }


def demo_files() -> dict[str, bytes]:
    song = music.tune(music.MORNING + music.EVENING, 16, _CD_RATE).astype("<i2").tobytes()
    return {
        SHEET: _SHEET_TEXT.replace("\n", "\r\n").encode(),
        "demo (Track 1).bin": data_track(_contents(), "PSXFORMATS"),
        "demo (Track 2).bin": bytes(LEAD_IN * RAW_SIZE) + song,
    }
