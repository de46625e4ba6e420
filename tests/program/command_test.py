#!/usr/bin/python3 -B
"""A user's program as the objective: its values, its failures, and leave to run it."""

import json
import os
import signal
import subprocess
import sys
import unittest

import jsonschema

sys.path.insert(0, "tests/program")
from program import QSCOPE, ROOT, ProgramTest

# The sum of whole numbers. It notes each start and call, and does TROUBLE at its 25th call.
SCRIPT = """echo $$ >> starts
calls=0
while read -r point; do
  calls=$((calls + 1))
  if [ $calls = 25 ]; then TROUBLE; fi
  echo "$point" >> calls
  sum=0
  for x in $point; do sum=$((sum + x)); done
  echo $sum
done
"""
SPACE = "-d 8 --bounds 0:99 --integer all --seed 1"
SETUP = f"-a de --set population=10 --command 'sh f.sh' {SPACE}"
# G06 of the CEC 2006 benchmark. It notes each call.
G06 = """import sys
with open("calls", "a") as calls:
    for line in sys.stdin:
        calls.write(line)
        calls.flush()
        x, y = map(float, line.split())
        print((x - 10) ** 3 + (y - 20) ** 3, flush=True)
"""
HANG = "echo stuck >&2; sleep 600 & echo $! >> starts; touch hung; wait"


def is_running(process: str) -> bool:
    state = subprocess.run(["cat", f"/proc/{process}/stat"], capture_output=True, check=False).stdout
    return state != b"" and b") Z " not in state


class OwnProgram(ProgramTest):
    def write(self, trouble: str = ":") -> None:
        (self.folder / "f.sh").write_text(SCRIPT.replace("TROUBLE", trouble))

    def lines(self, name: str) -> "list[str]":
        return (self.folder / name).read_text().splitlines()

    def wait_for_no_child(self) -> None:
        self.wait_for(lambda: not any(map(is_running, self.lines("starts"))))

    def test_it_starts_once_and_gives_the_run_of_the_same_formula(self) -> None:
        self.write()
        own = self.json(f"run {SETUP} --generations 5 --credit --save s.json")
        formula = self.json(f"run -a de --set population=10 --formula 'sum(xi)' {SPACE} --generations 5")
        for field in ("best_value", "best_solution", "evaluations"):
            self.assertEqual(own[field], formula[field])
        self.assertEqual(len(self.lines("starts")), 1)
        self.assertEqual(len(self.lines("calls")), len(set(self.lines("calls"))))
        schema = json.loads((ROOT / "docs/session.schema.json").read_text())
        jsonschema.validate(json.loads((self.folder / "s.json").read_text()), schema)

    def test_a_session_runs_it_only_with_leave(self) -> None:
        self.write()
        saved = self.json(f"run {SETUP} --generations 5 --save s.json")
        self.shell("qscope run --resume s.json --generations 5")
        self.shell("qscope export s.json --svg s.svg --do 'goto 1' --do 'race pso'")
        self.assertEqual(self.json("run --resume s.json --credit")["state_hash"], saved["state_hash"])
        refusal = self.shell("qscope run --resume s.json --generations 9", 1).stderr
        self.assertIn("sh f.sh", refusal)
        self.assertIn("--allow-command", refusal)
        self.assertIn("Not started", self.shell("qscope export s.json --svg s.svg --do tune", 1).stderr)
        self.assertEqual(len(self.lines("starts")), 1)
        resumed = self.json("run --resume s.json --generations 9 --allow-command")
        self.assertEqual(resumed["state_hash"], self.json(f"run {SETUP} --generations 9")["state_hash"])

    def test_a_session_with_its_record_removed_does_not_run_it(self) -> None:
        self.write()
        self.shell(f"qscope run {SETUP} --generations 5 --save s.json")
        session = json.loads((self.folder / "s.json").read_text())
        session["setup"]["problem"]["recorded"] = {"count": 0, "values": ""}
        (self.folder / "s.json").write_text(json.dumps(session))
        self.shell("qscope export s.json --svg s.svg --do 'goto 2'")
        self.assertEqual(len(self.lines("starts")), 1)

    def assert_replays_with_no_call(self, saved: "dict[str, object]") -> None:
        calls = self.lines("calls")
        # --credit replays the run from its start, and leave would let a missing value be asked for.
        again = self.json("run --resume s.json --credit --allow-command")
        self.assertEqual(again["state_hash"], saved["state_hash"])
        self.shell("qscope export s.json --svg s.svg --do 'goto 1' --do 'screen 5'")
        self.assertEqual(self.lines("calls"), calls)

    def test_it_reaches_the_optimum_of_g06_and_sees_no_infeasible_point(self) -> None:
        (self.folder / "f.py").write_text(G06)
        setup = ("-a de --command 'python3 f.py' --bounds 13:100,0:100 --generations 400 --seed 1 "
                 "--constraint '(x-5)^2+(y-5)^2>=100' --constraint '(x-6)^2+(y-5)^2<=82.81'")
        saved = self.json(f"run {setup} --save s.json")
        self.assertTrue(saved["feasible"])
        self.assertAlmostEqual(saved["best_value"], -6961.81388, places=4)
        for x, y in (map(float, line.split()) for line in self.lines("calls")):
            self.assertGreaterEqual((x - 5) ** 2 + (y - 5) ** 2, 100 - 1e-9)
            self.assertLessEqual((x - 6) ** 2 + (y - 5) ** 2, 82.81 + 1e-9)
        self.assert_replays_with_no_call(saved)

    def test_it_is_sent_whole_numbers_bits_and_fixed_values(self) -> None:
        self.write()
        for methods, space, line in (
                ("qea qpso bqpso de", "--bounds -2.5:6.5,-1:1,7:7 --integer x1,x2 --constraint 'x+y<=4'",
                 r"^(-[12]|[0-5]) (-1|0|1) 7$"),
                ("qea qts ga", "--binary -d 5 --constraint 'x1+x2+x3=1'", r"^(1 0 0|0 1 0|0 0 1) [01] [01]$")):
            for method in methods.split():
                with self.subTest(method=method, space=space):
                    (self.folder / "calls").write_text("")
                    setup = f"-a {method} {space} --maximize --generations 8 --seed 1"
                    saved = self.json(f"run {setup} --command 'sh f.sh' --save s.json")
                    formula = self.json(f"run {setup} --formula 'sum(xi)'")
                    for field in ("best_value", "best_solution", "evaluations", "feasible"):
                        self.assertEqual(saved[field], formula[field])
                    self.assertGreater(len(self.lines("calls")), 1)
                    for call in self.lines("calls"):
                        self.assertRegex(call, line)
                    self.assert_replays_with_no_call(saved)

    def test_with_nothing_feasible_it_is_never_started(self) -> None:
        self.write()
        result = self.json(f"run {SETUP} --constraint 'x1>=100' --generations 3 --save s.json")
        self.assertEqual((result["feasible"], result["best_value"]), (False, None))
        self.assertEqual(self.json("run --resume s.json --generations 5")["generations"], 5)
        self.assertFalse((self.folder / "starts").exists())

    def test_a_failure_is_told_and_loses_nothing(self) -> None:
        self.write()
        whole = self.json(f"run {SETUP} --generations 3")["state_hash"]
        for trouble, words in (("echo no licence >&2; exit 3", ["exit code 3", "no licence"]),
                               ("echo hello", ["'hello'", "not one number"]),
                               ("printf '1\\n2\\n'", ["second line"])):
            self.write(trouble)
            message = self.shell(f"qscope run {SETUP} --generations 3 --save s.json", 1).stderr
            for word in words:
                self.assertIn(word, message)
            self.assertEqual(self.json("run --resume s.json --allow-command")["state_hash"], whole)
        self.wait_for_no_child()

    def test_a_hang_is_ended_with_all_that_it_started(self) -> None:
        self.write(HANG)
        message = self.shell(f"qscope run {SETUP} --timeout 1", 1).stderr
        self.assertIn("no answer", message)
        self.assertIn("stuck", message)
        self.wait_for_no_child()

    def test_no_child_outlives_a_kill(self) -> None:
        self.write(HANG)
        with subprocess.Popen(["bash", "-c", f"exec {QSCOPE} run {SETUP}"], cwd=self.folder) as run:
            self.wait_for((self.folder / "hung").exists)
            os.kill(run.pid, signal.SIGKILL)
        self.wait_for_no_child()

    def test_an_answer_left_in_a_buffer_is_named(self) -> None:
        (self.folder / "f.py").write_text("import sys\nfor line in sys.stdin: print(1)\n")
        self.assertIn("flush", self.shell("qscope eval --command 'python3 f.py' --timeout 3 -- 1", 1).stderr)

    def test_a_study_says_its_cost_and_starts_a_copy_a_thread(self) -> None:
        self.write()
        done = self.shell(f"qscope bench {SETUP} --evaluations 30 --runs 6 --jobs 2")
        self.assertIn("6 runs make up to 180 calls", done.stderr)
        self.assertLessEqual(len(self.lines("starts")), 2)
        self.write("echo no licence >&2; exit 3")
        self.assertIn("no licence", self.shell(f"qscope bench {SETUP} --evaluations 30", 1).stderr)

    def test_a_lesson_cannot_name_a_command(self) -> None:
        (self.folder / "a.lesson").write_text(f"# Title\n@page One\n@run {SETUP}\nText.\n")
        self.assertIn("may not name a command", self.shell("qscope lesson a.lesson --check", 1).stderr)

    def test_the_examples_find_what_their_data_were_made_from(self) -> None:
        examples = ROOT / "docs/examples"
        fit = self.json(f"run -a qpso --command 'python3 {examples}/spring.py' --bounds 0:2,0:10 "
                        "--generations 60 --seed 1")
        for found, true in zip(fit["best_solution"], (0.3, 4)):
            self.assertAlmostEqual(found, true, places=2)
        chosen = self.json(f"run -a qea --command 'python3 {examples}/features.py' --binary -d 12 "
                           "--generations 40 --seed 1")
        self.assertEqual([chosen["best_solution"][column] for column in (1, 4, 8)], [1, 1, 1])


if __name__ == "__main__":
    unittest.main()
