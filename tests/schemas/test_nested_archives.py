"""What the samples alone do not show of archives in several files, on discs and inside each other."""

import gzip

import pytest

import psxformats
from tests import samples
from tests.builders import cd, compression
from tests.builders.content import padded, prose
from tests.builders.dot1 import dot1
from tests.builders.tim import tim
from tests.samples.archive.disc_directories import xenogears

samples.load_all()
# Each sample, and the file that holds its data.
PAIRS = {
    "ace_combat_3_bph-data_or_grouped_streams": "ACE.BPB",
    "alone_in_the_dark_fat-levels": "DATA.BIN",
    "ape_escape_hed-loose_or_on_its_disc": "KKIIDDZZ.DAT",
    "baseball_2000_toc-hog": "HOG.DAT",
    "blaster_master_idx-with_unused_slots": "SEQ.DAT",
    "blasto_lfs-both_end_markers": "BLASTO.DAT",
    "croc_dir-crocfile": "CROCFILE.1",
    "klonoa_idx-folders_and_forced_offsets": "FILE.BIN",
    "lightspan_toc-chains": "CD.DAT",
    "mtv_music_generator_ind-long_names": "ECTS.WAD",
    "parasite_eve_2_hed-stage_0": "STAGE0.CDF",
    "power_spike_idx-huge": "GAME.HUG",
    "threads_of_fate_hed-demo": "DEWPRISM.IMG",
    "viewpoint_dir-six_bit_names": "VIEW.DAT",
    "yakata_cdrtbl-with_or_without_folders": "CD.IMG",
}


@pytest.mark.parametrize(("key", "data"), PAIRS.items())
def test_pair_opens_from_its_data_and_names_it_when_missing(key, data, tmp_path):
    sample = samples.built(key)[0]
    index = sample.write(tmp_path)
    with psxformats.open(tmp_path / data) as asset:
        sample.verify(asset)
    (tmp_path / data).unlink()
    with pytest.raises(psxformats.Error, match=data):
        psxformats.open(index)


def test_hidden_files_join_those_of_the_file_system():
    disc, members = xenogears()
    disc.add(b"BOOT = cdrom:\\SLUS_006.64;1\r\n", "SYSTEM.CNF")
    assert {member.path for member in psxformats.parse(disc.bin()).members} == {"SYSTEM.CNF", *members}


def test_movie_inside_an_archive_keeps_its_sound(tmp_path):
    sample = samples.built("mgs_zmovie-movies_with_sound")[0]
    with psxformats.open(sample.write(tmp_path)) as asset:
        assert (len(list(asset["0000"].frames())), len(asset["0000"].audio)) == (3, 1)


def test_wrong_checksum_is_reported_for_its_member_alone(tmp_path):
    sample = samples.built("power_spike_idx-huge")[0]
    sample.companions["GAME.HUG"] = b"?" + sample.companions["GAME.HUG"][1:]
    with psxformats.open(sample.write(tmp_path)) as asset:
        with pytest.raises(psxformats.Error, match=r"FONT\.DAT.*sum32"):
            asset.members[0].read()
        assert asset.members[1].read() == sample.members[asset.members[1].path]


def test_packed_members_of_an_offset_table_are_found():
    picture, (rgba,) = tim(8, 32, 20)
    table, _ = dot1([compression.horned_owl_lz(picture), padded(gzip.compress(prose(900)), cd.SECTOR)])
    asset = psxformats.parse(table)
    assert (asset["0000"][0].to_rgba() == rgba).all()
    assert asset["0001"].members[0].read() == prose(900)
