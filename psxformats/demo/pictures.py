"""Draws the demo's pictures: a sunset over the sea, and a few gems."""

import functools

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from psxcodecs.core import Bytes

WIDTH, HEIGHT = 320, 240
_HORIZON = 150
_SKY = np.array([(18, 14, 66), (84, 32, 122), (214, 74, 122), (255, 176, 92)], float)
_SUN = np.array([(255, 244, 170), (255, 128, 96)], float)
_STARS = np.random.default_rng(1).random((_HORIZON, WIDTH)) > 0.997
# For each range of hills, far to near: colour, height, and the pixels that it drifts in a second.
_HILLS = (((120, 48, 120), 34, 5), ((62, 26, 92), 22, 12))


def _blend(colours: np.ndarray, position: np.ndarray) -> np.ndarray:
    stops = np.linspace(0, 1, len(colours))
    return np.stack([np.interp(position, stops, colours[:, channel]) for channel in range(3)], axis=-1)


def _paint(planes: np.ndarray, colour: np.ndarray | tuple[int, int, int], cover: np.ndarray) -> None:
    """`colour` is one for all, or one for each line."""
    planes += (np.asarray(colour, np.float32).T.reshape(3, -1, 1) - planes) * np.clip(cover, 0, 1).astype(np.float32)


def _sky(time: float) -> np.ndarray:
    """RGB x lines x width."""
    y, x = np.arange(_HORIZON, dtype=np.float32)[:, None], np.arange(WIDTH, dtype=np.float32)
    planes = np.repeat(_blend(_SKY, y[:, 0] / _HORIZON).T[..., None].astype(np.float32), WIDTH, axis=2)
    _paint(planes, (255, 255, 255), _STARS * (1 - y / 80) * (0.7 + 0.3 * np.sin(time * 5 + x)))
    centre = 104 + time * 3
    distance = np.sqrt((x - WIDTH / 2) ** 2 + (y - centre) ** 2)
    _paint(planes, (255, 170, 110), 0.5 * np.exp(-distance / 55))
    _paint(planes, _blend(_SUN, (y[:, 0] - centre + 38) / 76), 38 - distance)
    for colour, height, speed in _HILLS:
        along = (x + time * speed) / height
        ridge = (0.6 + 0.3 * np.sin(along) + 0.12 * np.sin(along * 2.7 + 1)) * np.abs(x - WIDTH / 2) / 110
        _paint(planes, colour, y - _HORIZON + ridge * height)
    return planes


@functools.cache
def _title() -> Image.Image:
    image, font = Image.new("RGBA", (WIDTH, 80)), ImageFont.load_default(38)
    ImageDraw.Draw(image).text(
        (WIDTH / 2, 40), "psxformats", "white", font, "mm", stroke_width=2, stroke_fill="#2a1450"
    )
    return image


def sunset(time: float, title: bool = False) -> Bytes:
    sky = _sky(time)
    # The sea shows the sky, mirrored and rippled.
    below = np.arange(1, HEIGHT - _HORIZON + 1)[:, None]
    x = np.clip(np.arange(WIDTH) + np.sin(90 / (below + 6) * 6 + time * 3) * below * 0.09, 0, WIDTH - 1)
    sea = sky.reshape(3, -1).take((_HORIZON - below * 1.15).astype(int) * WIDTH + x.astype(int), axis=1)
    _paint(sea, (16, 20, 70), 0.25 + below / 220)
    image = Image.merge("RGB", [Image.fromarray(plane) for plane in np.hstack([sky, sea]).astype(np.uint8)])
    if title:
        image.paste(_title(), mask=_title())
    return np.asarray(image)


def gem() -> Bytes:
    """Indexes from 1 to 15, dark to light, on a ground of 0."""
    image = Image.new("L", (64, 64))
    facets = (
        ([(2, 24), (16, 8), (20, 24)], 11),
        ([(16, 8), (32, 8), (20, 24)], 15),
        ([(32, 8), (44, 24), (20, 24)], 12),
        ([(32, 8), (48, 8), (44, 24)], 9),
        ([(48, 8), (62, 24), (44, 24)], 6),
        ([(2, 24), (20, 24), (32, 60)], 7),
        ([(20, 24), (44, 24), (32, 60)], 9),
        ([(44, 24), (62, 24), (32, 60)], 3),
    )
    for corners, shade in facets:
        ImageDraw.Draw(image).polygon(corners, fill=shade, outline=2)
    return np.asarray(image)


def gem_palette(colour: tuple[int, int, int]) -> Bytes:
    return _blend(np.array([(8, 8, 24), colour, (255, 255, 255)], float), np.linspace(0, 1, 16)).astype(np.uint8)
