#!/usr/bin/env python3
"""Practice for the teacher: printed questions, and the marking of files that are handed in."""

import csv
import html
import json
import re
import shlex
import unittest
from typing import Any

from program import ProgramTest

COUNTS = ("asked", "right", "wrong", "unanswered", "changed")


def from_gift(text: str) -> str:
    return html.unescape(re.sub(r"\\(.)", lambda found: "\n" if found[1] == "n" else found[1], text))


class TeacherTest(ProgramTest):
    def questions(self, student: str, count: int, topic: str = "") -> Any:
        return self.json(f"practice {topic} --student {shlex.quote(student)} --count {count}")

    def hand_in(self, name: str, student: str, answers: Any, **more: Any) -> None:
        """Each answer is a question from --json, and what was typed."""
        entries = [{"topic": asked["topic"], "number": asked["number"], "wording": asked["wording"], "answer": typed}
                   for asked, typed in answers]
        whole = {"format": "qscope-practice", "version": 1, "student": student, "topic": "", "count": 0,
                 "answers": entries, **more}
        (self.folder / name).write_text(json.dumps(whole))

    def marks(self, files: str, code: int = 0) -> Any:
        done = self.shell(f"qscope mark {files} --csv", code)
        self.errors = done.stderr
        return {(row["student"], row["topic"]): row for row in csv.DictReader(done.stdout.splitlines())}

    def assert_counts(self, row: Any, *counts: int) -> None:
        self.assertEqual(tuple(int(row[name]) for name in COUNTS), counts)

    def test_each_student_has_repeatable_questions_of_their_own(self) -> None:
        self.assertEqual(self.questions("Ada L", 6)[:4], self.questions(" ada  l", 4))
        self.assertNotEqual(self.questions("Ada L", 4), self.questions("Bo", 4))

    def test_every_printed_answer_is_marked_right_in_every_topic(self) -> None:
        topics = [topic["name"] for topic in self.json("list topics")]
        asked = self.questions("Ada", 2 * len(topics))
        self.hand_in("a.json", "Ada", [(question, question["answer"]) for question in asked])
        marks = self.marks("a.json")
        for topic in topics:
            self.assert_counts(marks["Ada", topic], 2, 2, 0, 0, 0)

    def test_marks_come_from_the_answers_and_each_question_counts_once(self) -> None:
        asked = self.questions("Ada", 12, "measure")
        slipped = next(question for question in asked if question["slips"])
        right, junk, passed = [question for question in asked if question is not slipped][:3]
        slip = slipped["slips"][0]
        answers = [(slipped, slip["answer"]), (junk, "no idea"), (passed, ""), *[(right, right["answer"])] * 3,
                   (slipped, slipped["answer"])]
        self.hand_in("a.json", "Ada", answers, topic="measure", count=12, score=12)
        self.hand_in("again.json", "ADA", [(junk, junk["answer"])])
        marks = self.marks("a.json again.json")
        self.assertIn("again.json", self.errors)
        self.assertEqual(set(marks), {(who, topic) for who in ("Ada", "") for topic in ("all", "measure")})
        for row in marks.values():
            self.assert_counts(row, 12, 1, 2, 9, 0)
            self.assertEqual((row["percent"], row["commonest_slip"], row["slip_count"]), ("8", slip["name"], "1"))
        table = self.shell("qscope mark a.json").stdout
        self.assertRegex(table, r"Ada +12 +1 +2 +9 +0 +8%")
        self.assertIn(f"1  measure: {slip['name']}", table)

    def test_a_question_that_was_worded_otherwise_is_not_marked(self) -> None:
        first, second, third = self.questions("Ada", 3)
        answers = [(first, first["answer"]), ({**second, "wording": first["wording"]}, second["answer"]),
                   ({**third, "topic": "gone"}, "1")]
        self.hand_in("a.json", "Ada", answers)
        row = self.marks("a.json")["Ada", "all"]
        self.assert_counts(row, 3, 1, 0, 0, 2)
        self.assertEqual(row["percent"], "")
        self.assertIn("Ada: 2 not marked", self.errors)

    def test_a_damaged_file_is_named_and_the_rest_are_marked(self) -> None:
        self.hand_in("good.json", "Ada", [], count=3)
        self.hand_in("newer.json", "Bo", [], version=2)
        self.hand_in("nameless.json", " ", [])
        self.shell("head -c 50 good.json >cut.json; echo '[]' >other.json")
        bad = ["cut.json", "newer.json", "nameless.json", "other.json", "absent.json"]
        self.assert_counts(self.marks(" ".join([*bad, "good.json"]), 1)["", "all"], 3, 0, 0, 3, 0)
        for name in bad:
            self.assertIn(name, self.errors)

    def test_a_name_is_neither_a_formula_nor_a_control_sequence(self) -> None:
        for index, name in enumerate(['=SUM(1,"2")', "\t@x", "a\x1b[2Jb"]):
            self.hand_in(f"{index}.json", name, [])
        self.assertEqual({student for student, _ in self.marks("?.json")}, {"", "'=SUM(1,\"2\")", "'@x", "a?[2Jb"})
        self.assertNotIn("\x1b", self.shell("qscope mark ?.json").stdout)

    def test_the_sheet_keeps_its_key_on_another_page(self) -> None:
        sheet, key = self.shell("qscope practice --student Ada --count 20 --sheet").stdout.split("\f")
        for question in self.questions("Ada", 20):
            for line in question["question"].splitlines():
                self.assertIn(line, sheet)
            self.assertIn(f"{question['number']:2}. {question['answer']}\n", key)
            self.assertIn(question["working"].splitlines()[0], key)

    def test_gift_holds_the_same_questions_and_its_answers_are_right(self) -> None:
        text = self.shell("qscope practice --student Ada --count 60 --gift").stdout
        blocks = [block for block in text.strip().split("\n\n") if not block.startswith("$CATEGORY: ")]
        asked = self.questions("Ada", 60)
        self.assertEqual(len(blocks), len(asked))
        escaped = r"((?:[^\\~=#{}:<>\n]|\\[~=#{}:n])*)"
        shape = (rf"::[\w -]+::\[html\]<pre>{escaped}</pre>(?:<p>(.*)</p>)?\{{(#?)\n"
                 rf"((?:  [=~].*\n)+)  ####<pre>{escaped}</pre>\n\}}")
        answers = []
        for block, question in zip(blocks, asked):
            found = re.fullmatch(shape, block)
            assert found is not None, block
            self.assertIn(from_gift(found[1]).rstrip(), question["question"])
            self.assertEqual(from_gift(found[5]), question["working"])
            (right,) = re.findall(r"^  =(?!%0%)(.*)", found[4], re.M)
            if found[3]:
                value, tolerance = map(float, right.split(":"))
                right = f"{value + 0.99 * tolerance:.6f}" + ("°" if "degrees" in found[2] else "")
            answers.append((question, from_gift(right)))
        self.hand_in("a.json", "Ada", answers)
        self.assert_counts(self.marks("a.json")["Ada", "all"], 60, 60, 0, 0, 0)

    def test_wrong_usage_names_the_cause(self) -> None:
        for words, cause in (("practice --json --gift", "one of"), ("practice --save a.json", "--student"),
                             ("practice --sheet --save a.json", "--save"), ("practice nope --json", "nope"),
                             ("practice --count 0", "--count"), ("practice --student ' '", "empty"), ("mark", "FILE")):
            self.assertIn(cause, self.shell(f"qscope {words}", 2).stderr)


unittest.main()
