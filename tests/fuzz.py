"""Damages every format's samples, then opens, walks and exports them. Only `psxformats.Error` may escape.

NUMBA_BOUNDSCHECK=1 NUMBA_CACHE_DIR=.venv/numba-boundscheck python -m tests.fuzz --seed 1 --minutes 30
"""

import argparse
import contextlib
import functools
import itertools
import os
import random
import resource
import signal
import sys
import tempfile
import time
import traceback
from concurrent.futures import ProcessPoolExecutor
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


def fuzz(keys, seed, rounds, seconds):
    """Returns how many cases ran, and one report for each place that failed."""
    resource.setrlimit(resource.RLIMIT_DATA, (4 << 30, 4 << 30))
    signal.signal(signal.SIGALRM, hang)
    samples.load_all()
    deadline, count, failures = time.monotonic() + seconds, 0, {}
    for round, key in ((round, key) for round in rounds for key in keys):
        if time.monotonic() > deadline:
            break
        count += 1
        signal.alarm(SECONDS_FOR_A_CASE)
        try:
            with tempfile.TemporaryDirectory() as folder:
                run_case(key, random.Random(f"{seed} {key} {round}"), Path(folder))
        except (Exception, HangError) as error:
            place = type(error).__name__, *traceback.extract_tb(error.__traceback__)[-1][:2]
            if place not in failures:
                failures[place] = f"--seed {seed} --only {key} --round {round}\n{traceback.format_exc(-6)}"
                print(failures[place], flush=True)
        signal.alarm(0)
    return count, failures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", default="0")
    parser.add_argument("--minutes", type=float, default=float("inf"))
    parser.add_argument("--rounds", type=int, help="stop after this many cases for each sample")
    parser.add_argument("--round", type=int, help="run this round alone")
    parser.add_argument("--only", default="", help="samples whose name holds this")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    samples.load_all()
    keys = [key for key in sorted(samples.BUILDERS) if arguments.only in key]
    if not keys:
        parser.error(f"no sample's name holds {arguments.only!r}")
    rounds = range(arguments.rounds or 10**9) if arguments.round is None else [arguments.round]
    work = functools.partial(fuzz, seed=arguments.seed, rounds=rounds, seconds=arguments.minutes * 60)
    jobs = min(arguments.jobs, len(keys))
    with ProcessPoolExecutor(jobs) as pool:
        counts, failures = zip(*pool.map(work, (keys[job::jobs] for job in range(jobs))), strict=True)
    places = set().union(*failures)
    print(f"{sum(counts)} cases, {len(places)} kinds of fault")
    sys.exit(bool(places))


if __name__ == "__main__":
    main()
