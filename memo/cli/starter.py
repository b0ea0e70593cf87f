"""`memo new`: a copy of a starter project."""

from pathlib import Path

from memo.bundled import bundled
from memo.calc.diagnostics import Refusal, listed
from memo.files import write_all
from memo.pipeline import FORMATS


def new_project(folder: Path, model: str) -> Path:
    """Returns the new memo, which takes its folder's name. Overwrites nothing."""
    models = {path.name: path for path in sorted(bundled("projects").iterdir()) if path.is_dir()}
    if model not in models:
        raise Refusal(f"o modelo `{model}` não existe", f"os modelos são {listed(models)}")
    folder = folder.with_suffix("") if folder.suffix.lower() == ".md" else folder
    memo = folder / f"{folder.resolve().name}.md"
    root = models[model]
    files = {
        memo if path == root / f"{model}.md" else folder / path.relative_to(root): path.read_bytes()
        for path in root.rglob("*")
        if path.is_file() and path.suffix not in FORMATS
    }
    for target in files:
        if target.exists() or target.is_symlink():
            raise Refusal(f"`{target}` já existe", "escolha outro nome")
    write_all(files)
    return memo


def start(folder: Path, model: str, ci: str | None) -> str:
    """Returns what to tell the user."""
    memo = new_project(folder, model)
    return f'{memo} criado. Edite-o e gere o PDF com: memo build "{memo.parent}"'
