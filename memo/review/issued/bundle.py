"""What an issued PDF carries: its sources, its results, and a manifest that names them."""

import hashlib
import json
import posixpath
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from memo.calc.diagnostics import Refusal
from memo.language.text import decode
from memo.record.document import Detail
from memo.review.results import SUFFIX
from memo.sources import within

FORMAT = 1
MANIFEST = "memo.json"
_TEXTS = (".md", ".markdown", ".txt", ".csv", ".tsv", ".svg", ".css", ".html", ".j2", ".jinja")


def _digest(path: str, data: bytes) -> str:
    """Hash a file. A text counts by its characters, so a checkout on Windows gives the same."""
    if path.lower().endswith(_TEXTS):
        with suppress(Refusal):
            data = decode(data, path).encode()
    return hashlib.sha256(data).hexdigest()


def _unused(name: str, taken: Iterable[str]) -> str:
    folded = {each.casefold() for each in taken}
    while name.casefold() in folded:
        name = posixpath.join(posixpath.dirname(name), "_" + posixpath.basename(name))
    return name


@dataclass(frozen=True)
class Bundle:
    """The files and the results of a memo. It serves as the memo's Sources."""

    memo: str
    files: Mapping[str, bytes]  # by the path that the memo asked for, its own among them
    results: bytes

    def read(self, path: str, limit: int) -> bytes:
        if path not in self.files:
            raise Refusal(f"`{path}` não está entre os anexos do PDF")
        return within(self.files[path], path, limit)

    @cached_property
    def fingerprint(self) -> str:
        others = sorted(path for path in self.files if path != self.memo)
        lines = [_digest(".md", self.files[self.memo]), _digest(SUFFIX, self.results)]
        lines += (f"{_digest(path, self.files[path])} {path}" for path in others)
        return hashlib.sha256("\n".join(lines).encode(errors="replace")).hexdigest()

    def _names(self) -> dict[str, str]:
        """Name the attachments so that they keep their relative places, with no `..`.

        If a file is above the memo, the memo's folders get a stand-in name: their own would make
        the PDF depend on where it was built.
        """
        paths = {x: posixpath.normpath(x.replace("\\", "/")) for x in (self.memo, *self.files)}
        parts = [path.split("/") for path in paths.values()]
        folder = _unused("memoria", (name for each in parts for name in each))
        base = f"{folder}/" * max(each.count("..") for each in parts)
        names: dict[str, str] = {}
        for asked, path in paths.items():
            absolute = re.match(r"/|[A-Za-z]:", path)
            name = posixpath.normpath(base + (posixpath.basename(path) if absolute else path))
            others = (x for key, x in names.items() if self.files[key] != self.files[asked])
            names[asked] = _unused(name, others)
        return names

    def attachments(self, version: str, detail: Detail, pages: Sequence[str]) -> dict[str, bytes]:
        """Return the attachments by name, the manifest last. `pages` are the pages' digests."""
        names = self._names()
        results = _unused(posixpath.splitext(names[self.memo])[0] + SUFFIX, names.values())
        manifest = {
            "format": FORMAT,
            "program": "memo",
            "version": version,
            "detail": detail.value,
            "fingerprint": self.fingerprint,
            "memo": self.memo,
            "files": dict(sorted(names.items())),
            "results": results,
            "pages": list(pages),
        }
        return {
            **{name: self.files[path] for path, name in names.items()},
            results: self.results,
            _unused(MANIFEST, names.values()): json.dumps(manifest, indent=1).encode() + b"\n",
        }


@dataclass(frozen=True)
class Issue:
    """A manifest as it was read, with the attachments that it names, by name."""

    bundle: Bundle
    version: str
    fingerprint: str
    pages: tuple[str, ...]
    named: Mapping[str, bytes]
    memo_name: str
    detail: Detail


def _manifest(attachments: Mapping[str, bytes]) -> dict[str, object] | None:
    for name in sorted((x for x in attachments if x.lstrip("_") == MANIFEST), key=len)[-1:]:
        try:
            found = json.loads(attachments[name])
        except (ValueError, RecursionError):
            raise Refusal(f"o anexo `{name}` está corrompido") from None
        if isinstance(found, dict) and found.get("program") == "memo":
            return found
    return None


def read_issue(attachments: Mapping[str, bytes]) -> Issue | None:
    """Read the manifest and the files that it names. Return None if they are not a memo's."""
    manifest, levels = _manifest(attachments), [level.value for level in Detail]
    detail = (manifest or {}).get("detail", Detail.FULL.value)  # which 0.3.0 and 0.4.0 lack
    match manifest:
        case None:
            return None
        case {"format": int(number)} if number > FORMAT:
            message = f"os anexos estão no formato {number}, de uma versão mais nova do memo"
            raise Refusal(message, "atualize o programa")
        case {
            "version": str(version),
            "fingerprint": str(fingerprint),
            "memo": str(memo),
            "files": dict(names),
            "results": str(results),
            "pages": list(pages),
        } if (
            memo in names
            and detail in levels
            and re.fullmatch(r"[\w.+-]{1,40}", version)
            and re.fullmatch("[0-9a-f]{64}", fingerprint)
            and all(isinstance(each, str) for each in (*names.values(), *pages))
        ):
            wanted = (*names.values(), results)
            if missing := [name for name in wanted if name not in attachments]:
                raise Refusal(f"falta ao PDF o anexo `{missing[0]}`", "peça o PDF original")
            files = {path: attachments[name] for path, name in names.items()}
            bundle = Bundle(memo, files, attachments[results])
            named = {name: attachments[name] for name in wanted}
            return Issue(
                bundle, version, fingerprint, tuple(pages), named, names[memo], Detail(detail)
            )
    raise Refusal(f"o anexo `{MANIFEST}` está corrompido", "peça o PDF original")
