import os
import subprocess
import sys
import zipfile

from tests.support.helpers import ROOT, command, pdf_pages


def test_the_wheel_alone_starts_and_builds_a_project(tmp_path):
    line = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", str(tmp_path)]
    subprocess.run(line, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
        assert "memo/render/fonts/LICENSE-STIX.txt" in wheel.namelist()
        assert not [name for name in wheel.namelist() if name.endswith(".pdf")]
    options = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(tmp_path / "site")}}
    where = [sys.executable, "-c", "import memo; print(memo.__file__)"]
    assert str(tmp_path) in subprocess.check_output(where, text=True, **options)
    assert command("new", "v", "--modelo", "viga-w150", **options).returncode == 0
    assert command("build", "v", **options).returncode == 0
    assert "2941,88" in pdf_pages(tmp_path / "v/v.pdf")[1]
