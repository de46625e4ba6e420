#!/usr/bin/python3 -B
"""Compares a build with release 1 on seeded set-ups.

  release.py compare RELEASED NEW COUNT   runs both, and lists the set-ups that differ
  release.py sample RELEASED COUNT        prints the outputs that release_test.py keeps

Later releases may add JSON members and CSV columns, so only those of release 1 are compared.
"""

import csv
import hashlib
import json
import random
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ON_REALS = "eqts qts qea tpqea cqiea dcqiea tcqiea fcqiea qpso bqpso ga pso de abc cga random".split()
ON_BITS = "eqts qts qea tpqea cqiea ga cga random".split()
FUNCTIONS = ("abs sphere jason quadric ackley griewank rastrigin rosenbrock schwefel schwefel-2.22 "
             "inverted-rastrigin trid whitley step-rastrigin weierstrass").split()
FORMULAS = ["sum(xi^2 - 10*cos(2*pi*xi))", "sqrt(x1) - x2^2 + abs(x3)", "x1*x2 + sin(x3)^2"]
RESULT = "algorithm problem dimensions seed generations evaluations best_value best_solution stop_reason state_hash"
COLUMNS = "generation evaluations best mean convergence branch"

# The options that give release 1's run where a result has been corrected; see docs/upgrading.md.
AS_RELEASED: "dict[str, str]" = {
    "qea": "--set hold=turned",
    "tpqea": "--set hold=turned",
    "cqiea": "--set hold=turned",
    "eqts": "--set not_bits=ramp",
    "tcqiea": "--set start=circle",
    "fcqiea": "--set start=circle",
    "qpso": "--set count_outside=on",
}


def draw_problem(dice: random.Random, on_bits: bool) -> str:
    if on_bits:
        return dice.choice(["-p onemax -d 70", "-p trap -d 20", f"-p knapsack -d {dice.randint(5, 130)}",
                            "--items 6:11,7:12,8:13,9:14,3:2 --capacity 15"])
    if dice.random() < 0.15:
        return f"--formula '{dice.choice(FORMULAS)}' -d 3 --bounds -1:2" + dice.choice(["", " --maximize"])
    return f"-p {dice.choice(FUNCTIONS)} -d {dice.randint(2, 9)}"


def draw_value(dice: random.Random, parameter: "dict[str, Any]") -> str:
    if parameter["type"] == "switch":
        return dice.choice(["on", "off"])
    if parameter["type"] == "choice":
        return dice.choice(parameter["choices"])
    low = parameter["minimum"]
    if parameter["type"] == "integer":
        return str(dice.randint(low, min(parameter["maximum"], low + 6)))
    return f"{dice.uniform(low, min(parameter['maximum'], low + 0.5)):.3f}"


def draw_setup(released: str, number: int) -> str:
    """The methods take turns, and the rest is drawn from the number."""
    dice = random.Random(number)
    method = ON_REALS[number % len(ON_REALS)]
    words = ["-a", method, draw_problem(dice, method in ON_BITS and dice.random() < 0.5)]
    described = json.loads(subprocess.check_output([released, "describe", "-a", method, "--json"]))
    for parameter in described["parameters"]:
        if parameter["name"] == "population":
            words.append(f"--set population={dice.randint(8, 12)}")
        elif dice.random() < 0.3:
            words.append(f"--set {parameter['name']}={draw_value(dice, parameter)}")
    words.append(dice.choice(["", "--target none", f"--evaluations {dice.randint(50, 400)}"]))
    return " ".join([word for word in words if word] + [f"--seed {number}"])


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]


class Program:
    def __init__(self, path: str, folder: Path, is_release: bool) -> None:
        self.path = str(Path(path).resolve())
        self.folder = folder
        self.is_release = is_release

    def call(self, line: str) -> "subprocess.CompletedProcess[str]":
        return subprocess.run([self.path, *shlex.split(line)], cwd=self.folder, capture_output=True,
                              text=True, check=False)

    def result(self, line: str) -> "dict[str, Any]":
        done = self.call(f"run {line} --json")
        if done.returncode != 0:
            return {"exit code": done.returncode}
        result = json.loads(done.stdout)
        return {name: result[name] for name in RESULT.split()}

    def observe(self, setup: str, trace_members: "list[str] | None" = None) -> "dict[str, Any]":
        """A run's result, trace and curves, and the result of going on from its session."""
        if not self.is_release:
            setup += " " + AS_RELEASED.get(setup.split()[1], "")
        result = self.result(f"{setup} --generations 8 --save run.json --trace trace.jsonl --events all")
        if "exit code" in result:
            return {"result": result}
        lines = [json.loads(line) for line in (self.folder / "trace.jsonl").read_text().splitlines()]
        members = trace_members or list(lines[0])
        rows = csv.DictReader(self.call("export run.json --csv -").stdout.splitlines())
        return {"result": result,
                "trace members": members,
                "trace": digest([[line.get(name) for name in members] for line in lines]),
                "csv": digest([[row[name] for name in COLUMNS.split()] for row in rows]),
                "resumed": self.resume()}

    def resume(self) -> "dict[str, Any]":
        return self.result("--resume run.json --generations 30")


def compare(released: Program, new: Program, count: int) -> int:
    differing = refused = 0
    for number in range(count):
        setup = draw_setup(released.path, number)
        old = released.observe(setup)
        refused += "resumed" not in old
        # Both work in one folder, so this goes on from the session that the release saved.
        crossed = "resumed" not in old or new.resume() == old["resumed"]
        now = new.observe(setup, old.get("trace members"))
        faults = [part for part in old if old[part] != now.get(part)] + ["its session"] * (not crossed)
        if faults:
            differing += 1
            print(f"{setup}: {', '.join(faults)}")
    print(f"{count} set-ups, {refused} of them refused by the release; {differing} differ")
    return 1 if differing else 0


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        released = Program(sys.argv[2], Path(folder), is_release=True)
        count = int(sys.argv[-1])
        if sys.argv[1] == "compare":
            return compare(released, Program(sys.argv[3], Path(folder), is_release=False), count)
        for number in range(count):
            setup = draw_setup(released.path, number)
            print(json.dumps({"setup": setup, "outputs": released.observe(setup)}))
    return 0


if __name__ == "__main__":
    sys.exit(main())
