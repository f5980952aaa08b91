"""Streams that only a parent's card, a name or their first content can tell."""

from tests.builders import compression
from tests.builders.content import noise, prose
from tests.builders.tim import tim
from tests.samples import Sample, sample

# Ring buffers start out with zeros or spaces, and a stream may copy those.
TEXT = bytes(30) + b" " * 30 + prose(6000) + noise(300) + prose(3000, 1)


def register(format):
    @sample(format)
    def bare():
        return Sample(getattr(compression, format)(TEXT), found_by="never", members={"0000": TEXT})


for each in (
    *("army_men_2_lz", "croc_2_rle16", "croc_rle16", "darkworks_lz", "dino_crisis_lzss", "doom_lzss", "gex_2_lz"),
    *("lz5", "mat_hoffman_inflate", "power_spike_lz", "z_axis_lz"),
):
    register(each)


@sample("true_love_story_cipher")
def keyed_by_name():
    for name in ("TEST.RPS", "BG1", "FOREST.TIM"):
        data = compression.true_love_story_cipher(TEXT + b"!", name)
        yield Sample(data, name, found_by="never", members={"0000": TEXT + b"!"})


@sample("alice_fa2")
def by_extension():
    return Sample(compression.alice_fa2(TEXT), "ROOM01.FA2", found_by="name", members={"0000": TEXT})


@sample("gt_zip")
def whole_archive():
    archive = b"@(#)GT-ARC\0\0" + TEXT
    return Sample(compression.gt_zip(archive), members={"0000": archive})


@sample("horned_owl_lz")
def packed_picture():
    picture = tim(8, 32, 20)[0]
    return Sample(compression.horned_owl_lz(picture), members={"0000": picture})
