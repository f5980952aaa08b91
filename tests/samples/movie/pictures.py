import numpy as np

from tests.builders import bitstreams
from tests.builders.content import noise, numbered, padded, scene, u16
from tests.builders.movie import bs, escaped
from tests.samples import Sample, sample

PICTURE = scene(80, 48)
UNEVEN = scene(56, 40, 1)


def still(data, picture=PICTURE, opacity=255, **more):
    return Sample(data, rgba=np.dstack([picture, np.broadcast_to(opacity, picture.shape[:2])]), min_psnr=33, **more)


@sample("bs")
def versions():
    yield still(bs(PICTURE, 3, scale=2), fields={"version": 3, "scale": 2})
    yield still(padded(bs(PICTURE), 0x800))
    tall = scene(32, 96)
    yield still(bs(tall), tall)

    def with_empty_escape(pairs):
        return escaped([*pairs, (1, 0)] if len(pairs) < 10 else pairs)

    yield still(bs(PICTURE, 1, ac=with_empty_escape))


@sample("bs_24_bit")
def other_id():
    frame = bs(PICTURE)
    return still(frame[:2] + u16(0x3000) + frame[4:])


@sample("bs_sized")
def with_size():
    return still(u16(56, 40) + bs(UNEVEN), UNEVEN)


@sample("bs_fraquant")
def fractions():
    for quant, version in ((0x8340, 2), (0x8123, 3), (0x88C4, 1)):
        yield still(bitstreams.fractional(PICTURE, quant, version))


@sample("bs_xor")
def both_keys():
    return [still(padded(bitstreams.xored(PICTURE, version), 0x800)) for version in (2, 3)]


@sample("bs_swap")
def both_versions():
    return [still(bitstreams.swapped(PICTURE, version)) for version in (2, 3)]


@sample("bs_raw_mdec")
def plain_codes():
    return still(bitstreams.mdec_codes(PICTURE))


@sample("bs_iki")
def scale_for_each_block():
    return [still(bitstreams.iki(picture), picture) for picture in (PICTURE, UNEVEN)]


@sample("bs_iki_encrypted")
def scrambled():
    return still(bitstreams.encrypted(bitstreams.iki(PICTURE)), fields={"width": 80, "height": 48})


@sample("bs_v0")
def two_scales():
    yield still(bitstreams.version_0(PICTURE) + noise(40))
    # Sharp edges need the long form of the escape, with either sign.
    stripes = np.repeat(np.tile([70, 185, 185, 70], 2), 4).astype(np.uint8)[None, :, None] * np.ones(
        (16, 1, 3), np.uint8
    )
    yield still(bitstreams.version_0(stripes), stripes)


@sample("bs_lapks")
def masked():
    opacity = np.add.outer(np.arange(40) // 3, np.arange(56) // 5) % 4

    def check(image):
        np.testing.assert_array_equal(image.to_rgba()[..., 3], opacity * 85)

    return still(bitstreams.lapks(UNEVEN, opacity), UNEVEN, opacity * 85, check=check)


@sample("bs_ea")
def own_table():
    return still(bitstreams.ea_table() + bitstreams.ea_picture(PICTURE))


@sample("bs_sentient")
def footer():
    return still(bitstreams.sentient(PICTURE, 7, 81), fields={"frame": 7, "next_sector": 81}, found_by="never")


@sample("bs_series")
def padded_to_sectors():
    frames = [padded(bs(scene(80, 48, seed)), 0x2000) for seed in range(3)]
    return Sample(b"".join(frames), members=numbered(frames))
