"""Usage: handout_browser.py QSCOPE. tests/handout-test runs it."""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

LESSON = """@title Every kind of question
@summary For the test.
@ask Choose
@run -a qea -p onemax -d 6 --seed 1
Which?
@choice <b>This</b>
@choice That | right
@wrong a | A known slip.
@answer
That.
@ask Reckon
@let half = 1 / 2
How much?
@number half within 0.01
@answer
Half.
@ask Pick
Which ones?
@select 1 3
@answer
Those.
"""


class Browser:
    """Chromium, driven through the DevTools protocol on descriptors 3 and 4."""

    def __init__(self, profile: Path) -> None:
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                 "--disable-background-networking", "--disable-component-update", "--disable-sync",
                 "--remote-debugging-pipe", f"--user-data-dir={profile}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec timeout 90 chromium "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", *flags],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.count = 0
        self.session: dict[str, str] = {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        self.call("Page.enable")

    def receive(self) -> Any:
        assert self.process.stdout is not None
        message = bytearray()
        while (byte := self.process.stdout.read(1)) != b"\0":
            assert byte, "Chromium has ended"
            message += byte
        return json.loads(message)

    def send(self, method: str, **params: Any) -> None:
        assert self.process.stdin is not None
        self.count += 1
        message = {"id": self.count, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")
        self.process.stdin.flush()

    def call(self, method: str, **params: Any) -> Any:
        self.send(method, **params)
        while (reply := self.receive()).get("id") != self.count:
            continue
        assert "error" not in reply, reply
        return reply["result"]

    def value(self, expression: str) -> Any:
        reply = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        assert "exceptionDetails" not in reply, reply
        return reply["result"].get("value")

    def open(self, path: Path, width: int, height: int) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=width < 600)
        self.call("Page.navigate", url=path.as_uri())
        while not self.value("location.protocol == 'file:' && document.readyState == 'complete'"):
            continue

    def press(self, key: str) -> None:
        self.call("Input.dispatchKeyEvent", type="keyDown", key=key)

    def click(self, selector: str) -> None:
        x, y = self.value(f"""{{
            const found = [...document.querySelectorAll('{selector}')].find(e => e.checkVisibility());
            found.scrollIntoView({{block: 'center'}});
            const box = found.getBoundingClientRect();
            [box.x + box.width / 2, box.y + box.height / 2] }}""")
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def swipe(self, start: int, end: int) -> None:
        for kind, places in (("touchStart", [start]), ("touchMove", [end]), ("touchEnd", [])):
            self.call("Input.dispatchTouchEvent", type=kind,
                      touchPoints=[{"x": x, "y": 150} for x in places])

    def shows(self, *words: str) -> None:
        text = self.value("document.body.innerText")
        assert all(word in text for word in words), f"{words} not in:\n{text}"

    def close(self) -> None:
        self.session = {}
        self.send("Browser.close")
        self.process.wait()


def check_stepping(browser: Browser) -> None:
    browser.shows("1 / 6", "Predict: Choose", "<b>This</b>")
    assert browser.value("document.documentElement.scrollWidth") <= 375, "wider than the phone"
    browser.press("ArrowRight")
    browser.shows("2 / 6", "The answer is b) That.")
    browser.click("#next")
    browser.shows("3 / 6", "How much?")
    browser.click("#back")
    browser.swipe(300, 100)
    browser.shows("3 / 6")
    browser.press("Home")
    browser.shows("1 / 6")


def check_marking(browser: Browser) -> None:
    browser.click(".choice")
    browser.shows("✗ You said a) <b>This</b>; it is b) That.", "A known slip.")
    browser.press("PageUp")
    browser.click(".choice + .choice")
    browser.shows("✓ Right: you said b) That.")
    browser.press("PageDown")
    for typed, verdict in (("half", "Not marked"), ("0.52", "✗ You said 0.52; it is 0.5."),
                           ("51%", "✓ Right"), ("1/2", "✓ Right")):
        browser.value(f"document.querySelector('[type=text]').value = '{typed}'")
        browser.click("form button")
        browser.shows(verdict)
        if verdict != "Not marked":
            browser.press("PageUp")
    browser.press("End")
    for box, verdict in ((1, "✗ You said 1; it is 1 3."), (3, "✓ Right: you said 1 3.")):
        browser.press("PageUp")
        browser.click(f'[type=checkbox][value="{box}"]')
        browser.click("form button")
        browser.shows(verdict)


def check_course(qscope: str, folder: Path) -> None:
    subprocess.run([qscope, "lesson", "all", "--html", folder], check=True)
    links = re.findall(r'href="([^"]+)"', (folder / "index.html").read_text(encoding="utf-8"))
    assert len(links) == len(list(Path(__file__).parents[1].glob("tui/lessons/*.lesson")))
    size, name = max(((folder / link).stat().st_size, link) for link in links)
    print(f"The largest of {len(links)} lessons is {name}: {size} bytes.")
    assert size < 1_000_000


def main(qscope: str) -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch)
        (folder / "own.lesson").write_text(LESSON, encoding="utf-8")
        subprocess.run([qscope, "lesson", "own.lesson", "--html", "own.html"], cwd=folder, check=True)
        browser = Browser(folder / "profile")
        try:
            browser.open(folder / "own.html", 375, 700)
            check_stepping(browser)
            check_marking(browser)
        finally:
            browser.close()
        print("Keys, buttons and a swipe turn the pages, and every kind of question is marked.")
        check_course(qscope, folder / "course")


if __name__ == "__main__":
    main(sys.argv[1])
