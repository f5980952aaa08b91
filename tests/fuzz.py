"""Damages every format's samples, then opens, walks and exports them. Only `psxformats.Error` may escape.

NUMBA_BOUNDSCHECK=1 NUMBA_CACHE_DIR=.venv/numba-boundscheck python -m tests.fuzz --seed 1 --minutes 30
"""

import argparse
import contextlib
import functools
import itertools
import random
import resource
import signal
import sys
import tempfile
import time
import traceback
from dataclasses import replace
from pathlib import Path

import pytest

import psxformats
from psxformats.describe.fields import field_tree
from psxformats.engine import Engine
from psxformats.extraction.run import extract
from tests import samples
from tests.support.damage import damaged

LIMITS = psxformats.Limits(members=3000, unpacked_bytes=1 << 24, extracted_bytes=1 << 26, pixels=1 << 21)
SECONDS_FOR_A_CASE = 40


class HangError(BaseException):
    pass


@functools.cache
def variants(key):
    try:
        return samples.built(key)
    except pytest.skip.Exception:
        return []


@contextlib.contextmanager
def refusal_allowed():
    try:
        yield
    except psxformats.Error as error:
        assert error.file and error.cause, "an error must name its file and cause"


def run_case(key, chance, folder):
    if not variants(key):
        return
    sample = chance.choice(variants(key))
    if sample.companions and chance.random() < 0.4:
        name = chance.choice(sorted(sample.companions))
        sample = replace(sample, companions=sample.companions | {name: damaged(sample.companions[name], chance)})
    else:
        sample = replace(sample, data=damaged(sample.data, chance))
    path, format = sample.write(folder / "in"), chance.choice((None, samples.BUILDERS[key][0]))
    options = psxformats.Options(limits=LIMITS, jobs=1, to=chance.choice(((), (), ("flac", "obj", "mkv"))))
    with refusal_allowed():
        extract(Engine(options), path, folder / "out", False, format, False, lambda share: None)
    with refusal_allowed(), psxformats.open(path, format, options=options) as asset:
        field_tree(asset, 8)
        for inner in itertools.islice(asset.walk(), 50):
            repr(inner)
        asset.to_bytes()
    if chance.random() < 0.2:
        with refusal_allowed():
            psxformats.validate(path, options=options)


def hang(*_):
    raise HangError


def fuzz(seed, cases, deadline, only):
    """Returns one report for each place that failed."""
    keys, failures = [key for key in sorted(samples.BUILDERS) if only in key], {}
    signal.signal(signal.SIGALRM, hang)
    for number in cases:
        if time.monotonic() > deadline:
            break
        key = keys[number % len(keys)]
        signal.alarm(SECONDS_FOR_A_CASE)
        try:
            with tempfile.TemporaryDirectory() as folder:
                run_case(key, random.Random(f"{seed} {key} {number // len(keys)}"), Path(folder))
        except (Exception, HangError) as error:
            place = type(error), *traceback.extract_tb(error.__traceback__)[-1][:2]
            if place not in failures:
                failures[place] = (
                    f"--seed {seed} --only {key} --round {number // len(keys)}\n{traceback.format_exc(-6)}"
                )
                print(failures[place], flush=True)
        signal.alarm(0)
    print(f"{number + 1} cases, {len(failures)} kinds of fault")
    return failures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", default="0")
    parser.add_argument("--minutes", type=float, default=float("inf"))
    parser.add_argument("--rounds", type=int, help="stop after this many cases for each sample")
    parser.add_argument("--round", type=int, help="run this round alone")
    parser.add_argument("--only", default="", help="samples whose name holds this")
    arguments = parser.parse_args()
    resource.setrlimit(resource.RLIMIT_DATA, (4 << 30, 4 << 30))
    samples.load_all()
    count = sum(arguments.only in key for key in samples.BUILDERS)
    cases = range(count * (arguments.rounds or 10**9))
    if arguments.round is not None:
        cases = range(count * arguments.round, count * (arguments.round + 1))
    sys.exit(bool(fuzz(arguments.seed, cases, time.monotonic() + arguments.minutes * 60, arguments.only)))


if __name__ == "__main__":
    main()
