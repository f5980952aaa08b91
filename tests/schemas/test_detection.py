"""Detection across the whole catalogue: what it must not claim, and how much it finds with no name."""

import contextlib

import pytest

import psxformats
from psxformats.engine import Engine
from tests import samples
from tests.builders import nothing
from tests.support.outside import corpus

INPUTS = 10_000
LISTINGS = Engine().catalogue.listings


def claims(data):
    return [match.format.id for match in psxformats.identify(data) if match.confidence != "guess"]


@pytest.mark.no_kernels
@pytest.mark.parametrize("kind", nothing.KINDS, ids=lambda kind: kind.__name__)
def test_nothing_is_taken_for_something(kind):
    found = {seed: claims(nothing.nothing(kind, seed)) for seed in range(-(-INPUTS // len(nothing.KINDS)))}
    assert {seed: formats for seed, formats in found.items() if formats} == {}


@pytest.mark.no_kernels
def test_no_corpus_file_is_taken_for_a_game_format():
    wrong = {}
    for path in sorted(path for path in corpus().rglob("*") if path.is_file()):
        data = path.read_bytes()
        matches = psxformats.identify(data, path.name)
        ids = {match.format.id for match in matches if match.confidence != "guess"}
        if matches and not ids:
            # A guess is accepted where the name supports it.
            with contextlib.suppress(psxformats.Error):
                ids.add(psxformats.parse(data, path.name).format.id)
        if any(is_game_format(id) and not (id == "rnc" and data.startswith(b"RNC")) for id in ids):
            wrong[path.relative_to(corpus()).as_posix()] = ids
    assert wrong == {}


def is_game_format(id):
    return LISTINGS[id].family in ("archive", "compression")


@pytest.mark.no_kernels
def test_most_archives_are_found_with_no_name():
    samples.load_all()
    found, missed = 0, []
    for key, (format, _) in sorted(samples.BUILDERS.items()):
        listing = Engine().catalogue.listing(format)
        for each in samples.built(key) if listing.family == "archive" else ():
            if each.companions or each.inside:
                continue
            best = claims(each.data)[:1]
            if best and best[0] in (listing.id, *each.same_as):
                found += 1
            else:
                missed.append(key)
    assert found >= 0.95 * (found + len(missed)), missed
