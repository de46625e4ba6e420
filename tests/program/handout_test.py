#!/usr/bin/env python3
"""What a handout's file holds. tests/handout-test drives one in a browser."""

import shlex
import unittest
from html.parser import HTMLParser
from pathlib import Path
from typing import Optional

from program import DEMO, ProgramTest

MARKUP = """</script><img src=x onerror='a()'>"&lt;"""


class Handout(HTMLParser):
    """The tags, and for each page its class and its words outside the picture."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.tags: list[str] = []
        self.kinds: list[Optional[str]] = []
        self.words: list[str] = []
        self.in_words = False
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: "list[tuple[str, Optional[str]]]") -> None:
        self.tags.append(tag)
        if tag == "section":
            self.kinds.append(dict(attrs)["class"])
        if tag == "h2":
            self.words.append("")
            self.in_words = True

    def handle_endtag(self, tag: str) -> None:
        if tag == "section":
            self.in_words = False

    def handle_data(self, data: str) -> None:
        if self.in_words:
            self.words[-1] += data


class HandoutTest(ProgramTest):
    def save(self, setup: str, *actions: str) -> None:
        steps = [f"--do {shlex.quote(action)}" for action in (*actions, "save s.json", "quit!")]
        self.shell(f"qscope {setup} {' '.join(steps)}")

    def read(self, command: str) -> Handout:
        self.shell(f"qscope {command} --html out.html")
        handout = Handout(self.folder / "out.html")
        self.assertNotIn("img", handout.tags)
        self.assertEqual(handout.tags.count("script"), 1)
        self.assertEqual(handout.tags.count("svg"), len(handout.kinds))
        return handout

    def test_a_lesson_has_its_pages_with_their_facts_and_keys(self) -> None:
        words = self.read("lesson hamming-cliff").words
        self.assertIn("Local search has ended at 001111", words[2])
        self.assertIn("The answer is d) None.", words[3])

    def test_markup_in_a_lesson_stays_text(self) -> None:
        (self.folder / "own.lesson").write_text(
            f"@title {MARKUP}\n@summary s\n@ask {MARKUP}\n@run {DEMO}\n{MARKUP}\n"
            f"@choice {MARKUP} | right\n@choice No\n@wrong b | {MARKUP}\n@answer\nSo.\n")
        words = self.read("lesson own.lesson").words
        self.assertEqual([page.count(MARKUP) for page in words], [3, 3])

    def test_a_session_has_its_bookmarks_and_the_steps_between(self) -> None:
        self.save(DEMO, "goto 1", f"mark {MARKUP}", "goto 6", "mark Later", "goto 2", "mark Back")
        handout = self.read("export s.json")
        self.assertEqual(handout.kinds, ["bookmark"] + ["step"] * 4 + ["bookmark"] * 2)
        self.assertIn(MARKUP, handout.words[0])
        self.assertIn("Later", handout.words[5])

    def test_a_command_is_never_run(self) -> None:
        command = "touch ran; while read line; do echo 1; done"
        self.save(f"-a de -d 2 --bounds 0:1 --seed 1 --command '{command}'",
                  "goto 1", "mark", "goto 5", "mark")
        (self.folder / "ran").unlink()
        self.assertEqual(self.read("export s.json").kinds.count("bookmark"), 2)
        self.shell("qscope export s.json --do 'allow!' --html out.html", 2)
        self.assertFalse((self.folder / "ran").exists())

    def test_a_lesson_that_fails_leaves_the_old_file(self) -> None:
        (self.folder / "out.html").write_text("old")
        (self.folder / "own.lesson").write_text(
            f"@title T\n@summary s\n@page A\n@run {DEMO}\nA.\n@page B\n@check 1 > 2\nB.\n")
        self.assertIn("line 7", self.shell("qscope lesson own.lesson --html out.html", 1).stderr)
        self.assertEqual((self.folder / "out.html").read_text(), "old")


if __name__ == "__main__":
    unittest.main()
