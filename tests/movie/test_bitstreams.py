"""The kernels, on any input and on every code."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from psxcodecs.video import bitstream, code_tables, encoder, frames, mdec, spectra
from tests.builders import bitstreams
from tests.builders.content import noise
from tests.builders.movie import COLUMNS, COSINES, QUANTISER, ROWS, bits, bs, escaped, words


@given(st.binary(max_size=900), st.integers(0, 3), st.sampled_from(("usual", "stored", "listed")), st.integers(0, 999))
def test_any_dialect_stays_inside_its_picture(data, version, kind, seed):
    table = code_tables.stored_table(noise(0x1C0, seed % 2)) if kind == "stored" else None
    firsts = np.frombuffer(noise(48, seed), np.uint16).copy() if kind == "listed" else None
    expanded = bitstream.expand(data, version, seed, 4, table=table, first_codes=firsts, count=seed)
    assert expanded.consumed <= len(data) + 2
    assert 0 <= mdec.draw(expanded, mdec.blank_picture(32, 32)) <= 4
    assert 0 <= mdec.draw(np.frombuffer(data, np.uint16, len(data) // 2), mdec.blank_picture(32, 32)) <= 4


@given(st.lists(st.tuples(st.sampled_from((2, 3)), st.integers(1, 40), st.integers(0, 999)), min_size=1, max_size=4))
def test_frames_drawn_together_are_as_when_drawn_alone(plans):
    made = []
    for version, scale, seed in plans:
        data = bs(np.frombuffer(noise(32 * 16 * 3, seed), np.uint8).reshape(16, 32, 3), version, scale)[8:]
        made.append(frames.Frame(version, scale, data[: len(data) // 2] if seed % 3 == 1 else data))
    for (_, _, seed), frame, picture in zip(plans, made, frames.draw_whole(made, 30, 16), strict=True):
        alone = mdec.blank_picture(30, 16)
        mdec.draw(bitstream.expand(frame.data, frame.version, frame.scale, 2), alone)
        assert picture is None if seed % 3 == 1 else np.array_equal(picture, alone)


def test_short_and_escaped_codes_give_the_same_picture():
    picture = np.frombuffer(noise(80 * 64 * 3), np.uint8).reshape(64, 80, 3)
    for scale in (1, 4, 20):
        drawn = mdec.blank_picture(80, 64), mdec.blank_picture(80, 64)
        for data, each in zip((encoder.encode(picture, scale)[0], bs(picture, 2, scale)[8:]), drawn, strict=True):
            assert mdec.draw(bitstream.expand(data, 2, scale, 20), each) == 20
        assert np.mean(drawn[0] == drawn[1]) > 0.9


def test_a_block_may_fill_its_last_coefficient_but_not_pass_it():
    for run, blocks in ((62, 6), (63, 0)):
        data = words((bits(0, 10) + escaped([(run, 5)])) * 6 + bits(0x1FF, 10))
        assert bitstream.expand(data, 2, 1, 1).blocks == blocks
    for count, blocks in ((63, 6), (64, 0)):
        assert bitstream.expand(words((bits(0, 10) + "110" * count + "10") * 6), 2, 1, 1).blocks == blocks


def test_each_coefficient_draws_its_cosine():
    for scale in (0, 8):
        for place in range(1, 64):
            grey, block = [scale << 10, spectra.END_OF_BLOCK], [scale << 10, place - 1 << 10 | 9]
            picture, spectrum = mdec.blank_picture(16, 16), np.zeros((8, 8))
            mdec.draw(np.array(grey * 2 + [*block, spectra.END_OF_BLOCK] * 4, np.uint16), picture)
            at = (ROWS[place], COLUMNS[place]) if scale else divmod(place, 8)
            spectrum[at] = 9 * (QUANTISER[at] if scale else 2)
            wanted = np.clip(128 + COSINES.T @ spectrum @ COSINES, 0, 255)
            assert np.abs(picture[8:, 8:, 1] - wanted).max() <= 0.51


def test_a_stored_table_may_give_any_code_any_role():
    table = code_tables.stored_table(bitstreams.ea_table()[8:])
    block = bits(0, 10) + "0000000100010" + "00000000000101000" + "10" + bits(0x0C09, 16) + "000001" + "110"
    levels = bitstream.expand(words(block * 6), 2, 1, 1, table=table).levels[:: spectra.STEP][1:9] & 0x3FF
    assert levels.tolist() == [0, 0x3FF, 3, 0, 0, 0, 9, 0x3FE]
