"""Movies as MP4, which browsers play; as lossless MKV; as numbered PNG frames; or their sound alone as WAV."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.movie import Movie
from psxformats.assets.sound import Sound
from psxformats.errors import Error
from psxformats.export.target import Target, Writer
from psxformats.export.writers import wav

# Whole ticks for every usual frame rate, and for a sector at either speed.
_TICK = Fraction(1, 600)
_LIMITED_RANGE, _FULL_RANGE = 1, 2
_RGB, _BT_709, _BT_601, _SRGB = 0, 1, 6, 13

# The second at which something is due, its stream, and the frame to encode.
_Timed = tuple[float, Any, Any]


def write_mp4(movie: Movie, target: Target) -> None:
    def streams(container: Any) -> list[Any]:
        video = _video_stream(container, movie, "libx264", "yuv420p", {"crf": "16", "preset": "veryfast"})
        video.width, video.height = movie.width + movie.width % 2, movie.height + movie.height % 2
        video.codec_context.color_range, video.codec_context.colorspace = _LIMITED_RANGE, _BT_601
        audio = []
        for sound in movie.audio:
            # AAC has no rate of 37800 or 18900 Hz.
            audio.append(
                container.add_stream("aac", 48000 if sound.sample_rate > 44100 else 44100, layout=_layout(sound))
            )
            audio[-1].bit_rate = 96_000 * sound.channels
        return [video, *audio]

    _write(movie, target, "mp4", streams)


def write_mkv(movie: Movie, target: Target) -> None:
    def streams(container: Any) -> list[Any]:
        video = _video_stream(container, movie, "ffv1", "bgr0", {"g": "1"})
        video.codec_context.color_range, video.codec_context.colorspace = _FULL_RANGE, _RGB
        audio = [container.add_stream("flac", sound.sample_rate, layout=_layout(sound)) for sound in movie.audio]
        return [video, *audio]

    _write(movie, target, "matroska", streams)


def _write(movie: Movie, target: Target, format: str, add_streams: Callable[[Any], list[Any]]) -> None:
    import av

    try:
        with target.create() as file, av.open(file, "w", format=format, options={"fflags": "+bitexact"}) as container:
            streams = add_streams(container)
            frames = [_video_frames(movie, streams[0]), *map(_audio_frames, movie.audio, streams[1:])]
            for time, stream, frame in heapq.merge(*frames, key=lambda timed: timed[0]):
                _mux(container, stream, frame, movie)
                target.progress(time / movie.duration)
            for stream in streams:
                _mux(container, stream, None, movie)
    except av.FFmpegError as error:
        raise Error(f"cannot be encoded as {format} ({error.strerror})", movie.path) from None


def _mux(container: Any, stream: Any, frame: Any, movie: Movie) -> None:
    for packet in stream.encode(frame):
        if stream.type == "video":
            # This tells only for the last frame, which would otherwise end as it appears.
            packet.duration = max(1, round(1 / movie._film.fps / packet.time_base))
        container.mux(packet)


def _video_stream(container: Any, movie: Movie, codec: str, pixels: str, options: dict[str, str]) -> Any:
    stream = container.add_stream(codec, movie._film.fps.limit_denominator(1000) or 1, options=options)
    stream.width, stream.height, stream.pix_fmt = movie.width, movie.height, pixels
    context = stream.codec_context
    stream.time_base = context.time_base = _TICK
    context.sample_aspect_ratio = movie._film.pixel_aspect
    context.color_primaries, context.color_trc = _BT_709, _SRGB
    return stream


def _layout(sound: Sound) -> str:
    return "mono" if sound.channels == 1 else "stereo"


def _video_frames(movie: Movie, stream: Any) -> Iterator[_Timed]:
    import av
    from av.video.reformatter import Colorspace, VideoReformatter

    converter, tick = VideoReformatter(), -1
    for time, picture in zip(movie._film.times, movie.frames(), strict=True):
        frame = av.VideoFrame.from_ndarray(_padded(picture, stream.width, stream.height), "rgb24")
        if stream.pix_fmt == "yuv420p":
            frame = converter.reformat(
                frame, format="yuv420p", dst_colorspace=Colorspace.ITU601, dst_color_range=_LIMITED_RANGE
            )
        # Where the sound starts first, the first picture is there from the start.
        tick = max(tick + 1, round(time / _TICK)) if tick >= 0 else 0
        frame.pts, frame.time_base = tick, _TICK
        yield time, stream, frame


def _padded(picture: Bytes, width: int, height: int) -> Bytes:
    if picture.shape[:2] == (height, width):
        return picture
    return np.pad(picture, ((0, height - len(picture)), (0, width - picture.shape[1]), (0, 0)), mode="edge")


def _audio_frames(sound: Sound, stream: Any) -> Iterator[_Timed]:
    import av

    position, step = 0, max(1, sound.sample_rate // 4)
    for chunk in _from_the_start(sound)._wave.chunks():
        for start in range(0, len(chunk), step):
            piece = np.ascontiguousarray(chunk[start : start + step])
            frame = av.AudioFrame.from_ndarray(piece.reshape(1, -1), "s16", _layout(sound))
            frame.sample_rate, frame.pts, frame.time_base = sound.sample_rate, position, Fraction(1, sound.sample_rate)
            yield position / sound.sample_rate, stream, frame
            position += len(piece)


def _from_the_start(sound: Sound) -> Sound:
    """With silence from the movie's start to its own, since not every player honours a late start."""
    from psxformats.readers.movie.soundtrack import joined

    return Sound(sound._origin, joined([(round(sound._wave.start * sound.sample_rate), sound._wave)]))


def write_frames(movie: Movie, target: Target) -> None:
    import PIL.Image

    target.is_partial = bool(movie.audio)
    digits = max(4, len(str(movie.frame_count)))
    for number, picture in enumerate(movie.frames(), 1):
        with target.create(f"{target.stem}.{number:0{digits}d}.png") as file:
            PIL.Image.fromarray(picture).save(file, "PNG", compress_level=3)
        target.progress(number / movie.frame_count)


def write_sound(movie: Movie, target: Target) -> None:
    if not movie.audio:
        raise Error("has no sound", movie.path)
    target.is_partial = True
    for number, sound in enumerate(movie.audio, 1):
        name = target.parts[-1] if number == 1 else f"{target.stem}.track{number}.wav"
        wav.write(_from_the_start(sound), replace(target, parts=(*target.parts[:-1], name)))


WRITERS = [
    Writer(Movie, ".mp4", write_mp4, is_default=True),
    Writer(Movie, ".mkv", write_mkv),
    Writer(Movie, ".png", write_frames),
    Writer(Movie, ".wav", write_sound),
]
