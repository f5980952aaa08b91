import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# The tests must neither read nor change the user's own cache and schemas.
os.environ.setdefault("PSXFORMATS_CACHE_DIR", str(Path(tempfile.gettempdir()) / "psxformats-test-cache"))
os.environ["XDG_CONFIG_HOME"] = str(Path(tempfile.gettempdir()) / "psxformats-test-config")
os.environ.pop("PSXFORMATS_SCHEMA_PATH", None)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
pytest.register_assert_rewrite("tests.support", "tests.samples")


@pytest.fixture
def run(capsys):
    """Runs the command line in this process."""
    from psxformats.cli import main
    from tests.support.command import Result

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Result(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def schema(tmp_path):
    """Loads a schema from its text."""
    import psxformats

    def load(text, name="sample.ksy"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return psxformats.load_schema(tmp_path / name)

    return load
