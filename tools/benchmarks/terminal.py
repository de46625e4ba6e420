"""Measures the visualizer through a 200x50 pseudo-terminal. Usage: terminal.py QSCOPE [PART]

PART is huge, colours, papers, or "beside" and the path of release 1.
"""

import fcntl
import os
import pty
import random
import re
import select
import statistics
import struct
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path
from typing import Callable

FRAME_ENDS = b"\x1b[?2026l"
LEAVES_SCREEN = b"\x1b[?1049l"
LONG = 100_000
ESCAPE_WAIT_MS = 12
PAUSED_KEYS = [key for page in "1234567" for key in (page, *"n.>><,bljhk")]
RUNS = {
    "Entanglement-QTS 30x32": "-a eqts -p rastrigin -d 30 --shift 1",
    "QEA 100x540": "-a qea -p rastrigin -d 30 --shift 1 --set population=100 --set epsilon=0.01",
    "BQPSO 100x30": "-a bqpso -p rastrigin -d 30 --shift 1",
}

# Runs at the limits, where one phase takes far longer than a key may wait.
HUGE_RUNS = {
    "Entanglement-QTS, 100,000 items": "-a eqts -p knapsack -d 100000",
    "QEA, 16 million Q-bits": "-a qea -p knapsack -d 100000 --set population=160",
    "QPSO, 10,000 x 1,000 reals": "-a qpso -p rastrigin -d 1000 --set population=10000",
}


def shows_run(frame: bytes) -> bool:
    return re.search(rb"paused|rebuilding", frame) is not None


class Visualizer:
    def __init__(self, arguments: str, wait_for_run: bool = True, program: str = "") -> None:
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 50, 200, 0, 0))
        self.unread = b""
        self.frame_sizes: "list[int]" = []
        started = time.perf_counter()
        self.process = subprocess.Popen([program or QSCOPE, *arguments.split()],
                                        stdin=slave, stdout=slave, stderr=slave)
        os.close(slave)
        frame = self.frame() or b""
        self.first_frame = time.perf_counter() - started
        if wait_for_run and not shows_run(frame):  # that frame only showed progress
            self.until(shows_run)
        self.first_run_frame = time.perf_counter() - started

    def frame(self, patience: float = 120) -> "bytes | None":
        """The next whole frame's text, or None if none comes in time."""
        while FRAME_ENDS not in self.unread:
            if not select.select([self.master], [], [], patience)[0]:
                return None
            self.unread += os.read(self.master, 1 << 20)
        frame, self.unread = self.unread.split(FRAME_ENDS, 1)
        self.frame_sizes.append(len(frame))
        return frame

    def drain(self, seconds: float = 0.05) -> None:
        until = time.perf_counter() + seconds
        while time.perf_counter() < until:
            self.frame(max(0, until - time.perf_counter()))

    def until(self, done: Callable[[bytes], bool]) -> None:
        while not done(self.frame() or sys.exit("the visualizer stopped drawing")):
            pass

    def key(self, keys: str, shows: bytes = b"") -> float:
        """Seconds from the keys to the frame that answers them, with any replay finished."""
        started = time.perf_counter()
        os.write(self.master, keys.encode())
        frame = self.frame() or b""
        if re.search(rb"replaying|searching", frame):
            self.until(lambda later: re.search(rb"paused|ended", later) is not None)
        elif shows not in frame:
            self.until(lambda later: shows in later)
        return time.perf_counter() - started

    def answer(self, keys: str, shows: bytes) -> float:
        """Seconds from the keys to the output that holds `shows`, whatever is still being replayed."""
        started = time.perf_counter()
        self.unread = b""
        os.write(self.master, keys.encode())
        while shows not in self.unread:
            if not select.select([self.master], [], [], 120)[0]:
                sys.exit("the visualizer stopped drawing")
            self.unread += os.read(self.master, 1 << 20)
        return time.perf_counter() - started

    def keys(self, script: "list[tuple[str, bytes]]", count: int) -> "list[float]":
        times = []
        for i in range(count):
            self.drain(random.uniform(0.035, 0.055))
            times.append(self.key(*script[i % len(script)]))
        return times

    def command(self, line: str) -> float:
        os.write(self.master, f":{line}".encode())
        self.drain(0.1)
        return self.key("\n")

    def quit(self) -> int:
        """Returns the most memory that it held, in MB."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        self.process.kill()
        self.process.wait()
        os.close(self.master)
        peak = re.search(r"VmHWM:\s*(\d+)", status)
        return int(peak[1]) >> 10 if peak else 0


def percentile_99(times: "list[float]") -> str:
    return f"{1000 * statistics.quantiles(times, n=100, method='inclusive')[98]:.1f} ms"


def measure_keys(setup: str) -> None:
    starts = []
    for _ in range(5):
        screen = Visualizer(setup)
        starts.append(screen.first_run_frame)
        screen.quit()
    print(f"  start to first frame, median: {1000 * statistics.median(starts):.0f} ms")
    screen = Visualizer(setup)
    screen.command("goto 300")
    paused = [(key, b"") for key in PAUSED_KEYS]
    print(f"  key to frame, paused, 99th percentile: {percentile_99(screen.keys(paused, 3 * len(paused)))}")
    screen.key("1")
    screen.frame_sizes.clear()
    screen.keys([("n", b"")], 20)
    print(f"  bytes a frame, a generation at a time: {statistics.mean(screen.frame_sizes):.0f}")
    screen.key("9")
    help_and_back = [("?", b"Glossary"), ("?", b"Parameters")]
    print(f"  key to frame, seeds running: {percentile_99(screen.keys(help_and_back, 100))}")
    screen.key("1")
    screen.key("++++ ")
    print(f"  key to frame, flat out: {percentile_99(screen.keys([('2', b'Pseudocode'), ('1', b'Parameters')], 100))}")
    screen.quit()


def measure_beside(released: str) -> None:
    """A shared machine's speed drifts, so release 1 and this build get each key in turn."""
    for name, options in RUNS.items():
        screens = [Visualizer(f"{options} --seed 1 --target none --generations {LONG}", program=program)
                   for program in (released, QSCOPE)]
        times: "list[list[float]]" = [[], []]
        for screen in screens:
            screen.command("goto 300")
        for key in 3 * PAUSED_KEYS:
            for screen, own_times in zip(screens, times):
                own_times += screen.keys([(key, b"")], 1)
        for build, screen, own_times in zip(("release 1", "this build"), screens, times):
            print(f"{name}, {build}: key to frame, median {1000 * statistics.median(own_times):.1f} ms, "
                  f"99th percentile {percentile_99(own_times)}", flush=True)
            screen.quit()


def measure_long_run(setup: str) -> None:
    started = time.perf_counter()
    subprocess.run([QSCOPE, "run", *setup.split()], stdout=subprocess.DEVNULL, check=True)
    batch = time.perf_counter() - started
    screen = Visualizer(setup)
    screen.key("++++")
    screen.frame_sizes.clear()
    played = screen.key(" ", b"ended")
    print(f"  flat out: {100 * batch / played:.0f}% of the batch speed ({batch:.1f} s), "
          f"{statistics.mean(screen.frame_sizes):.0f} bytes a frame")
    jumps, backs = [], []
    for _ in range(30):
        jumps.append(screen.command(f"goto {random.randrange(100, LONG)}"))
        backs += screen.keys([("b", b"")], 4)
    print(f"  in {LONG:,} generations, the slowest of {len(jumps)} jumps: {1000 * max(jumps):.0f} ms; "
          f"of {len(backs)} steps back: {1000 * max(backs):.1f} ms")
    held = screen.keys([("b", b"")], 400)
    print(f"  of {len(held)} steps back in a row: {1000 * max(held):.1f} ms")
    screen.command(f"goto {LONG - 1}")
    Path("long.json").unlink(missing_ok=True)
    screen.command("save! long.json")
    while not Path("long.json").exists():  # the first frame may only say that it is saving
        screen.drain(0.1)
    print(f"  most memory: {screen.quit()} MB")
    screen = Visualizer("long.json")
    print(f"  opening that session to its first frame: {1000 * screen.first_run_frame:.0f} ms")
    screen.quit()


def measure_huge_run(name: str, setup: str) -> None:
    screen = Visualizer(f"{setup} --seed 1 --target none")

    def set_out() -> None:
        os.write(screen.master, b":goto 900\n")
        screen.until(lambda frame: b"stops" in frame)

    def slowest(script: "list[tuple[str, bytes]]", count: int) -> float:
        times = []
        for i in range(count):
            screen.drain(random.uniform(0.035, 0.055))
            times.append(screen.answer(*script[i % len(script)]))
        return 1000 * max(times)

    set_out()
    helps = slowest([("?", b"Glossary"), ("?", b"Parameters")], 20)
    screens = slowest([("2", b"Pseudocode"), ("1", b"Parameters")], 20)
    escapes = []
    for _ in range(5):
        escapes.append(slowest([("\x1b", b"Stopped")], 1) - ESCAPE_WAIT_MS)
        set_out()
    quitting = slowest([("q", LEAVES_SCREEN)], 1)
    screen.quit()
    print(f"{name}, the slowest key while replaying: help {helps:.0f} ms, a screen {screens:.0f} ms, "
          f"Esc {max(escapes):.0f} ms, q {quitting:.0f} ms", flush=True)


def measure_huge_actions(setup: str) -> None:
    """Keys pressed during the work that holds the app. Each kind of work is started afresh for q."""
    setup = f"{setup} --seed 1 --target none"
    subprocess.run([QSCOPE, "run", *setup.split(), "--generations", "1", "--save", "huge.json"],
                   stdout=subprocess.DEVNULL, check=True)
    for name, keys in (("starting", ""), ("making", "R"), ("opening", ":open huge.json\n"),
                       ("saving", ":save! saved.json\n"), ("exporting", ":export! huge.cast 0 900\n")):
        times: "dict[str, list[float]]" = {"first frame": [], "help": [], "Esc": [], "back to the app": [], "q": []}
        for last_key in ("\x1b", "q") * 3:
            screen = Visualizer(setup, wait_for_run=bool(keys))
            times["first frame"].append(screen.answer(keys, b"...") if keys else screen.first_frame)
            times["help"].append(screen.answer("?", b"Glossary"))
            screen.answer("?", FRAME_ENDS)
            if last_key == "q":
                times["q"].append(screen.answer("q", LEAVES_SCREEN))
            else:
                answer = b"finish" if name == "saving" else b"Call"
                times["Esc"].append(screen.answer("\x1b", answer) - ESCAPE_WAIT_MS / 1000)
                times["back to the app"].append(screen.answer(":", b"Tab:"))
            screen.quit()
        medians = ", ".join(f"{what} {1000 * statistics.median(each):.0f} ms" for what, each in times.items())
        print(f"  while {name}, medians: {medians}", flush=True)


def measure_band() -> None:
    screen = Visualizer("-a eqts -p rastrigin -d 10 --shift 1 --evaluations 10000 --seed 1")
    print(f"30 seeds of 10-D, 10,000 evaluations, to the full band: {1000 * screen.key('9', b'slider'):.0f} ms")
    screen.quit()


def measure_colours() -> None:
    """The same keys with 256 colours and with 24 bits."""
    for name, options in RUNS.items():
        for offer in ("", "truecolor"):
            os.environ["COLORTERM"] = offer
            screen = Visualizer(f"{options} --seed 1 --target none --generations {LONG}")
            screen.command("goto 300")
            screen.frame_sizes.clear()
            times = screen.keys([("n", b"")], 20)
            stepping = statistics.mean(screen.frame_sizes)
            screen.frame_sizes.clear()
            switches = screen.keys([(page, b"") for page in "2345671"], 21)
            print(f"{name}, {offer or '256 colours'}: a generation, median {1000 * statistics.median(times):.1f} ms, "
                  f"{stepping:.0f} bytes; another screen {1000 * statistics.median(switches):.1f} ms, "
                  f"{statistics.mean(screen.frame_sizes):.0f} bytes", flush=True)
            screen.quit()
    os.environ["COLORTERM"] = ""


QSCOPE = os.path.abspath(sys.argv[1])
parts = sys.argv[2:3] or ["colours", "huge", "papers"]
release_1 = os.path.abspath(sys.argv[-1])
random.seed(1)
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    os.environ.update(XDG_STATE_HOME=folder, TERM="xterm-256color", LC_ALL="C.UTF-8", STY="", COLORTERM="")
    if "beside" in parts:
        measure_beside(release_1)
    if "colours" in parts:
        measure_colours()
    if "huge" in parts:
        for name, options in HUGE_RUNS.items():
            measure_huge_run(name, options)
            measure_huge_actions(options)
    if "papers" in parts:
        measure_band()
        for name, options in RUNS.items():
            print(name, flush=True)
            measure_keys(f"{options} --seed 1 --target none --generations {10 * LONG}")
            measure_long_run(f"{options} --seed 1 --target none --generations {LONG}")
