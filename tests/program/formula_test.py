#!/usr/bin/python3 -B
"""Formulas from outside: seeded random ones against Python's own arithmetic, and the echo."""

import json
import math
import random
import subprocess
import unittest

from program import QSCOPE, ROOT

NAMES = {"sqrt": math.sqrt, "floor": math.floor}


def call(*words: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run([QSCOPE, *words], capture_output=True, text=True, check=False)


def draw(dice: random.Random, depth: int) -> str:
    """Only operations that are exact everywhere, so the two must agree to the last bit."""
    if depth == 0:
        return dice.choice(["x", "y", "z", f"{dice.uniform(0.1, 9):.2f}"])
    shape = dice.choice(["{} + {}", "{} - {}", "{} * {}", "{} / {}", "({} - {})", "-{} * {}", "{} % {}",
                         "sqrt(abs({})) / {}", "max({}, {})", "floor({}) + {}", "({} < {} <= {})",
                         "({} if {} > {} else 0.5)"])
    return shape.format(*(draw(dice, depth - 1) for _ in range(3)))


class Formulas(unittest.TestCase):
    def test_random_formulas_agree_with_python(self) -> None:
        compared = 0
        for seed in range(150):
            dice = random.Random(seed)
            formula = draw(dice, dice.randint(1, 4))
            point = {name: dice.uniform(-5, 5) for name in "xyz"}
            try:
                expected = eval(formula, {**NAMES, **point})
            except ZeroDivisionError:
                continue
            done = call("eval", "--formula", formula, "--", *map(repr, point.values()))
            self.assertEqual(float(done.stdout or "nan"), expected, formula + done.stderr)
            compared += 1
        self.assertGreater(compared, 100)

    def test_the_reading_and_its_warning_are_shown(self) -> None:
        problem = ["--formula", "sum(2x² + y)", "--bounds", "−1:2"]
        for shown in (call("describe", *problem).stdout,
                      call("run", "-a", "de", "--generations", "1", *problem).stderr):
            self.assertIn("sum(2*x[i]^2 + x2 for i = 1:n)", shown)
            self.assertIn("y is only the second", shown)
        self.assertIn("y is only the second", call("eval", *problem, "--", "1", "2").stderr)

    def test_a_session_of_release_1_with_other_last_bits_opens_as_saved(self) -> None:
        done = call("run", "--resume", str(ROOT / "tests/program/rearranged-formula.json"), "--json")
        self.assertIn("Going on from the stored state", done.stderr)
        self.assertEqual(json.loads(done.stdout)["state_hash"], "158aa20ddf92cdac")


if __name__ == "__main__":
    unittest.main()
