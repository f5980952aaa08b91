import os
import shutil
import subprocess
import sys

import pytest

from tests.builders.rip import game

MEGABYTE = 10**6


@pytest.mark.skipif(sys.platform != "linux", reason="other systems count memory in other units")
@pytest.mark.parametrize("command", [["validate"], ["extract", "-o", "out/files"]])
def test_a_700_mb_image_takes_at_most_400_mb(command, tmp_path):
    sheet = game().write(tmp_path)
    os.truncate(tmp_path / "game.bin", 700 * MEGABYTE // 2352 * 2352)
    # The peak in /proc starts anew with the program; that of getrusage would include this process's.
    script = (
        "import atexit, psxformats.cli\n"
        "atexit.register(lambda: print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0]))\n"
        "psxformats.cli.main()"
    )
    arguments = [sys.executable, "-c", script, command[0], sheet, *command[1:]]
    done = subprocess.run(arguments, cwd=tmp_path, capture_output=True, text=True, check=True)
    shutil.rmtree(tmp_path / "out", ignore_errors=True)
    assert int(done.stdout.split()[-1]) * 1024 < 400 * MEGABYTE
