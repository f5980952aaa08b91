"""Every format, on its samples."""

from dataclasses import replace

import pytest

import psxformats
from psxformats.detect.catalogue import schema_files
from psxformats.engine import Engine
from psxschemas import FOLDER
from tests import samples

IMPORT_ERRORS = samples.load_all()
CATALOGUE = Engine().catalogue
each_sample = pytest.mark.parametrize("key", sorted(samples.BUILDERS))


def test_every_sample_module_loads():
    assert IMPORT_ERRORS == []


def test_every_schema_loads_and_is_named_after_its_id():
    listed = {listing.path: listing.id for listing in CATALOGUE.listings.values()}
    for path in schema_files(FOLDER):
        assert path in listed, "it does not load, or another schema has its id"
        assert path.rpartition(".")[0].endswith(listed[path])


def test_every_format_has_a_sample():
    known = {id for listing in CATALOGUE.listings.values() for id in (listing.id, *listing.covers)}
    assert known == {format for format, _ in samples.BUILDERS.values()}


@each_sample
def test_sample_is_read(key, tmp_path):
    format = samples.BUILDERS[key][0]
    for number, sample in enumerate(samples.built(key)):
        with psxformats.open(sample.write(tmp_path / str(number)), format) as asset:
            sample.verify(asset)


@each_sample
def test_sample_is_detected(key, tmp_path):
    wanted = CATALOGUE.listing(samples.BUILDERS[key][0]).id
    for number, sample in enumerate(samples.built(key)):
        if sample.found_by == "never":
            assert not CATALOGUE.listing(wanted).signatures, "a format with a signature can be detected"
            continue
        is_anonymous = sample.found_by == "data" and not (sample.companions or sample.inside)
        with psxformats.open(sample.write(tmp_path / str(number), "UNNAMED" if is_anonymous else None)) as asset:
            assert asset.format.id in (wanted, *sample.same_as), f"variant {number}"
            (sample if asset.format.id == wanted else replace(sample, fields=None, check=lambda _: None)).verify(asset)
