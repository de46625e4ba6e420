#!/usr/bin/env python3
"""run --credit, against a tally of the trace that shares no code with it."""

import json
import unittest
from collections import Counter, defaultdict

from program import DEMO, FIXTURES, ProgramTest

# The kinds of event that each stand for one objective call.
CALLS = ("evaluate", "entangle", "search", "nudge", "select")


class CreditTest(ProgramTest):
    def check_against_trace(self, setup: str) -> None:
        result = self.json(f"run {setup} --credit --trace t.jsonl --events best,{','.join(CALLS)}")
        lines = [json.loads(line) for line in (self.folder / "t.jsonl").read_text().splitlines()]
        calls: "Counter[str]" = Counter()
        bests: "Counter[str]" = Counter()
        gains: "dict[str, float]" = defaultdict(float)
        opening = None
        for line in lines:
            moved: "dict[str, float]" = defaultdict(float)
            for event in line["events"]:
                phase = event["phase"]
                calls[phase] += event["kind"] in CALLS
                if event["kind"] != "best":
                    continue
                bests[phase] += 1
                opening = opening or (line["generation"], phase)
                if opening != (line["generation"], phase):
                    moved[phase] += abs(event.get("after", 0) - event.get("before", 0))
            for phase, distance in moved.items():
                gains[phase] += distance / sum(moved.values())
        self.assertEqual(sum(row["evaluations"] for row in result["credit"]), result["evaluations"])
        self.assertLessEqual(set(bests), {row["phase"] for row in result["credit"]})
        for row in result["credit"]:
            phase = row["phase"]
            self.assertEqual(row["evaluations"], calls[phase], phase)
            self.assertEqual(row["improvements"], bests[phase], phase)
            self.assertAlmostEqual(row["gain"], gains[phase] / (sum(gains.values()) or 1), msg=phase)

    def test_every_method_agrees_with_its_trace(self) -> None:
        for method in self.json("list algorithms"):
            problems = [problem for problem in ("rastrigin -d 3 --shift 1", "knapsack -d 30")
                        if self.shell(f"qscope run -a {method['name']} -p {problem} --generations 1"
                                      " || true").stdout]
            self.assertTrue(problems, method["name"])
            for problem in problems:
                with self.subTest(method=method["name"], problem=problem):
                    self.check_against_trace(f"-a {method['name']} -p {problem} --seed 2 "
                                             "--generations 12 --target none")

    def test_a_long_run_and_one_cut_inside_a_phase(self) -> None:
        self.check_against_trace(f"{DEMO} --set population=3 --generations 300 --target none")
        self.check_against_trace(f"{DEMO} --evaluations 777")

    def test_a_resumed_run_is_credited_whole(self) -> None:
        self.shell(f"qscope run {DEMO} --generations 5 --save s.json")
        self.assertEqual(self.json("run --resume s.json --generations 20 --credit"),
                         self.json(f"run {DEMO} --generations 20 --credit"))

    def test_a_run_that_does_not_replay_is_refused(self) -> None:
        done = self.shell(f"qscope run --resume {FIXTURES}/replay-differs.json --credit", code=1)
        self.assertIn("no credit", done.stderr)
        self.assertIn("best value", done.stdout)


if __name__ == "__main__":
    unittest.main()
