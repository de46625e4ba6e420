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
import time
import unittest
from pathlib import Path

sys.path.insert(0, "tests/program")
from program import DEMO, QSCOPE, ROOT, ProgramTest
from screen import Screen


def commands_running_in(folder: Path) -> "list[str]":
    commands = []
    for process in filter(str.isdigit, os.listdir("/proc")):
        with contextlib.suppress(OSError):
            if os.path.samefile(f"/proc/{process}/cwd", folder):
                commands.append(Path(f"/proc/{process}/cmdline").read_text().replace("\0", " "))
    return commands


class UnderTmux(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        # LeakSanitizer stops an exiting process with SIGSTOP, and waits for ever if a SIGCONT cancels
        # that, as a shell's hang-up can. The tests on a bare pseudo-terminal look for leaks.
        self.environment["ASAN_OPTIONS"] = "detect_leaks=0"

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
        self.wait_for(lambda: not commands_running_in(self.folder),
                      lambda: f"still running: {commands_running_in(self.folder)}")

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

    def test_a_sessions_command_is_asked_about_and_its_hang_can_be_left(self) -> None:
        (self.folder / "f.sh").write_text("while read -r point; do echo 1; done\n")
        self.shell("qscope run -a de --command 'sh f.sh' --bounds 0:1 --generations 2 --save s.json")
        (self.folder / "f.sh").write_text("touch started; echo stuck >&2; sleep 600\n")
        self.start("qscope s.json")
        self.see("ended")
        self.keys(":set population 7", "Enter")
        self.see("Restart now")
        self.keys("y", "n")
        self.see("Run this command")
        self.assertFalse((self.folder / "started").exists())
        self.keys("y")
        self.see("Waiting for the program")
        self.keys("Escape")
        self.see("stuck")
        self.keys("y")
        self.see("Waiting for the program")
        self.keys("q")
        self.wait_for_modes("alternate 0 mouse 0 cursor 1")

    def choose_the_python_demo(self) -> None:
        self.see("Demos")
        self.keys("/", "Python program")
        self.see("> Python program")
        self.keys("Enter")
        self.see("Run this command")
        self.see("sys.stdin]")

    def test_the_python_demo_asks_first_and_is_the_shipped_example(self) -> None:
        self.start("qscope")
        self.choose_the_python_demo()
        self.assertFalse(any("python3" in command for command in commands_running_in(self.folder)))
        self.keys("y", ":goto 5", "Enter")
        self.see("gen 5")
        self.keys("s", "demo.json", "Enter")
        self.see("Saved demo.json")
        example = self.json(f"run -a qpso --command 'python3 {ROOT}/docs/examples/spring.py' --bounds 0:2,0:10 "
                            "--set population=20 --seed 1 --generations 5")
        self.assertEqual(self.json("run --resume demo.json --generations 5")["best_value"], example["best_value"])

    def test_the_python_demo_says_when_python_is_missing(self) -> None:
        self.start(f"PATH=/nowhere {QSCOPE}")
        self.choose_the_python_demo()
        self.keys("y")
        self.see("python3: not found")

    def test_playing_runs_to_the_end_and_escape_closes_the_help(self) -> None:
        self.start(f"qscope {DEMO} --generations 40")
        self.see("gen 0")
        self.keys("+", "+", "+", "+", "Space")
        self.see("ends after 40 generations")
        self.keys("?")
        self.see("Glossary")
        self.keys("Escape")
        self.see("Q-bits")

    def test_homework_typed_on_the_screen_is_marked_from_its_file(self) -> None:
        homework = "practice --student Ada --count 3"
        asked = self.json(homework)
        self.start(f"qscope {homework} --save ada.json")
        self.see("Question 1 of 3")
        self.keys("-l", "--", asked[0]["answer"])
        self.keys("Enter")
        self.see("1 of 1 right")
        self.assertRegex(self.shell("qscope mark ada.json").stdout, r"Ada +3 +1 +0 +2 +0 +33%")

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

    def test_kill_ends_a_suspended_run_and_saves_it(self) -> None:
        self.start("set -b")
        for generation, commands in enumerate(([], ["bg"]), 1):
            self.keys(f"clear; qscope {DEMO}", "Enter")
            self.see("gen 0")
            self.keys(*"n" * generation)
            self.see(f"gen {generation} ")
            self.keys("C-z")
            self.see("Stopped")
            for command in commands:
                self.keys(command, "Enter")
                self.wait_for(lambda: self.screen().count("Stopped") == 2, self.screen)
            self.keys("kill %1", "Enter")
            self.see("Done")
            self.wait_for_modes("alternate 0 mouse 0 cursor 1")
        saved = [json.loads(path.read_text())["cursor"]["generation"] for path in self.autosaves()]
        self.assertCountEqual(saved, [1, 2])

    def test_a_copy_is_in_the_paste_buffer(self) -> None:
        self.start(f"qscope {DEMO}")
        self.see("gen 0")
        self.keys(":copy", "Enter")
        self.see("Copied to tmux's paste buffer")
        self.assertRegex(self.tmux("show-buffer"), "^qscope .*rastrigin")

    def test_24_bit_colour_draws_the_same_text_and_survives_a_suspension(self) -> None:
        screens = []
        self.start("")
        for offer in ("", "truecolor"):
            self.keys(f"clear; COLORTERM={offer} qscope {DEMO}", "Enter")
            self.see("gen 0")
            self.keys("n", "4", "n", "C-z")
            self.see("Stopped")
            self.keys("fg", "Enter")
            self.wait_for_modes("alternate 1 mouse 1 cursor 0")
            self.keys("3", "1", ":goto 9", "Enter", ":the end")
            self.wait_for(lambda: all(text in self.screen() for text in ("gen 9 ", ":the end")), self.screen)
            screens.append(self.screen())
            self.assertEqual("48;2;" in self.tmux("capture-pane", "-p", "-e"), offer != "")
            self.keys("C-c")
            self.wait_for_modes("alternate 0 mouse 0 cursor 1")
        self.assertEqual(screens[0], screens[1])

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

    def __init__(self, test: ProgramTest, arguments: str = DEMO, first: str = "quit", **environment: str) -> None:
        self.test = test
        self.master, self.slave = pty.openpty()
        fcntl.ioctl(self.slave, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        self.modes = termios.tcgetattr(self.slave)
        self.output = b""
        self.screen = Screen(80, 24)
        self.process = subprocess.Popen(
            [QSCOPE, *arguments.split()], stdin=self.slave, stdout=self.slave, stderr=self.slave,
            cwd=test.folder, env={**test.environment, **environment}, start_new_session=True)
        test.addCleanup(self.process.wait)
        test.addCleanup(self.process.kill)
        self.see(first)

    def read(self) -> bytes:
        while select.select([self.master], [], [], 0)[0]:
            data = os.read(self.master, 1 << 16)
            self.output += data
            self.screen.feed(data)
        return self.output

    def see(self, text: str) -> None:
        self.test.wait_for(lambda: self.read() and text in str(self.screen), lambda: f"no '{text}' in:\n{self.screen}")

    def receive(self, codes: bytes) -> None:
        self.test.wait_for(lambda: codes in self.read(), lambda: repr(self.output[-2000:]))

    def type(self, keys: bytes) -> None:
        os.write(self.master, keys)

    def answer(self, keys: bytes, text: str) -> None:
        """Types the keys, and waits for them to bring the text."""
        self.read()
        self.test.assertNotIn(text, str(self.screen))
        self.type(keys)
        self.see(text)

    def finish(self) -> int:
        self.test.wait_for(lambda: self.read() and self.process.poll() is not None)
        self.read()
        return self.process.returncode


class OnAPseudoTerminal(ProgramTest):
    def opening_slowly(self, at_start: bool = False) -> Bare:
        """Opening a named pipe lasts until something is written to it."""
        os.mkfifo(self.folder / "slow.json")
        terminal = Bare(self, "slow.json" if at_start else DEMO)
        if not at_start:
            terminal.type(b":open slow.json\n")
        terminal.see("Opening...")
        return terminal

    def test_help_and_escape_answer_during_a_long_action(self) -> None:
        terminal = self.opening_slowly()
        terminal.answer(b"?", "Glossary")
        terminal.answer(b"\x1b[F", "autosaved")  # End scrolls to the last of the keys
        terminal.answer(b"?", "Parameters")
        terminal.answer(b"n", "key waits")
        terminal.answer(b"\x1b", "changed")
        terminal.answer(b":save kept.json\n", "Saved")
        self.assertEqual(json.loads((self.folder / "kept.json").read_text())["cursor"]["generation"], 0)

    def test_keys_held_during_a_long_action_act_on_its_result(self) -> None:
        terminal = self.opening_slowly()
        self.shell(f"qscope run {DEMO} --generations 3 --save other.json")
        terminal.answer(b"b:save kept.json\n", "keys wait")
        (self.folder / "slow.json").write_text((self.folder / "other.json").read_text())
        terminal.see("Saved")
        self.assertEqual(json.loads((self.folder / "kept.json").read_text())["cursor"]["generation"], 2)

    def test_escape_at_the_start_leads_to_the_start_screen(self) -> None:
        terminal = self.opening_slowly(at_start=True)
        terminal.answer(b"\x1b", "Lessons")
        terminal.type(b"q")
        self.assertEqual(terminal.finish(), 0)

    def test_q_and_a_signal_call_off_the_start(self) -> None:
        for ending in (lambda: terminal.type(b"q"), lambda: terminal.process.terminate()):
            terminal = self.opening_slowly(at_start=True)
            ending()
            self.assertEqual(terminal.finish(), 0)
            self.assertEqual(termios.tcgetattr(terminal.slave), terminal.modes)
            (self.folder / "slow.json").unlink()

    def test_escape_calls_off_an_endless_export(self) -> None:
        terminal = Bare(self, "-a de -p rastrigin -d 6 --target none --generations 100000000")
        terminal.answer(b":export long.cast 0 100000000\n", "Exporting...")
        terminal.answer(b"\x1b", "changed")
        self.assertEqual(list(self.folder.glob("long*")), [])

    def test_a_save_is_finished_whatever_is_pressed(self) -> None:
        os.mkfifo(self.folder / "slow.json")
        terminal = Bare(self)
        terminal.answer(b":save slow.json\n", "Saving...")
        terminal.answer(b"\x1b", "finish")
        terminal.answer(b"q", "Saving, then quitting")
        self.assertEqual(termios.tcgetattr(terminal.slave), terminal.modes)
        self.assertIn("cursor", json.loads((self.folder / "slow.json").read_text()))
        self.assertEqual(terminal.finish(), 0)

    def test_a_signal_during_a_save_calls_off_the_work_typed_after_it(self) -> None:
        os.mkfifo(self.folder / "slow.json")
        terminal = Bare(self, "-a de -p rastrigin -d 6 --target none --generations 100000000")
        terminal.answer(b":save slow.json\n", "Saving...")
        keys = b":export long.cast 0 100000000\n"
        terminal.answer(keys, f"{len(keys)} keys wait")
        terminal.process.terminate()
        self.assertIn("cursor", json.loads((self.folder / "slow.json").read_text()))
        self.assertEqual(terminal.finish(), 0)
        self.assertEqual(list(self.folder.glob("long*")), [])

    def test_each_kind_of_terminal_gets_only_what_it_has(self) -> None:
        rich, basic = rb"\x1b\[[34]8[;:]", rb"\x1b\[[34][0-7]m"
        for environment, arguments, present, absent in (
            ({}, "", rich, None),
            ({"COLORTERM": "truecolor"}, "", rb"48;2;", None),
            ({"COLORTERM": "truecolor", "STY": "1.screen"}, "", rich, rb"48;2;"),
            ({"COLORTERM": "truecolor", "NO_COLOR": "1"}, "", b"Q-bits", rich),
            ({"TERM": "no-such"}, "", rich, rb"48;2;"),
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
                program.see("front,")
                program.type(b"q")
                self.assertEqual(program.finish(), 0)
                self.assertRegex(program.output, present)
                self.assertFalse(absent and re.search(absent, program.output))

    def test_an_error_at_the_start_does_not_switch_screens(self) -> None:
        def fails_quietly() -> bool:
            program = Bare(self, "missing.json", "cannot open")
            self.assertEqual(program.finish(), 1)
            self.assertEqual(termios.tcgetattr(program.slave), program.modes)
            return b"\x1b[?1049h" not in program.output

        # On a busy machine even this failure may last long enough for the waiting frame.
        self.assertTrue(any(fails_quietly() for _ in range(20)))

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
            program.see("bookmarks")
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
        program.see("Autosave failed")
        program.type(b":save kept.json\n")
        self.wait_for((self.folder / "kept.json").exists)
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

    def test_a_direct_colour_description_gets_24_bits(self) -> None:
        (self.folder / "direct.src").write_text("direct|24 bits,\n\tcolors#0x1000000, use=xterm-256color,\n")
        self.shell("tic -x -o terminfo direct.src")
        Bare(self, TERM="direct", TERMINFO=str(self.folder / "terminfo")).receive(b"48;2;")

    def test_an_arrow_split_by_a_slow_link_is_still_an_arrow(self) -> None:
        program = Bare(self)
        # The left arrow puts the 1 before the 2. The pauses are the link's, not waits for the program.
        for name, pieces, pause in (("a", (b"\x1b", b"[", b"D"), 0.04), ("b", (b"\x1b[", b"D"), 0.2)):
            program.type(f":save {name}2".encode())
            for piece in pieces:
                program.type(piece)
                time.sleep(pause)
            program.type(b"1\x1b[F.json\n")
            self.wait_for(lambda: program.read() and list(self.folder.glob(f"{name}12.json")))

    def test_the_rest_of_a_sequence_that_comes_after_its_escape_was_answered_is_no_keys(self) -> None:
        program = Bare(self)
        program.type(b"nnn:")
        program.receive(b"\x1b[?25h")  # the prompt's cursor
        program.output = b""
        program.type(b"\x1b")
        program.receive(b"\x1b[?25l")
        program.type(b"[<0;1;1m:save late.json\n")  # a button's release; as keys, it would step back
        self.wait_for((self.folder / "late.json").exists)
        self.assertEqual(json.loads((self.folder / "late.json").read_text())["cursor"]["generation"], 3)

    def test_it_claims_no_copy_that_it_cannot_know_of(self) -> None:
        for environment, words in (({"TMUX": f"{self.folder}/gone,1,0"}, "Not copied"), ({}, "may refuse"),
                                   ({"TERM": "vt100"}, "Not copied")):
            program = Bare(self, **environment)
            program.type(b":copy\n")
            program.see(words)

    def test_a_terminal_that_cannot_move_its_cursor_is_named(self) -> None:
        master, slave = pty.openpty()
        done = subprocess.run([QSCOPE], stdin=slave, stdout=slave, stderr=subprocess.PIPE, text=True,
                              env={**self.environment, "TERM": "dumb"}, check=False)
        os.close(master)
        self.assertEqual(done.returncode, 1)
        self.assertIn("'dumb' is unknown or cannot move", done.stderr)


def is_written(path: Path) -> bool:
    try:
        return path.stat().st_size > 0
    except FileNotFoundError:
        return False


unittest.main()
