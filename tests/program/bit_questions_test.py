#!/usr/bin/env python3
"""Works the practice questions on bits from their texts alone, in exact fractions."""

import re
import unittest
from fractions import Fraction
from typing import Callable, Union

from program import ProgramTest

COUNT = 300
Answer = Union[str, Fraction]  # bits, or a number


def find(pattern: str, text: str) -> "tuple[str, ...]":
    match = re.search(pattern, text, re.MULTILINE)
    assert match is not None, f"no {pattern} in\n{text}"
    return match.groups()


def row(label: str, text: str) -> "list[Fraction]":
    """The numbers of a table's row."""
    cells = find(rf"^  {re.escape(label)} (.*)$", text)[0].split()
    return [Fraction(cell) for cell in cells if cell != "sign"]


def spelled(bits: "list[Fraction]") -> str:
    return "".join(str(bit) for bit in bits)


def signed(bits: "list[Fraction]", weights: "list[Fraction]") -> Fraction:
    size = sum((bit * weight for bit, weight in zip(bits[1:], weights)), Fraction(0))
    return -size if bits[0] else size


def box(text: str) -> "list[Fraction]":
    return [Fraction(bound) for bound in find(r"\[(\S+), (\S+)\]", text)]


def measure(text: str) -> Answer:
    draws = row("U", text)
    if "β" not in text:
        return "".join("01"[draw < chance] for draw, chance in zip(draws, row("P(1)", text)))
    by_beta = "".join("01"[draw < beta**2] for draw, beta in zip(draws, row("β", text)))
    by_alpha = "".join("01"[draw < 1 - alpha**2] for draw, alpha in zip(draws, row("α", text)))
    assert by_beta == by_alpha, text
    return by_beta


def sign_magnitude(text: str) -> Answer:
    return sum(box(text)) / Fraction(2) + signed(row("bit", text), row("weight", text))


def gray(text: str) -> Answer:
    code = find(r"^  Gray code +([01]+)", text)[0]
    reflected = [""]
    for _ in code:
        reflected = ["0" + word for word in reflected] + ["1" + word for word in reflected[::-1]]
    lower, upper = box(text)
    return lower + (upper - lower) * reflected.index(code) / (len(reflected) - 1)


def repair(text: str) -> Answer:
    bits = row("bit", text)
    weights = row("weight", text)
    lower, upper = box(text)
    picks = find(r"by weight: (.*)\.$", text)[0].split(", ")
    while not lower <= signed(bits, weights) <= upper:
        bits[1 + weights.index(Fraction(picks.pop(0)))] = Fraction(0)
    return spelled(bits)


def knapsack(text: str) -> Answer:
    bits = row("bit", text)
    weights = row("weight", text)
    capacity = int(find(r"at most (\d+)", text)[0])
    outs, ins = ([int(item) - 1 for item in picks.split()]
                 for picks in find(r"Out:([ \d]+)In:([ \d]+)", text))

    def load() -> Fraction:
        return sum((bit * weight for bit, weight in zip(bits, weights)), Fraction(0))

    while load() > capacity:
        bits[outs.pop(0)] = Fraction(0)
    while load() + weights[ins[0]] <= capacity:
        bits[ins.pop(0)] = Fraction(1)
    return spelled(bits)


def tabu(text: str) -> Answer:
    table = re.findall(r"solution \d ([ 01]+) f = (\S+)", text)
    ranked = sorted(((Fraction(value), bits.split()) for bits, value in table),
                    reverse="maximising" in text)
    assert ranked[0][0] != ranked[1][0] and ranked[-1][0] != ranked[-2][0], text
    where = int(find(r"of Q-bit (\d)", text)[0]) - 1
    pull = int(ranked[0][1][where]) - int(ranked[-1][1][where])
    moved = row("P(1)", text)[where] + pull * Fraction(find(r"μ = (0\.\d+)", text)[0])
    return min(Fraction(1), max(Fraction(0), moved))


def stuck(text: str) -> Answer:
    limit = int(find(r"η = (\d)", text)[0])
    first, start = find(r"After generation (\d+) the counter is (\d)", text)
    last = find(r"(?:after|check of) generation (\d+)", text)[0]
    assert row("generation", text) == list(range(int(first), int(last) + 1)), text
    counter = int(start)
    fires = False
    bests = row("best", text)
    for earlier, best in zip(bests, bests[1:]):
        counter = counter + 1 if best == earlier else 0
        fires = counter == limit
        counter %= limit
    if "P(1)" not in text:
        return Fraction(counter)
    chance = Fraction(find(r"P\(1\) = (\d\.\d+)", text)[0])
    return 1 - chance if fires else chance


def copy(text: str) -> Answer:
    weights = row("weight", text)
    matrix = [row(name, text) for name in ("x1", "x2", "x3")]
    before = sum((signed(bits, weights) ** 2 for bits in matrix), Fraction(0))
    source, target = find(r"copies the (.*) over the (.*)\.$", text)
    if source.startswith("row"):
        matrix[int(target[-1]) - 1] = matrix[int(source[-1]) - 1]
    else:
        names = ["sign column"] + [f"column of weight {weight}" for weight in weights]
        for bits in matrix:
            bits[names.index(target)] = bits[names.index(source)]
    return min(before, sum((signed(bits, weights) ** 2 for bits in matrix), Fraction(0)))


def cliff(text: str) -> Answer:
    weights = row("weight", text)
    way, step = find(r"(raises|lowers) x\d by one lowest bit, (\S+),", text)
    x = signed(row("bit", text), weights) + Fraction(step) * (1 if way == "raises" else -1)
    assert x != 0, text  # which has two codes
    return "01"[x < 0] + "".join(str(abs(x) // weight % 2) for weight in weights)


WORKERS: "dict[str, Callable[[str], Answer]]" = {
    "measure": measure, "sign-magnitude": sign_magnitude, "gray": gray, "repair": repair,
    "knapsack": knapsack, "tabu": tabu, "stuck": stuck, "copy": copy, "cliff": cliff}


class BitQuestions(ProgramTest):
    def test_the_text_alone_leads_to_the_marked_answer(self) -> None:
        for topic, work in WORKERS.items():
            with self.subTest(topic):
                questions = self.json(f"practice {topic} --student test --count {COUNT}")
                self.assertEqual(len(questions), COUNT)
                for question in questions:
                    worked = work(question["question"])
                    read = type(worked)
                    self.assertEqual(worked, read(question["answer"]), question["question"])
                    slips = [read(slip["answer"]) for slip in question["slips"]]
                    self.assertTrue(slips, question["question"])
                    self.assertNotIn(worked, slips, question["question"])
                different = len({question["question"] for question in questions})
                self.assertGreater(different, COUNT // 5)


if __name__ == "__main__":
    unittest.main()
