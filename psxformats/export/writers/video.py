"""Movies as MP4: H.264 and AAC, which browsers play."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from psxformats.assets.movie import Movie
from psxformats.assets.sound import Sound
from psxformats.errors import Error
from psxformats.export.target import Target, Writer

# Whole ticks for every usual frame rate, and for a sector at either speed.
_TICK = Fraction(1, 600)
# AAC has no rate of 37800 or 18900 Hz.
_AAC_RATE = 44100
_LIMITED_RANGE, _BT_601, _BT_709, _SRGB = 1, 6, 1, 13

# The second at which something is due, its stream, and the frame to encode.
_Timed = tuple[float, Any, Any]


def write_mp4(movie: Movie, target: Target) -> None:
    import av

    try:
        with target.create() as file, av.open(file, "w", format="mp4") as container:
            streams = [_video_stream(container, movie), *(_audio_stream(container, sound) for sound in movie.audio)]
            frames = [_video_frames(movie, streams[0]), *map(_audio_frames, movie.audio, streams[1:])]
            for time, stream, frame in heapq.merge(*frames, key=lambda timed: timed[0]):
                container.mux(stream.encode(frame))
                target.progress(time / movie.duration)
            for stream in streams:
                container.mux(stream.encode(None))
    except av.FFmpegError as error:
        raise Error(f"cannot be encoded as MP4 ({error.strerror})", movie.path) from None


def _video_stream(container: Any, movie: Movie) -> Any:
    rate = movie._film.fps.limit_denominator(1000)
    stream = container.add_stream("libx264", rate, options={"crf": "16", "preset": "veryfast"})
    stream.width, stream.height = movie.width + movie.width % 2, movie.height + movie.height % 2
    stream.pix_fmt = "yuv420p"
    context = stream.codec_context
    stream.time_base = context.time_base = _TICK
    context.color_range, context.colorspace = _LIMITED_RANGE, _BT_601
    context.color_primaries, context.color_trc = _BT_709, _SRGB
    return stream


def _audio_stream(container: Any, sound: Sound) -> Any:
    stream = container.add_stream("aac", _AAC_RATE, layout=_layout(sound))
    stream.bit_rate = 96_000 * sound.channels
    return stream


def _layout(sound: Sound) -> str:
    return "mono" if sound.channels == 1 else "stereo"


def _video_frames(movie: Movie, stream: Any) -> Iterator[_Timed]:
    import av

    for time, picture in zip(movie._film.times, movie.frames(), strict=True):
        even = np.pad(picture, ((0, movie.height % 2), (0, movie.width % 2), (0, 0)), mode="edge")
        frame = av.VideoFrame.from_ndarray(even, "rgb24").reformat(format="yuv420p", dst_colorspace="ITU601")
        frame.pts, frame.time_base = round(time / _TICK), _TICK
        yield float(time), stream, frame


def _audio_frames(sound: Sound, stream: Any) -> Iterator[_Timed]:
    import av

    position = round(sound._wave.start * sound.sample_rate)
    for chunk in sound._wave.chunks():
        for start in range(0, len(chunk), sound.sample_rate // 4):
            piece = np.ascontiguousarray(chunk[start : start + sound.sample_rate // 4])
            frame = av.AudioFrame.from_ndarray(piece.reshape(1, -1), "s16", _layout(sound))
            frame.sample_rate, frame.pts, frame.time_base = sound.sample_rate, position, Fraction(1, sound.sample_rate)
            yield position / sound.sample_rate, stream, frame
            position += len(piece)


WRITERS = [Writer(Movie, ".mp4", write_mp4, is_default=True)]
