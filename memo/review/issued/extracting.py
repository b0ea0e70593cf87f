"""Recovering the sources of an issued PDF, whose names are trusted for nothing."""

import re
from pathlib import Path

from memo.calc.diagnostics import Refusal
from memo.files import write_all
from memo.review.issued.bundle import Issue
from memo.sources import real

# What leads elsewhere on some system, or into git's own folder, where a file can be run.
_UNSAFE = re.compile(
    r"(?is)|.*[. ]|.*[\x00-\x1f\\:\ud800-\udfff].*|\.git|git~\d"
    r"|(con|prn|aux|nul|com\d|lpt\d)(\..*)?"
)


def extract(issue: Issue, folder: Path) -> Path:
    """Write the sources and return the memo's path. Overwrite nothing; one bad name stops all."""
    files, root = {}, real(folder)
    for name, data in issue.named.items():
        parts = name.split("/")
        target = folder.joinpath(*parts)
        if any(map(_UNSAFE.fullmatch, parts)) or not real(target).is_relative_to(root):
            message = f"o nome do anexo {name!a} levaria para fora da pasta, ou não é válido"
            raise Refusal(message, "nada foi extraído; desconfie deste PDF")
        if target.is_symlink() or target.exists():
            if target.is_file() and target.read_bytes() == data:
                continue
            raise Refusal(f"`{target}` já existe, com outro conteúdo", "indique outra pasta")
        files[target] = data
    write_all(files)
    return folder / issue.memo_name
