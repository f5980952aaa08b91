"""Sounds as FLAC, with the loop in the tags LOOPSTART and LOOPLENGTH."""

import numpy as np

from psxformats.assets.sound import Sound
from psxformats.errors import Error
from psxformats.export.target import Target, Writer

_LAYOUTS = ("mono", "stereo", "3.0", "quad", "5.0", "5.1", "6.1", "7.1")


def write(sound: Sound, target: Target) -> None:
    import av

    wave = sound._wave
    if wave.channels > len(_LAYOUTS):
        raise Error(f"has {wave.channels} channels, and FLAC holds at most {len(_LAYOUTS)}", sound.path)
    layout, done = _LAYOUTS[wave.channels - 1], 0
    with target.create() as file:
        try:
            with av.open(file, "w", "flac") as container:
                if wave.loop:
                    container.metadata.update(LOOPSTART=str(wave.loop[0]), LOOPLENGTH=str(wave.loop[1] - wave.loop[0]))
                stream = container.add_stream("flac", wave.sample_rate, layout=layout, format="s16")
                container.start_encoding()
                for chunk in filter(len, wave.chunks()):
                    frame = av.AudioFrame.from_ndarray(np.ascontiguousarray(chunk).reshape(1, -1), "s16", layout)
                    frame.sample_rate, frame.pts = wave.sample_rate, done
                    container.mux(stream.encode(frame))
                    done += len(chunk)
                    target.progress(done / wave.length)
                container.mux(stream.encode(None))
        except av.FFmpegError as error:
            raise Error(f"cannot be written as FLAC ({error.strerror})", sound.path) from None


WRITERS = [Writer(Sound, ".flac", write)]
