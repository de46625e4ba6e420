"""What the tests of the built program share."""

import json
import os
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from typing import Any, Callable

ROOT = Path.cwd()
QSCOPE = str((ROOT / "qscope").resolve())
FIXTURES = ROOT / "tests/sessions/fixtures/version-1"
DEMO = "-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --seed 1"


class ProgramTest(unittest.TestCase):
    """Each test has a folder of its own, which is also where the program autosaves."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.environment = {
            "PATH": f"{Path(QSCOPE).parent}:{os.environ['PATH']}",
            "HOME": scratch.name,
            "XDG_STATE_HOME": scratch.name,
            "LC_ALL": "C.UTF-8",
            "TERM": "xterm-256color",
        }

    def shell(self, line: str, code: int = 0) -> "subprocess.CompletedProcess[str]":
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", line], cwd=self.folder, env=self.environment,
            stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, code, f"{line}\n{done.stderr}")
        return done

    def json(self, arguments: str) -> Any:
        return json.loads(self.shell(f"qscope {arguments} --json").stdout)

    def wait_for(self, condition: Callable[[], Any], describe: Callable[[], str] = str) -> None:
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline, describe())
            time.sleep(0.01)

    def autosaves(self) -> "list[Path]":
        return sorted(self.folder.glob("qscope/autosave-*.json"))
