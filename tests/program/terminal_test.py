#!/usr/bin/python3 -B
"""The visualizer in real terminals: under tmux, and on a bare pseudo-terminal."""

import contextlib
import fcntl
import json
import os
import pty
import re
import select
import signal
import struct
import subprocess
import sys
import termios
import unittest
from pathlib import Path

sys.path.insert(0, "tests/program")
from program import DEMO, QSCOPE, ProgramTest


def is_in_use(folder: Path) -> bool:
    for process in filter(str.isdigit, os.listdir("/proc")):
        with contextlib.suppress(OSError):
            if os.path.samefile(f"/proc/{process}/cwd", folder):
                return True
    return False


class UnderTmux(ProgramTest):
    def tmux(self, *arguments: str) -> str:
        return subprocess.run(["tmux", "-u", "-S", "socket", "-f", "/dev/null", *arguments], cwd=self.folder,
                              env=self.environment, capture_output=True, text=True, check=True).stdout

    def start(self, command: str) -> None:
        self.tmux("new-session", "-d", "-x", "80", "-y", "24", "PS1='ready$ ' bash --norc")
        self.addCleanup(self.hang_up)
        self.see("ready$")
        self.keys(command, "Enter")

    def hang_up(self) -> None:
        """The program saves as it goes, so its folder must outlast it."""
        self.tmux("kill-server")
        self.wait_for(lambda: not is_in_use(self.folder))

    def keys(self, *keys: str) -> None:
        self.tmux("send-keys", *keys)

    def screen(self) -> str:
        return self.tmux("capture-pane", "-p")

    def see(self, text: str) -> None:
        self.wait_for(lambda: text in self.screen(), lambda: f"no '{text}' in:\n{self.screen()}")

    def wait_for_modes(self, expected: str) -> None:
        modes = "alternate #{alternate_on} mouse #{mouse_button_flag} cursor #{cursor_flag}"
        self.wait_for(lambda: self.tmux("display", "-p", modes).strip() == expected, self.screen)

    def test_step_tune_save_quit_and_continue(self) -> None:
        self.start("qscope")
        self.see("Demos")
        self.keys("Enter", "n", "n", "n", "b", ":set mu 0.25", "Enter", "s", "my.json", "Enter")
        self.see("Saved my.json")
        self.assertIn("gen 2 ", self.screen())
        self.assertEqual(json.loads((self.folder / "my.json").read_text())["state"]["parameters"]["mu"], 0.25)
        self.keys("n", "q")
        self.wait_for_modes("alternate 0 mouse 0 cursor 1")
        self.keys("qscope", "Enter")
        self.see("Continue: ")
        self.keys("c")
        self.see("gen 3 ")

    def test_playing_runs_to_the_end_and_escape_closes_the_help(self) -> None:
        self.start(f"qscope {DEMO} --generations 40")
        self.see("gen 0")
        self.keys("+", "+", "+", "+", "Space")
        self.see("ends after 40 generations")
        self.keys("?")
        self.see("Glossary")
        self.keys("Escape")
        self.see("Q-bits")

    def test_any_size_at_any_moment(self) -> None:
        self.start(f"qscope {DEMO}")
        self.see("gen 0")
        self.keys("Space")
        for width, height, text in ((1, 1, ""), (30, 8, "Too small"), (400, 120, "6 Population"), (80, 24, "6 Pop ")):
            self.tmux("resize-window", "-x", str(width), "-y", str(height))
            self.see(text)

    def test_suspending_gives_the_terminal_back_and_fg_takes_it_again(self) -> None:
        self.start(f"qscope {DEMO}")
        self.wait_for_modes("alternate 1 mouse 1 cursor 0")
        self.keys("C-z")
        self.see("Stopped")
        self.wait_for_modes("alternate 0 mouse 0 cursor 1")
        self.keys("fg", "Enter")
        self.wait_for_modes("alternate 1 mouse 1 cursor 0")
        self.keys("n")
        self.see("gen 1 ")
        self.keys("C-c")
        self.wait_for_modes("alternate 0 mouse 0 cursor 1")
        self.wait_for(self.autosaves)

    def test_a_paste_stays_in_the_prompt(self) -> None:
        self.start(f"qscope {DEMO}")
        self.see("gen 0")
        self.keys(":")
        self.tmux("set-buffer", "goto 5\nquit\n")
        self.tmux("paste-buffer", "-p")
        self.see(":goto 5 quit")
        self.assertIn("gen 0", self.screen())


class Bare:
    """The program on a pseudo-terminal that is not its controlling one, so no SIGHUP is sent."""

    def __init__(self, test: ProgramTest, arguments: str = DEMO, **environment: str) -> None:
        self.test = test
        self.master, self.slave = pty.openpty()
        fcntl.ioctl(self.slave, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        self.modes = termios.tcgetattr(self.slave)
        self.output = b""
        self.process = subprocess.Popen(
            [QSCOPE, *arguments.split()], stdin=self.slave, stdout=self.slave, stderr=self.slave,
            cwd=test.folder, env={**test.environment, **environment}, start_new_session=True)
        test.addCleanup(self.process.wait)
        test.addCleanup(self.process.kill)
        self.see(b"quit")

    def read(self) -> bytes:
        while select.select([self.master], [], [], 0)[0]:
            self.output += os.read(self.master, 1 << 16)
        return self.output

    def see(self, text: bytes) -> None:
        self.test.wait_for(lambda: text in self.read(), lambda: repr(self.output[-2000:]))

    def type(self, keys: bytes) -> None:
        os.write(self.master, keys)

    def finish(self) -> int:
        self.test.wait_for(lambda: self.read() and self.process.poll() is not None)
        self.read()
        return self.process.returncode


class OnAPseudoTerminal(ProgramTest):
    def test_a_long_action_shows_itself_and_answers_escape_and_q(self) -> None:
        os.mkfifo(self.folder / "slow.json")  # opening it lasts until something is written
        terminal = Bare(self)
        terminal.type(b":open slow.json\n")
        terminal.see(b"Opening...")
        terminal.type(b"\x1b")
        terminal.see(b"called off")
        terminal.type(b"q")
        terminal.see(b"Opening, then quitting")
        self.assertEqual(termios.tcgetattr(terminal.slave), terminal.modes)
        self.assertIsNone(terminal.process.poll())
        (self.folder / "slow.json").write_text("{}")
        self.assertEqual(terminal.finish(), 0)

    def test_each_kind_of_terminal_gets_only_what_it_has(self) -> None:
        rich, basic = rb"\x1b\[[34]8[;:]", rb"\x1b\[[34][0-7]m"
        for environment, arguments, present, absent in (
            ({}, "", rich, None),
            ({"TERM": "xterm"}, "", basic, rich),
            ({"TERM": "linux"}, "", basic, rb"[\x80-\xff]|\?1002"),
            ({"TERM": "vt100"}, "", b"Q-bits", basic),
            ({"NO_COLOR": "1"}, "", "▶".encode(), rich + b"|" + basic),
            ({"LC_ALL": "C"}, "", rich, rb"[\x80-\xff]"),
            ({"LC_ALL": "xx_XX.UTF-8"}, "", rich, rb"[\x80-\xff]"),
            ({}, "--ascii", rich, rb"[\x80-\xff]"),
            ({"COLORFGBG": "0;15"}, "", rb"48;5;231m", rb"48;5;233m"),
        ):
            with self.subTest(environment=environment, arguments=arguments):
                program = Bare(self, f"{DEMO} {arguments}", **environment)
                program.type(b"nn4")
                program.see(b"far side")
                program.type(b"q")
                self.assertEqual(program.finish(), 0)
                self.assertRegex(program.output, present)
                self.assertFalse(absent and re.search(absent, program.output))

    def test_the_terminal_is_restored_after_any_end(self) -> None:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGSEGV, signal.SIGABRT):
            with self.subTest(number):
                program = Bare(self)
                program.process.send_signal(number)
                self.assertEqual(program.finish(), 0 if number in (signal.SIGINT, signal.SIGTERM) else -number)
                ending = program.output.split(b"quit")[-1]
                for sequence in (b"\x1b[?1002l", b"\x1b[?2004l", b"\x1b[?25h", b"\x1b[?1049l"):
                    self.assertIn(sequence, ending)
                self.assertEqual(termios.tcgetattr(program.slave), program.modes)
        self.assertEqual(len(self.autosaves()), 2)

    def test_a_hang_up_saves_and_exits_with_or_without_its_signal(self) -> None:
        programs = [Bare(self), Bare(self)]
        for generation, program in enumerate(programs, 7):
            program.type(f":goto {generation}\n:mark done\n".encode())
            program.see(b"bookmarks")
        os.close(programs[0].master)
        programs[1].process.send_signal(signal.SIGHUP)
        self.assertEqual((programs[0].process.wait(60), programs[1].finish()), (0, 0))
        self.assertCountEqual([json.loads(path.read_text())["cursor"]["generation"] for path in self.autosaves()], [7, 8])

    def test_it_autosaves_by_itself_and_then_sleeps_with_no_timeout(self) -> None:
        program = Bare(self)
        program.type(b"nnn")
        self.wait_for(lambda: program.read() and self.autosaves())
        status = Path(f"/proc/{program.process.pid}/status")
        readings: "list[str]" = []

        def has_not_woken_for_30_looks() -> bool:
            readings.append("".join(re.findall(r"ctxt_switches:\s*(\d+)", status.read_text())))
            return readings[-30:] == readings[-1:] * 30

        self.wait_for(has_not_woken_for_30_looks)
        program.process.kill()
        self.assertEqual(self.json(f"run --resume {self.autosaves()[0]} --generations 3")["generations"], 3)

    def test_a_failing_autosave_says_so_and_keeps_the_run(self) -> None:
        (self.folder / "qscope").write_text("in the way")
        program = Bare(self)
        program.type(b"n")
        program.see(b"Autosave failed")
        program.type(b":save kept.json\n")
        program.see(b"Saved")
        self.assertEqual(json.loads((self.folder / "kept.json").read_text())["cursor"]["generation"], 1)

    def test_a_kill_in_mid_save_leaves_the_old_file_whole(self) -> None:
        self.shell(f"qscope run {DEMO} --generations 1 --save s.json")
        before = (self.folder / "s.json").read_bytes()
        command = "run -a qea -p onemax -d 20000 --set population=300 --generations 1 --save s.json"
        with subprocess.Popen([QSCOPE, *command.split()], cwd=self.folder, stdout=subprocess.DEVNULL) as process:
            self.wait_for(lambda: process.poll() is not None or any(map(is_written, self.folder.glob("*.part"))))
            process.kill()
        after = (self.folder / "s.json").read_bytes()
        self.assertTrue(after == before or json.loads(after)["setup"]["algorithm"] == "qea")

    def test_an_unknown_terminal_is_named(self) -> None:
        master, slave = pty.openpty()
        done = subprocess.run([QSCOPE], stdin=slave, stdout=slave, stderr=subprocess.PIPE, text=True,
                              env={**self.environment, "TERM": "no-such"}, check=False)
        os.close(master)
        self.assertEqual(done.returncode, 1)
        self.assertIn("'no-such' is unknown", done.stderr)


def is_written(path: Path) -> bool:
    try:
        return path.stat().st_size > 0
    except FileNotFoundError:
        return False


unittest.main()
