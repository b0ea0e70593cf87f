"""`memo new`: a copy of a starter project, ready for git."""

import os
import re
from os.path import lexists, relpath
from pathlib import Path

from memo.bundled import bundled
from memo.calc.diagnostics import Refusal, listed
from memo.cli.console import inert
from memo.files import write_all
from memo.pipeline import FORMATS
from memo.review.results import SUFFIX
from memo.sources import Disk, cause, real

# Where each service looks for its workflow, from the root of the work tree.
_WORKFLOWS = {"github": ".github/workflows/memo.yml", "gitlab": ".gitlab-ci.yml"}
# What working on a starter in a checkout leaves beside it.
_NOT_COPIED = (*FORMATS, SUFFIX, ".gitignore")
_IGNORE_HEAD = (
    "# Gerados por `memo build`. O arquivo .resultados.txt, ao contrário, vai para o git."
)


def _project(memo: Path, model: str) -> dict[Path, bytes]:
    models = {path.name: path for path in sorted(bundled("projects").iterdir()) if path.is_dir()}
    if model not in models:
        raise Refusal(f"o modelo `{model}` não existe", f"os modelos são {listed(models)}")
    root, folder = models[model], memo.parent
    files = {
        memo if path == root / f"{model}.md" else folder / path.relative_to(root): path.read_bytes()
        for path in root.rglob("*")
        if path.is_file() and not path.name.endswith(_NOT_COPIED)
    }
    for target in files:
        if lexists(target):
            raise Refusal(f"`{target}` já existe", "escolha outro nome")
    return files


def _workflow(folder: Path, service: str) -> tuple[dict[Path, bytes], str]:
    """The file to write, if there is none yet; and what to tell the user."""
    if service not in _WORKFLOWS:
        hint = f"escreva --ci {listed(_WORKFLOWS, 'ou --ci')}"
        raise Refusal(f"o serviço de integração contínua `{service}` não é conhecido", hint)
    model = bundled("templates") / "ci" / f"{service}.yml"
    target = Disk(folder).root / _WORKFLOWS[service]
    shown = target if folder.is_absolute() else relpath(target)
    if lexists(target):
        return {}, f"{shown} já existe, e ficou como estava. O modelo do memo está em {model}"
    advice = "Defina no repositório a variável MEMO_ORIGEM, como explica o começo dele."
    return {target: model.read_bytes()}, f"{shown} criado. {advice}"


def _ignore_outputs(memo: Path) -> str:
    """By name, since `*.html` would also hide an office's template, and `*.pdf`, an issued memo."""
    name = re.sub(r"[\\*?\[]", r"\\\g<0>", memo.stem)
    patterns = [*(f"/{name}{suffix}" for suffix in FORMATS), ".memo-*.tmp"]
    path = memo.with_name(".gitignore")

    def left(why: str) -> str:
        return f"{path} ficou como estava ({why}). Convém que o git ignore {listed(patterns)}"

    if path.is_symlink():  # git does not follow it, and it may lead anywhere
        return left("é um atalho")
    try:
        if path.exists() and not path.is_file():
            return left("é uma pasta" if path.is_dir() else "não é um arquivo comum")
        before = path.read_bytes() if path.exists() else b""
        if missing := [x for x in patterns if os.fsencode(x) not in before.splitlines()]:
            gap = [""] * (bool(before) + (before[-1:] not in b"\n"))
            end = "\r\n" if b"\r\n" in before else "\n"
            text = end.join([*gap, _IGNORE_HEAD, *missing, ""])
            write_all({path: before + text.encode(errors="surrogateescape")})
    except OSError as error:
        return left(cause(error))
    except Refusal as refusal:
        return left(refusal.gist)
    return (
        f"{path} já existia, e agora ignora também {listed(missing)}" if before and missing else ""
    )


def start(folder: Path, model: str, ci: str | None) -> str:
    """Returns what to tell the user. The memo takes its folder's name. Overwrites nothing."""
    folder = folder.with_suffix("") if folder.suffix.lower() == ".md" else folder
    memo = folder / f"{real(folder).name}.md"
    workflow, of_workflow = ({}, "") if ci is None else _workflow(folder, ci.lower())
    write_all(_project(memo, model) | workflow)
    created = f'{memo} criado. Edite-o e gere o PDF com: memo build "{folder}"'
    return "\n".join(inert(x) for x in (created, _ignore_outputs(memo), of_workflow) if x)
