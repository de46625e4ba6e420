#!/usr/bin/python3 -B
"""The manual is true: its tables, its schema, its links and its examples."""

import json
import re
import sys
import unittest

import jsonschema

sys.path.insert(0, "tests/program")
from program import DEMO, FIXTURES, ROOT, ProgramTest

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


class Manual(ProgramTest):
    def test_the_reference_and_the_pictures_are_what_the_program_makes(self) -> None:
        self.shell(f"mkdir made && {ROOT}/tools/make-docs qscope made")
        made = {path.name: path for path in (self.folder / "made").iterdir()}
        for name in {"reference.md", *(path.name for path in ROOT.glob("docs/*.svg"))}:
            with self.subTest(name):
                same = (ROOT / "docs" / name).read_text() == made[name].read_text()
                self.assertTrue(same, "run tools/update-docs")

    def test_sessions_fit_the_schema(self) -> None:
        validator = jsonschema.Draft202012Validator(json.loads((ROOT / "docs/session.schema.json").read_text()))
        self.shell(f"qscope run {DEMO} --evaluations 50 --target 1 --save a.json")
        self.shell("qscope run -a qea -p onemax -d 9000 --generations 1 --save b.json")
        actions = ["fork", "seeds", "set mu 0.4", "race 1 qpso", "break not", "break qbit", "break best below 2",
                   "save c.json", "quit"]
        self.shell(f"qscope {DEMO} --generations 5 " + " ".join(f"--do '{action}'" for action in actions))
        self.shell("qscope run --resume c.json --save d.json")
        saved, resumed = (json.loads((self.folder / name).read_text()) for name in ("c.json", "d.json"))
        for member in ("breakpoints", "rivals", "baseline", "leaderboard"):
            self.assertEqual(resumed[member], saved[member])
        for path in [*FIXTURES.iterdir(), *self.folder.glob("*.json")]:
            with self.subTest(path.name):
                validator.validate(json.loads(path.read_text()))
        self.assertFalse(validator.is_valid({"format": "qscope-session", "version": 1}))

    def test_links_lead_somewhere(self) -> None:
        for page in PAGES:
            for target in re.findall(r"\]\(([\w./-]+)[#)]", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_every_example_runs(self) -> None:
        """A ```sh block is run. A block such as ```text file=NAME is written to that file first."""
        count = 0
        for page in PAGES:
            for name, body in re.findall(r"^```\w+ file=(\S+)\n(.*?)^```", page.read_text(), re.M | re.S):
                (self.folder / name).write_text(body)
            for body in re.findall(r"^```sh\n(.*?)^```", page.read_text(), re.M | re.S):
                for line in body.replace("\\\n", "").splitlines():
                    if not line.startswith("qscope"):
                        continue
                    count += 1
                    line = line.split("  #")[0].rstrip()
                    opens_a_screen = re.match(r"qscope( -| \S+\.json|$| lesson(?!.*--(check|html))| practice(?!.*--(json|sheet|gift)))", line)
                    with self.subTest(line):
                        self.shell(line + (" --do quit" if opens_a_screen else ""))
        self.assertGreater(count, 20)

    def test_the_lesson_guide_names_every_lesson(self) -> None:
        guide = (ROOT / "docs/teaching.md").read_text()
        for lesson in self.json("list lessons"):
            self.assertIn(f"`{lesson['name']}`", guide)

    def test_the_lesson_guide_names_every_practice_topic(self) -> None:
        rows = re.findall(r"^\| \d+ `.*\|(.*)\|$", (ROOT / "docs/teaching.md").read_text(), re.M)
        self.assertCountEqual(re.findall(r"`(\S+)`", " ".join(rows)),
                              [topic["name"] for topic in self.json("list topics")])

    def test_bash_completes_commands_methods_and_parameters(self) -> None:
        for words, expected in (("qscope rep", "reproduce"), ("qscope run -a bq", "bqpso"),
                                ("qscope run -a qea --set eps", "epsilon="), ("qscope bench --sw", "--sweep")):
            script = (f"source <(qscope manual bash); COMP_WORDS=({words}); "
                      'COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _qscope; echo "${COMPREPLY[@]}"')
            self.assertEqual(self.shell(script).stdout.strip(), expected)


unittest.main()
