"""From a save to a fresh preview, beside a cold build.

Each save changes a load that the whole memo depends on. "Served" runs from writing the file until
a client has the whole new page. "Painted" runs until Chromium has drawn a frame with the new value,
and is measured only where there is one. Saves and builds, each in a new process, run in turns, and
the figures are medians of wall times.
"""

import re
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import nullcontext
from pathlib import Path

from loads import beams, formulas
from measuring import MEMO, ROOT, beside

sys.path.append(str(ROOT))

from tests.support.browser import CHROMIUM, DRIVER, browsing
from tests.support.preview import previewing

GOAL = 0.25
# A task that a frame's callback queues runs once that frame has been painted.
PAINTED = """
const [value, done] = arguments;
const look = () => document.querySelector("main").textContent.includes(value)
  ? setTimeout(done) : requestAnimationFrame(look);
requestAnimationFrame(look);
"""


def seconds(action, *arguments):
    start = time.perf_counter()
    action(*arguments)
    return time.perf_counter() - start


def measure(text, rounds, folder, browser):
    def save(value):
        preview.save(re.sub(r"(8|5,78) kN/m", f"{value} kN/m", text))

    def build():
        line = [*MEMO, "build", folder / "m.md"]
        subprocess.run(line, check=True, capture_output=True)

    def served(value, page):
        save(value)
        while not re.search(rf"{value}\skN/m", page):
            version = re.search(r'data-version="(\w+)"', page)[1]
            page = preview.request(f"/next?after={version}&wait=1")[2]

    def painted(value):
        save(value)
        browser.call("/execute/async", script=PAINTED, args=[value])

    times = {"build": [], "served": [], "painted": []}
    with previewing(folder, text) as preview:
        for count in range(1, rounds + 1):
            times["served"].append(seconds(served, f"7,{count}137", preview.page()))
            times["build"].append(seconds(build))
            if browser:
                browser.open(preview.address)
                browser.until("document.fonts.status == 'loaded'")
                browser.value("scrollTo(0, document.body.scrollHeight / 2)")
                times["painted"].append(seconds(painted, f"6,{count}137"))
                browser.open("about:blank")
    cold = statistics.median(times.pop("build"))
    medians = {name: statistics.median(each) for name, each in times.items() if each}
    figures = (f"{name} {x:.2f} s, ratio {beside(x / cold, GOAL)}" for name, x in medians.items())
    return f"build {cold:.2f} s; {'; '.join(figures)}"


def main(equations=140, rounds=7):
    with browsing() if CHROMIUM and DRIVER else nullcontext() as browser:
        for workload in (beams, formulas):
            with tempfile.TemporaryDirectory() as folder:
                figures = measure(workload(equations), rounds, Path(folder), browser)
                print(f"{workload.__name__}: {figures}")


if __name__ == "__main__":
    main()
