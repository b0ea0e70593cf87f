"""Runs all, or those named: `python benchmarks [NAME…]`. See docs/dev/performance.md."""

import subprocess
import sys
import tempfile
from pathlib import Path

from loads import beams
from measuring import MEMO, cost

SCRIPTS = {
    x.stem.removesuffix("_speed"): x for x in sorted(Path(__file__).parent.glob("*_speed.py"))
}

names = sys.argv[1:] or list(SCRIPTS)
if not SCRIPTS.keys() >= set(names):
    sys.exit(f"the benchmarks are: {' '.join(SCRIPTS)}")
with tempfile.TemporaryDirectory() as folder:
    (memo := Path(folder, "m.md")).write_text(beams(1), encoding="utf-8")
    cost((*MEMO, "build", memo))  # compiles the modules
failed = []
for name in names:
    print(f"== {name}", flush=True)
    if subprocess.run([sys.executable, SCRIPTS[name]]).returncode:
        failed.append(name)
sys.exit(f"did not finish: {' '.join(failed)}" if failed else 0)
