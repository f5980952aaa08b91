"""A sample of every format, with what must come out of it. `tests/schemas/test_catalogue.py` checks them all.

Every module below this package is imported. Builders follow a format's public description, never its schema.
"""

import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

import psxformats
from tests.support.measure import psnr

BUILDERS = {}


@dataclass
class Sample:
    data: bytes
    name: str = "SAMPLE"
    # Other files in its folder.
    companions: dict[str, bytes] = field(default_factory=dict)
    # Where the format is a member of `data`, such as a file on a disc: its path there.
    inside: str = ""
    # "data" if the bytes and companions suffice, "name" if it needs its name, "never" if only `format=` opens it.
    found_by: str = "data"
    # The other formats that detection may choose, because their layout is the same for this sample.
    same_as: tuple[str, ...] = ()
    # What must come out. `members` are all of them, by path; a value of None is not compared.
    members: dict[str, bytes | None] | None = None
    fields: dict[str, object] | None = None
    rgba: np.ndarray | None = None
    pcm: np.ndarray | None = None
    sample_rate: int | None = None
    loop: tuple[int, int] | None = None
    frames: list[np.ndarray] | None = None
    # For lossy `rgba` and `frames`, in dB.
    min_psnr: float = np.inf
    check: Callable[[psxformats.Asset], None] | None = None

    def write(self, folder, name=None):
        folder.mkdir(parents=True, exist_ok=True)
        for file, data in (self.companions | {name or self.name: self.data}).items():
            (folder / file).write_bytes(data)
        return folder / (name or self.name) / self.inside

    def verify(self, asset):
        expectations = (self.members, self.fields, self.rgba, self.pcm, self.frames, self.check)
        assert any(each is not None for each in expectations), "the sample expects nothing"
        if self.members is not None:
            assert sorted(member.path for member in asset.members) == sorted(self.members)
            for member in asset.members:
                assert self.members[member.path] in (None, member.read()), member.path
        for path, value in (self.fields or {}).items():
            assert field_at(asset.fields, path) == value, path
        if self.rgba is not None:
            assert asset.to_rgba().shape == self.rgba.shape
            assert psnr(asset.to_rgba(), self.rgba) >= self.min_psnr
        if self.pcm is not None:
            np.testing.assert_array_equal(asset.to_pcm(), self.pcm.reshape(len(self.pcm), -1))
            assert (asset.sample_rate, asset.loop) == (self.sample_rate, self.loop)
        if self.frames is not None:
            for frame, wanted in zip(asset.frames(), self.frames, strict=True):
                assert frame.shape == wanted.shape
                assert psnr(frame, wanted) >= self.min_psnr
        if self.check:
            self.check(asset)
        assert [problem for problem in asset.problems if not problem.harmless] == []


def field_at(fields, path):
    """`files.0.name`"""
    for step in path.split("."):
        fields = fields[int(step)] if step.isdigit() else getattr(fields, step)
    return fields


def sample(format):
    """Marks a function that returns a `Sample` of this format, or yields one for each variant."""

    def register(build):
        key = f"{format}-{build.__name__}"
        assert key not in BUILDERS, f"two samples are called {key}"
        BUILDERS[key] = format, build
        return build

    return register


def built(key):
    result = BUILDERS[key][1]()
    return [result] if isinstance(result, Sample) else list(result)


def load_all():
    """Returns the errors of modules that fail, so that one of them does not stop every other test."""
    errors = []
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        try:
            importlib.import_module(module.name)
        except Exception as error:
            errors.append(f"{module.name}: {error!r}")
    return errors
