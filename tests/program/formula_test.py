#!/usr/bin/python3 -B
"""Formulas from outside: seeded random ones against Python's own arithmetic, and the echo."""

import itertools
import json
import math
import operator
import random
import subprocess
import unittest
from collections.abc import Callable
from typing import NamedTuple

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


class Bounded(NamedTuple):
    """A formula, Python's value of it, and how far from that another sound library may be."""
    text: str
    value: float
    error: float


# Each function, and a stretch that holds no pole or edge of it. Where it turns within an error's
# width, it is flat to far below one unit in the last place.
SMOOTH = {"sin": (-50, 50), "cos": (-50, 50), "tan": (-1.5, 1.5), "asin": (-0.99, 0.99),
          "acos": (-0.99, 0.99), "atan": (-50, 50), "sinh": (-9, 9), "cosh": (-9, 9), "tanh": (-9, 9),
          "exp": (-9, 9), "log": (0.01, 1e6), "log2": (0.01, 1e6), "log10": (0.01, 1e6)}
# In units in the last place: SLEEF promises 1, and glibc's manual lists at most 2 for these.
ULPS = 3


def applied(text: str, function: Callable[..., float], parts: list[Bounded], ulps: int) -> Bounded:
    """The parts' errors go through the function at their extremes, and its own is added."""
    value = function(*(part.value for part in parts))
    corners = itertools.product(*((part.value - part.error, part.value + part.error) for part in parts))
    spread = max(abs(function(*corner) - value) for corner in corners)
    # A spread that is computed has the function's error at both of its ends.
    own = ulps * math.ulp(value) * (3 if any(part.error for part in parts) else 1)
    return Bounded(text.format(*(part.text for part in parts)), value, spread + own)


def draw_smooth(dice: random.Random, point: dict[str, float], depth: int) -> Bounded:
    if depth == 0:
        name = dice.choice("xyz")
        return Bounded(name, point[name], 0)
    a = draw_smooth(dice, point, depth - 1)
    b = draw_smooth(dice, point, dice.randrange(depth))
    choices = [applied("({} + {})", operator.add, [a, b], 1), applied("({} * {})", operator.mul, [a, b], 1)]
    if 0.01 < a.value < 50 and abs(b.value) < 9:
        choices += [applied(shape, math.pow, [a, b], ULPS) for shape in ("({}**{})", "pow({}, {})")]
    if abs(a.value) > 0.01:
        choices += [applied("({}**-3)", lambda base: base**-3, [a], ULPS),
                    applied("atan2({}, {})", math.atan2, [a, b], ULPS)]
    choices += [applied(name + "({})", getattr(math, name), [a], ULPS)
                for name, (low, high) in SMOOTH.items() if low < a.value < high]
    return dice.choice(choices)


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

    def test_powers_and_transcendentals_agree_within_their_error(self) -> None:
        drawn = ""
        for seed in range(120):
            dice = random.Random(seed)
            point = {name: dice.uniform(-2, 3) for name in "xyz"}
            formula = draw_smooth(dice, point, dice.randint(1, 3))
            done = call("eval", "--formula", formula.text, "--", *map(repr, point.values()))
            self.assertLessEqual(abs(float(done.stdout or "nan") - formula.value), formula.error, formula.text)
            self.assertLess(formula.error, 1e-11 * max(1, abs(formula.value)), "the bound says too little")
            drawn += formula.text
        for name in [*SMOOTH, "pow", "atan2"]:
            self.assertIn(name + "(", drawn)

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
