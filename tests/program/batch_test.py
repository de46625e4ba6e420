#!/usr/bin/python3 -B
"""The batch commands: the names, fields and exit codes that scripts rely on."""

import csv
import json
import signal
import subprocess
import sys
import unittest
from xml.etree import ElementTree

sys.path.insert(0, "tests/program")
from program import DEMO, FIXTURES, QSCOPE, ProgramTest


class Run(ProgramTest):
    def test_the_result_has_its_fields_and_nothing_that_varies(self) -> None:
        result = self.json(f"run {DEMO} --generations 5")
        self.assertEqual(list(result), [
            "algorithm", "problem", "dimensions", "seed", "generations", "evaluations",
            "best_value", "best_solution", "stop_reason", "state_hash"])
        self.assertEqual((result["seed"], result["stop_reason"]), ("1", "generations"))
        self.environment["GLIBC_TUNABLES"] = "glibc.cpu.hwcaps=-FMA,-AVX2"
        self.assertEqual(self.json(f"run {DEMO} --generations 5"), result)
        point = " ".join(map(repr, result["best_solution"]))
        value = self.shell(f"qscope eval -p rastrigin --shift 1 -- {point}").stdout
        self.assertEqual(float(value), result["best_value"])

    def test_a_drawn_seed_is_shown_and_repeats_the_run(self) -> None:
        result = self.json("run -a qea -p knapsack --generations 5")
        self.assertEqual(self.json(f"run -a qea -p knapsack --generations 5 --seed {result['seed']}"), result)

    def test_resuming_equals_running_straight(self) -> None:
        for limit, first, total in (("generations", 7, 20), ("evaluations", 333, 1500)):
            saved = self.json(f"run {DEMO} --{limit} {first} --save s.json")
            self.assertEqual(self.json("run --resume s.json"), saved)
            self.assertEqual(self.json(f"run --resume s.json --{limit} {total}"),
                             self.json(f"run {DEMO} --{limit} {total}"))

    def test_resuming_says_when_the_saved_limit_still_holds(self) -> None:
        self.shell(f"qscope run {DEMO} --evaluations 200 --save s.json")
        self.assertIn("raise it with --evaluations", self.shell("qscope run --resume s.json --generations 50").stderr)

    def test_no_output_replaces_an_input(self) -> None:
        (self.folder / "k.csv").write_text("weight,profit\n1,2\n")
        self.shell(f"qscope run {DEMO} --generations 6 --save s.json && cp s.json copy")
        for line in ("run --file k.csv --capacity 1 --save ./k.csv", "run --resume s.json --trace s.json",
                     "export s.json --csv s.json", "export s.json --svg a --csv a", "run --save a --trace a"):
            self.assertIn("would overwrite", self.shell(f"qscope {line}", 2).stderr)
        self.shell("cmp s.json copy && grep -q weight k.csv && qscope run --resume s.json --save s.json")

    def test_options_that_would_be_ignored_are_refused(self) -> None:
        for line, says in (("bench -a qea -a de", "qea,de"), ("bench --sweep dimensions=2,3", "--dimensions"),
                           ("run --trace - --json", "standard output"), ("run -a qea,de", "bench"),
                           ("reproduce zhang-2 --file x", "tables han-kim-1, han-kim-2, han-kim-4, han-kim-9, nowotniak"),
                           ("lesson 99", "numbered from 1"),
                           ("export s.json --csv c --figure bloch", "--figure needs --svg")):
            self.assertIn(says, self.shell(f"qscope {line}", 2).stderr)

    def test_a_cast_past_the_end_loses_no_frame(self) -> None:
        self.shell(f"qscope run {DEMO} --generations 6 --save s.json")
        cast = "qscope export s.json --cast - --from"
        self.assertEqual(self.shell(f"{cast} 0 --to 500").stdout, self.shell(f"{cast} 0 --to 6").stdout)
        self.assertIn("ends at generation 6", self.shell(f"{cast} 400 --to 500", 2).stderr)

    def test_a_session_needs_no_other_file(self) -> None:
        (self.folder / "items.csv").write_text("name,weight,value\na,1,2\nb,2,5\nc,3,4\n")
        straight = self.json("run -a qea --file items.csv --capacity 3 --seed 1 --target none --generations 9")
        self.json("run -a qea --file items.csv --capacity 3 --seed 1 --target none --generations 2 --save s.json")
        (self.folder / "items.csv").unlink()
        self.assertEqual(self.json("run --resume s.json --generations 9"), straight)

    def test_an_edited_file_opens_the_same(self) -> None:
        expected = self.json(f"run --resume {FIXTURES}/everything.json")
        text = json.dumps(json.loads((FIXTURES / "everything.json").read_text()), indent=7, sort_keys=True)
        for encoding in ("utf-8-sig", "utf-16"):
            (self.folder / "s.json").write_bytes(text.replace("\n", "\r\n").encode(encoding))
            self.assertEqual(self.json("run --resume s.json"), expected)

    def test_a_replay_that_differs_is_reported(self) -> None:
        self.assertIn("no longer", self.shell(f"qscope run --resume {FIXTURES}/replay-differs.json").stderr)

    def test_the_trace_has_a_line_for_each_generation(self) -> None:
        result = self.json(f"run {DEMO} --generations 4 --trace t.jsonl --events all")
        lines = [json.loads(line) for line in (self.folder / "t.jsonl").read_text().splitlines()]
        self.assertEqual([line["generation"] for line in lines], [0, 1, 2, 3, 4])
        self.assertEqual(lines[-1]["state_hash"], result["state_hash"])
        self.assertEqual(sum(event["kind"] == "observe" for event in lines[2]["events"]), 30 * 48)
        self.assertEqual(len(lines[2]["qbits"][0]), 48)

    def test_a_closed_pipe_ends_it_quietly(self) -> None:
        done = self.shell(f"qscope run {DEMO} --generations 1e9 --trace - | head -c 10", 128 + signal.SIGPIPE)
        self.assertEqual(done.stderr, "")

    def test_faults_name_their_cause_and_exit_with_their_code(self) -> None:
        for line, code, says in (
            ("rnu", 2, "did you mean 'run'"),
            ("run -a eqst", 2, "did you mean 'eqts'"),
            ("run -p rastrigan", 2, "did you mean 'rastrigin'"),
            ("run --seeed 1", 2, "did you mean '--seed'"),
            ("run --set rh=1", 2, "did you mean 'rho'"),
            ("run --set mu=2", 2, "from 0 to 1"),
            ("run --seed -1", 2, "--seed takes"),
            ("run -a pso -p knapsack", 2, "these fit"),
            ("run -p powell -d 6", 2, "multiple of 4"),
            ("run -p sphere --bounds 2:1", 2, "LO must be below HI"),
            ("run -p sphere -d 1001", 2, "at most 1000"),
            ("run -a qea -p onemax -d 100000 --set population=10000", 2, "past the limit"),
            ("run --resume absent.json", 1, "absent.json"),
            ("run --save absent/s.json", 1, "cannot write"),
            ("run --seed 1 > /dev/full", 1, "cannot write"),
            ("eval -p sphere -- 1 x", 2, "not a number"),
            ("reproduce han-kin-2", 2, "did you mean 'han-kim-2'"),
            ("lesson tabo", 2, "did you mean 'tabu'"),
            (DEMO, 1, "qscope run"),
        ):
            with self.subTest(line):
                done = self.shell(f"qscope {line}", code)
                self.assertIn(says, done.stderr)
                self.assertEqual(done.stdout, "")

    def test_lists_and_descriptions(self) -> None:
        for kind, name in (("algorithms", "bqpso"), ("problems", "schwefel-2.22"), ("lessons", "tabu"), ("tables", "li-4")):
            self.assertIn(name, [item["name"] for item in self.json(f"list {kind}")])
        self.assertIn("not_ramp", [item["name"] for item in self.json("describe -a eqts")["parameters"]])
        knapsack = self.json("describe --items 6:11,7:12,8:13,9:14 --capacity half")
        self.assertEqual([knapsack[key] for key in ("items", "capacity", "total_weight", "total_profit", "optimum")],
                         [4, 15, 30, 50, 25])
        self.assertRegex(self.shell("qscope --version").stdout, r"^qscope \d")


class Bench(ProgramTest):
    STUDY = "bench -a qea,de -p sphere,ackley -d 3 --evaluations 400 --csv"

    def test_rows_equal_single_runs_for_any_jobs(self) -> None:
        text = self.shell(f"qscope {self.STUDY} --seed 5 --runs 3 --jobs 1").stdout
        self.assertEqual(self.shell(f"qscope {self.STUDY} --seed 5 --runs 3 --jobs 5").stdout, text)
        rows = list(csv.DictReader(text.splitlines()))
        self.assertEqual(list(rows[0]), ["algorithm", "problem", "dimensions", "seed", "generations",
                                         "evaluations", "best_value", "stop_reason"])
        self.assertEqual(len(rows), 12)
        single = self.json("run -a de -p ackley -d 3 --evaluations 400 --seed 7")
        self.assertEqual(rows[-1], {key: str(single[key]) for key in rows[-1]})

    def test_seed_ranges_concatenate(self) -> None:
        parts = self.shell(f"qscope {self.STUDY} --seed 1 --runs 2; qscope {self.STUDY} --seed 3 --runs 2 --no-header")
        whole = self.shell(f"qscope {self.STUDY} --seed 1 --runs 4")
        self.assertCountEqual(parts.stdout.splitlines(), whole.stdout.splitlines())

    def test_schedules_are_swept_and_named_by_their_formula(self) -> None:
        setup = "-a qea -p knapsack -d 60 --generations 20 --seed 1"
        formula = "max(0.01pi,0.05pi*(1-t/T))"
        runs = self.json(f"bench {setup} --runs 1 --sweep 'angle=0.01,{formula}'")["runs"]
        self.assertEqual([run["swept"]["angle"] for run in runs], [0.01, formula])
        alone = self.json(f"run {setup} --set 'angle={formula}'")
        self.assertEqual(runs[1]["best_value"], alone["best_value"])
        self.assertNotEqual(runs[0]["best_value"], alone["best_value"])

    def test_a_range_gives_the_numbers_that_one_would_type(self) -> None:
        bench = "bench -a qea -p knapsack -d 10 --generations 1 --runs 1 --sweep"
        for sweep, values in (("epsilon=0:0.4:5", "0 0.1 0.2 0.3 0.4"), ("population=4:2:5,9", "4 3 2 9"),
                              ("angle=0.01pi:0.04pi:4", "0.01pi 0.02pi 0.03pi 0.04pi")):
            rows = self.shell(f"qscope {bench} {sweep} --csv --no-header").stdout.splitlines()
            self.assertEqual([row.split(",")[-1] for row in rows], values.split())
        for sweep, says in (("epsilon=0:0.4", "LO:HI:COUNT"), ("epsilon=0:0.4:1", "2 to 64"),
                            ("epsilon=0:7:3", "epsilon"), ("epsilon=0:0.1:40,0.2:0.3:40", "at most 64")):
            self.assertIn(says, self.shell(f"qscope {bench} {sweep}", 2).stderr)

    MIXED = "bench -a de,random,pso -p sphere -d 2 --evaluations 500 --target 0.3 --runs 12 --seed 1"

    def test_the_expected_running_time_charges_for_failures(self) -> None:
        study = self.json(self.MIXED)
        rows = list(csv.DictReader(self.shell(f"qscope {self.MIXED} --csv --summary").stdout.splitlines()))
        self.assertTrue(any(0 < row["success_rate"] < 1 for row in study["summary"]))
        self.assertIsNone(study["summary"][1]["ert"])
        for summary, row in zip(study["summary"], rows):
            runs = [run for run in study["runs"] if run["algorithm"] == summary["algorithm"]]
            successes = sum(run["best_value"] <= 0.3 for run in runs)
            ert = sum(run["evaluations"] for run in runs) / successes if successes else None
            self.assertEqual(summary["ert"], ert)
            self.assertEqual(float(row["ert"]) if row["ert"] else None, ert)

    def test_differences_are_corrected_for_their_number(self) -> None:
        pairs = sorted(self.json(self.MIXED)["differences"], key=lambda pair: pair["p"])
        self.assertEqual(len(pairs), 3)
        self.assertEqual(pairs[0]["p_holm"], 3 * pairs[0]["p"])
        self.assertRegex(self.shell(f"qscope {self.MIXED}").stdout, r"de beats .*random")
        twins = "qscope bench -a de -p sphere,ackley -d 2 --generations 3 --runs 5 --sweep f=0.5,0.5"
        self.assertIn("None of the 2 pairs", self.shell(twins).stdout)

    def test_the_bands_end_at_the_summary(self) -> None:
        study = self.json(f"{self.MIXED} --bands bands.csv --svg bands.svg")
        rows = list(csv.DictReader((self.folder / "bands.csv").read_text().splitlines()))
        for summary in study["summary"]:
            last = [row for row in rows if row["algorithm"] == summary["algorithm"]][-1]
            self.assertEqual(float(last["median"]), summary["median"])
            self.assertEqual(float(last["solved"]), summary["success_rate"])
        self.assertEqual((self.folder / "bands.svg").read_text().count("<polyline"), 6)
        self.assertIn("same file", self.shell(f"qscope {self.MIXED} --bands x --svg x", 2).stderr)

    def test_a_sweep_applies_to_the_methods_that_have_it(self) -> None:
        study = self.json("bench -a qea,de -p sphere -d 2 --generations 3 --runs 2 --sweep epsilon=0,0.01 --ioh out")
        self.assertEqual([row["swept"] for row in study["summary"]], [{"epsilon": 0}, {"epsilon": 0.01}, {}])
        index = self.folder / "out/2-qea/IOHprofiler_f2_sphere.json"
        scenario = json.loads(index.read_text())["scenarios"][0]
        self.assertEqual(scenario["runs"][1]["best"]["y"], study["runs"][3]["best_value"])
        self.assertEqual((index.parent / scenario["path"]).read_text().count("evaluations raw_y"), 2)
        self.assertIn("already holds a study", self.shell("qscope bench -a de --ioh out", 1).stderr)

    def ioh(self, setup: str) -> tuple[dict, list[str]]:
        self.shell(f"rm -rf out; qscope bench {setup} --generations 2 --runs 1 --seed 1 --ioh out")
        path = next(self.folder.glob("out/*/*.json"))
        index = json.loads(path.read_text())
        return index, (path.parent / index["scenarios"][0]["path"]).read_text().splitlines()

    def test_ioh_tells_different_set_ups_apart(self) -> None:
        self.shell(r"printf '2 5\n3 4\n2 3\n' | tee a > same; printf '2 6\n3 4\n2 3\n' > b")
        problems = ["-p sphere", "-p sphere --shift 1", "-p sphere --shift 2", "-p sphere --bounds 0:1",
                    "--formula x --bounds 0:1", "--formula x^2 --bounds 0:1", "-p knapsack",
                    "-p knapsack --instance 2", "--file a", "--file b", "--file same"]
        indexes = [self.ioh(f"-a qea {problem}")[0] for problem in problems]
        for key in ("function_id", "function_name"):
            self.assertEqual(len({index[key] for index in indexes}), len(problems) - 1)
            self.assertEqual(indexes[-1][key], indexes[-3][key])
        index, _ = self.ioh("-a qea -p sphere --set population=7 --sweep epsilon=0.02")
        self.assertEqual(index["algorithm"]["name"], "qea epsilon=0.02 population=7")

    def test_ioh_runs_start_at_the_first_evaluation(self) -> None:
        for formula in ("sqrt(x-0.9)", "sqrt(x-2)"):
            index, rows = self.ioh(f"-a de --formula '{formula}' --bounds 0:1")
            self.assertEqual([float(word) for word in rows[1].split()], [1, sys.float_info.max])
            self.assertEqual(int(rows[-1].split()[0]), index["scenarios"][0]["runs"][0]["evals"])

    def test_ioh_has_the_whole_of_a_long_set_up(self) -> None:
        bounds = ",".join(["-1.25:1.25"] * 500)
        index, _ = self.ioh(f"-a de -p sphere -d 500 --bounds={bounds}")
        self.assertIn(bounds, index["algorithm"]["info"])

    def test_an_interrupt_keeps_the_finished_rows(self) -> None:
        command = [QSCOPE, *"bench -a random -p sphere --generations 100 --runs 1000000 --csv".split()]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
            assert process.stdout is not None and process.stderr is not None
            lines = [process.stdout.readline(), process.stdout.readline()]
            process.send_signal(signal.SIGINT)
            lines += process.stdout.readlines()
            self.assertIn(f"{len(lines) - 1} of 1000000 runs", process.stderr.read())
        self.assertTrue(all(line.endswith("generations\n") for line in lines[1:]))

    def test_reproduce_judges_each_cell(self) -> None:
        cells = self.json("reproduce kuo-chou-24 --runs 2")["tables"][0]["cells"]
        self.assertEqual((cells[0]["paper"], cells[0]["measured"], cells[0]["verdict"]), (0, 0, "matches"))
        self.assertEqual((cells[2]["measured"], cells[2]["verdict"]), (None, "quoted"))


class Export(ProgramTest):
    SESSION = FIXTURES / "everything.json"

    def test_every_figure_is_well_formed_and_keeps_text_as_text(self) -> None:
        for options, text in (("--screen 7", '"careful" <b>'), ("--figure heatmap", "P(1)"),
                              ("--figure convergence", "population mean"), ("--figure bloch", "the population")):
            self.shell(f"qscope export {self.SESSION} --svg out.svg {options}")
            words = " ".join(" ".join(ElementTree.parse(self.folder / "out.svg").getroot().itertext()).split())
            self.assertIn(text, words)

    def test_a_name_is_never_a_spreadsheet_formula(self) -> None:
        self.shell(f"qscope export {self.SESSION} --csv out.csv --do 'name =SUM(A1)'")
        rows = list(csv.DictReader((self.folder / "out.csv").read_text().splitlines()))
        self.assertEqual({row["branch"] for row in rows}, {"main", "'=SUM(A1)"})

    def test_the_gauges_of_a_saved_session_are_those_of_its_trace(self) -> None:
        self.shell("qscope run -a qea -p knapsack -d 40 --seed 1 --target none --generations 20"
                   " --trace t.jsonl --save s.json")
        self.shell("qscope export s.json --csv out.csv")
        rows = list(csv.DictReader((self.folder / "out.csv").read_text().splitlines()))
        lines = [json.loads(line) for line in (self.folder / "t.jsonl").read_text().splitlines()]
        self.assertEqual(len(rows), 21)
        for key in ("prob_b", "c_av", "c_max", "entropy"):
            self.assertEqual([float(row[key]) for row in rows], [line[key] for line in lines])

    def test_a_cast_has_a_frame_for_each_generation(self) -> None:
        self.shell(f"qscope export {self.SESSION} --cast out.cast --from 2 --to 6 --size 80x24")
        header, *frames = map(json.loads, (self.folder / "out.cast").read_text().splitlines())
        self.assertEqual((header["version"], header["width"], len(frames)), (2, 80, 5))
        self.assertIn("gen 2", frames[0][2])


unittest.main()
