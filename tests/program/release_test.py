#!/usr/bin/python3 -B
"""A sample of release 1's outputs, which every later build must give too. Never renew it."""

import json
import sys
import unittest

sys.path.insert(0, "tests/program")
from program import QSCOPE, ROOT, ProgramTest
from release import Program


class Release(ProgramTest):
    def test_results_traces_curves_and_resumed_runs_are_those_of_release_1(self) -> None:
        program = Program(QSCOPE, self.folder, is_release=False)
        samples = [json.loads(line) for line in (ROOT / "tests/program/release-1.jsonl").read_text().splitlines()]
        self.assertEqual(len(samples), 64)
        for sample in samples:
            with self.subTest(sample["setup"]):
                outputs = sample["outputs"]
                self.assertEqual(program.observe(sample["setup"], outputs.get("trace members")), outputs)


unittest.main()
