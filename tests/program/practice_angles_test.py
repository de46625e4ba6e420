#!/usr/bin/env python3
"""Works the practice questions on QEA, the chains and QPSO from their text, without the engine."""

import math
import re
import unittest
from collections import Counter
from statistics import mean
from typing import Callable, Dict, List, Tuple, Union

from program import ProgramTest

COUNT = 300
NUMBER = r"-?\d+(?:\.\d+)?"
Answer = Union[float, str]
# The right answer, and where each slip leads, by the start of the slip's name.
Worked = Tuple[Answer, Dict[str, Answer]]


def find(pattern: str, text: str) -> str:
    """The one place that matches: none is a missing number, and two an ambiguous one."""
    (found,) = re.findall(pattern, text)
    return str(found)


def after(words: str, text: str) -> float:
    return float(find(f"{re.escape(words)}({NUMBER})", text))


def row(label: str, text: str) -> List[float]:
    return [float(cell) for cell in find(rf"(?m)^ +{re.escape(label)} +(.*)$", text).split()]


def chance(degrees: float) -> float:
    return math.sin(math.radians(degrees)) ** 2


def angles(text: str, misread: bool = False) -> List[float]:
    """In radians; `misread` takes each in the unit that it is not given in."""
    given = re.findall(f"[θφβ] = ({NUMBER})(°| rad)", text)
    return [math.radians(float(v)) if (unit == "°") != misread else float(v) for v, unit in given]


def rotate(text: str) -> Worked:
    place = int(after("Q-bit ", text)) - 1
    own, guide = (find(f" {name} = ([01]+) ", text)[place] for name in "xB")
    worse = (after("f(x) = ", text) < after("f(B) = ", text)) == ("maximising" in text)
    old = after("has θ = ", text)
    toward = after("Δθ = ", text) * (180 if guide == "1" else -180)
    new = old + toward if worse and own != guide else old
    asked: Callable[[float], float] = chance if "its P(1)" in text else float
    return asked(new), {
        "turned away": asked(old - toward), "turned toward x": asked(old - toward),
        "turned toward B": asked(old + toward), "turned where": asked(old + toward),
        "did not turn": asked(old), "took β": math.sqrt(chance(new)),
        "took α²": 1 - chance(new), "took α ": math.sqrt(1 - chance(new)),
        "took degrees": math.sin(new) ** 2}


def gate(text: str) -> Worked:
    low = after("ε = ", text)
    old = after("at θ = ", text)
    step = after("Δθ = ", text) * (1 if after("toward ", text) else -1)
    limit = 1 - low if step > 0 else low
    free = chance(old + step)

    def held(probability: float) -> float:
        return min(max(probability, low), 1 - low)

    return held(free), {
        "left out": free, "held it at the other": 1 - limit, "refused": chance(old),
        "held β": limit**2, "moved it": limit, "took α²": 1 - free, "took β": math.sqrt(free),
        "turned the wrong": held(chance(old - step)),
        "took degrees": held(math.sin(old + step) ** 2)}


def migrate(text: str) -> Worked:
    values, groups = row("f(B)", text), row("group", text)
    who = int(after("of individual ", text)) - 1
    near = [value for value, group in zip(values, groups) if group == groups[who]]
    shared = near if after("In generation ", text) % after("multiple of ", text) else values
    best, worst = (max, min) if "maximising" in text else (min, max)
    return best(shared), {"migrated globally": best(values), "migrated locally": best(near),
                          "kept": values[who], "shared the worst": worst(shared)}


def converge(text: str) -> Worked:
    table = [row(f"individual {who}", text) for who in (1, 2)]
    join = max if "C_max" in text else mean
    if "Prob(b)" in text:
        best = find("b = ([01]+)", text)
        each = [math.prod(p if bit == "1" else 1 - p for p, bit in zip(ps, best)) for ps in table]
    else:
        each = [mean(abs(1 - 2 * p) for p in ps) for ps in table]
    if "Does it stop" in text:
        gamma = after("γ = ", text)
        threshold = (1 - 2 * after("ε = ", text)) * gamma
        says = {True: "it stops", False: "it goes on"}
        return says[join(each) > threshold], {
            "held it against γ": says[join(each) > gamma],
            "took the mean": says[mean(each) > threshold],
            "took the highest": says[max(each) > threshold]}
    return join(each), {
        "took the mean": mean(each), "took the highest": max(each),
        "added the individuals": sum(each), "added the Q-bits": len(table[0]) * join(each),
        "took P(1) also": mean(map(math.prod, table)), "averaged P(1)": join(map(mean, table)),
        "averaged before": join(abs(1 - 2 * mean(ps)) for ps in table)}


def bloch(text: str) -> Worked:
    def part(polar: float, azimuth: float) -> float:
        point = {"x": math.sin(polar) * math.cos(azimuth), "y": math.sin(polar) * math.sin(azimuth),
                 "z": math.cos(polar)}
        return point[find("its (.) coordinate", text)]

    theta, phi = angles(text)
    right = math.pi / 2
    return part(theta, phi), {
        "took": part(*angles(text, misread=True)), "halved": part(theta / 2, phi),
        "measured": part(right - theta, phi), "swapped cos": part(theta, right - phi),
        "left out": part(right, phi), "swapped θ": part(phi, theta)}


def chains(text: str) -> Worked:
    formula = find(f"chain {after('on chain ', text):.0f} +c = (.*)", text)
    low, high = map(float, find(r"the box \[(.*)\]", text).split(","))

    def coordinate(given: List[float]) -> float:
        factors = [factor.split() for factor in formula.split("·")]
        return float(math.prod(getattr(math, f)(given["θφβ".index(name)]) for f, name in factors))

    def boxed(value: float) -> float:
        return low + (value + 1) / 2 * (high - low)

    c = coordinate(angles(text))
    return boxed(c), {
        "gave c": c, "took": boxed(coordinate(angles(text, misread=True))),
        "mapped": low + c * (high - low), "left out": c * (high - low) / 2,
        "scaled": boxed(2 * c), "lost": boxed(-c)}


def well(text: str) -> Worked:
    x, own, best, middle, alpha, r, draw = (after(f" {name} = ", text) for name in "xLGMαrU")
    side = {"plus": 1, "minus": -1}[find(r"the (\w+) sign", text)]
    centre = r * own + (1 - r) * best
    reach = side * alpha * math.log(1 / draw)
    step = reach * abs(middle - x)
    return centre + step, {
        "took log10": centre + step / math.log(10), "stepped to": centre - step,
        "stepped from": x + step, "left out": centre + step / alpha,
        "measured": centre + reach * abs(centre - x), "swapped": r * best + (1 - r) * own + step}


class WorkedFromTheText(ProgramTest):
    def agree(self, key: str, worked: Answer, text: str) -> None:
        if isinstance(worked, str):
            self.assertIn(worked, key, text)
        else:
            # Well within the tolerance, to leave the student room to round.
            room = 0.55 * after("to within ", text)
            self.assertAlmostEqual(float(key.rstrip("°")), worked, delta=room, msg=text)

    def check(self, topic: str, work: Callable[[str], Worked]) -> None:
        questions = self.json(f"practice {topic} --student test --count {COUNT}")
        self.assertEqual(len(questions), COUNT)
        named = set()
        for question in questions:
            text = question["question"]
            right, slips = work(text)
            self.agree(question["answer"], right, text)
            self.assertTrue(question["slips"], text)
            for slip in question["slips"]:
                (start,) = (start for start in slips if slip["name"].startswith(start))
                named.add(start)
                self.agree(slip["answer"], slips[start], f"{slip['name']}\n{text}")
                if not isinstance(right, str):
                    gap = abs(float(slips[start]) - right)
                    self.assertGreater(gap, 1.5 * after("to within ", text), text)
            lines = f"{text}\n{question['working']}".splitlines()
            self.assertLessEqual(len(lines), 16, text)
            self.assertLessEqual(max(map(len, lines)), 74, "\n".join(lines))
        answers = Counter(question["answer"] for question in questions)
        self.assertGreater(len(answers), 20)
        self.assertLess(max(answers.values()), COUNT / 3)
        self.assertGreaterEqual(len(named), 4)

    def test_rotate(self) -> None:
        self.check("rotate", rotate)

    def test_gate(self) -> None:
        self.check("gate", gate)

    def test_migrate(self) -> None:
        self.check("migrate", migrate)

    def test_converge(self) -> None:
        self.check("converge", converge)

    def test_bloch(self) -> None:
        self.check("bloch", bloch)

    def test_chains(self) -> None:
        self.check("chains", chains)

    def test_well(self) -> None:
        self.check("well", well)


if __name__ == "__main__":
    unittest.main()
