#!/usr/bin/env python3
"""The knapsack's repairs and the rotation table, from the command line."""

import unittest
from typing import Any

from program import ProgramTest

# A capacity of 10, and a P(1) that makes the one observation all ones or all zeros.
ITEMS = "run -a qea --items 4:4,3:9,5:10,2:1 --capacity 10 --set population=1 --generations 0"


class RepairAndTable(ProgramTest):
    def result(self, line: str) -> Any:
        return self.json(f"{line} --seed 1")

    def test_each_repair_takes_items_in_its_order(self) -> None:
        for repair, initial, packing in [
            ("ordered", 1, [0, 1, 1, 1]),
            ("ordered", 0, [1, 1, 0, 0]),
            ("greedy", 1, [0, 1, 1, 0]),
            ("greedy", 0, [0, 1, 1, 0]),
            ("drop", 0, [0, 0, 0, 0]),
        ]:
            result = self.result(f"{ITEMS} --repair {repair} --set initial={initial}")
            self.assertEqual(result["best_solution"], packing, repair)

    def test_the_default_table_typed_out_runs_alike(self) -> None:
        run = "run -a qea -p knapsack -d 150 --generations 60"
        plain = self.result(run)["best_solution"]
        typed = self.result(f"{run} --set table=0,0,0.01pi,0,-0.01pi,0,0,0")["best_solution"]
        self.assertEqual(typed, plain)
        self.assertNotEqual(self.result(f"{run} --set table=gqa")["best_solution"], plain)


if __name__ == "__main__":
    unittest.main()
