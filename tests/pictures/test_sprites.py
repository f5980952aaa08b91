import numpy as np
import PIL.Image
import PIL.ImageSequence

import psxformats
from tests.builders.content import u16
from tests.builders.models import s16
from tests.samples import Sample
from tests.samples.sprite.sony import ANM, BACKGROUND, CEL, SEQUENCE, TIM
from tests.support.command import files_under


def test_extract_writes_frames_and_an_animated_png(run, tmp_path):
    path = Sample(ANM, "CAT.ANM", {"CAT.TIM": TIM}).write(tmp_path)
    assert run("extract", path, "-o", tmp_path / "out", "--no-gallery").status == 0
    assert sorted(files_under(tmp_path / "out")) == [
        "CAT.ANM",
        *(f"frame_000{n}.png" for n in range(3)),
        "sequence.png",
    ]
    with PIL.Image.open(tmp_path / "out" / "sequence.png") as moving:
        steps = [(np.array(step), step.info["duration"]) for step in PIL.ImageSequence.Iterator(moving)]
    np.testing.assert_array_equal([picture for picture, _ in steps], SEQUENCE)
    assert [round(duration) for _, duration in steps] == [100, 17, 500]


def background(tmp_path, numbers, companions):
    data = b"\x23\0" + u16(0) + bytes([2, 1, 8, 8]) + s16(*numbers)
    return psxformats.open(Sample(data, "A.BGD", companions).write(tmp_path))


def test_cell_beyond_the_table_is_named(tmp_path):
    image = background(tmp_path, [0, 9], {"A.CEL": CEL, "A.TIM": TIM})
    np.testing.assert_array_equal(image.to_rgba(), np.hstack([BACKGROUND[:8, :8], np.zeros((8, 8, 4))]))
    assert "uses cell 9" in image.problems[0].cause


def test_the_tim_overrules_the_depth_of_cells(tmp_path):
    eight_bits = CEL.replace(u16(0, 10), u16(0, 0x8A))
    assert eight_bits != CEL
    image = background(tmp_path, [0, 1], {"A.CEL": eight_bits, "A.TIM": TIM})
    np.testing.assert_array_equal(image.to_rgba(), BACKGROUND[:8, :16])


def test_missing_files_are_named(tmp_path):
    alone, without_tim = background(tmp_path / "a", [0, 1], {}), background(tmp_path / "b", [0, 1], {"A.CEL": CEL})
    assert without_tim.to_rgba().shape == (8, 16, 4)
    assert [each.problems[0].code for each in (alone, without_tim)] == ["no_companion", "no_texture"]
