"""Reading a PDF: its attachments, and what each page draws. All contact with pypdf is here."""

import hashlib
import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from typing import Any, NamedTuple

from pypdf import PdfReader
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    FloatObject,
    IndirectObject,
    NumberObject,
    StreamObject,
)

from memo.calc.diagnostics import Refusal

DIGEST_LENGTH = 32
# How a stream is stored, which a program that saves the file again may change.
_STORAGE = ("/Length", "/Filter", "/DecodeParms")
logging.getLogger("pypdf").addHandler(logging.NullHandler())


class Mark(NamedTuple):
    """An annotation that shows over a page, with the `share` of the page that it takes."""

    page: int
    signature: bool
    share: float


@contextmanager
def _readable() -> Iterator[None]:
    try:
        yield
    except Refusal:
        raise
    except Exception:  # a damaged file has pypdf raise almost anything
        raise Refusal("o PDF está corrompido ou incompleto", "peça o PDF original") from None


def _entry(owner: Any, key: str) -> Any:
    """Return an entry of a form field, which may inherit it from a parent."""
    for _ in range(20):
        if key in owner:
            return owner[key]
        if "/Parent" not in owner:
            break
        owner = owner["/Parent"]
    return None


def _border(annotation: Any) -> float:
    styled = "/BS" in annotation and "/W" in annotation["/BS"]
    widths = [annotation["/BS"]["/W"]] if styled else []
    widths += annotation["/Border"][2:3] if "/Border" in annotation else []
    return max((float(each.get_object()) for each in widths), default=0)


def _is_drawn(widget: Any) -> bool:
    normal = widget["/AP"].get("/N") if "/AP" in widget else None
    drawn = normal is not None and bool(normal.get_object().get_data().strip())
    return drawn or bool("/MK" in widget and widget["/MK"].get("/BG")) or _border(widget) > 1


class Pdf:
    def __init__(self, data: bytes) -> None:
        if b"%PDF-" not in data[:1024]:
            raise Refusal("o arquivo não é um PDF", "indique um PDF gerado por `memo build`")
        with _readable():
            self.reader = PdfReader(io.BytesIO(data))
            if self.reader.is_encrypted and not self.reader.decrypt(""):
                raise Refusal("o PDF tem senha", "peça uma cópia sem senha")
            self.pages = list(self.reader.pages)
        self.known: dict[int, bytes] = {}

    def attachments(self) -> dict[str, bytes]:
        found: dict[str, bytes] = {}
        with _readable():
            for each in self.reader.attachment_list:
                # A viewer shows the one name, and a script may ask for the other.
                for name in dict.fromkeys((each.alternative_name or each.name, each.name)):
                    if found.setdefault(str(name), data := each.content) != data:
                        raise Refusal(f"o PDF tem dois anexos com o nome `{name}`")
        return found

    @property
    def creator(self) -> str:
        with _readable():
            return str((self.reader.metadata and self.reader.metadata.creator) or "")

    def _canonical(self, item: Any) -> bytes:
        """Return bytes that identify an object, however it is numbered, ordered or compressed."""
        if isinstance(item, IndirectObject):
            if item.idnum not in self.known:
                self.known[item.idnum] = b"itself"
                self.known[item.idnum] = self._canonical(item.get_object())
            return self.known[item.idnum]
        if isinstance(item, DictionaryObject):
            is_stream = isinstance(item, StreamObject)
            keys = sorted(key for key in item if not (is_stream and key in _STORAGE))
            parts = [key.encode() + self._canonical(item.raw_get(key)) for key in keys]
            parts += [item.get_data()] if isinstance(item, StreamObject) else []
        elif isinstance(item, ArrayObject | list):
            parts = [b"array", *map(self._canonical, item)]
        elif isinstance(item, FloatObject | NumberObject | int):
            return f"{float(item):.5g} ".encode()
        else:
            return bytes(getattr(item, "original_bytes", None) or str(item).encode()) + b" "
        return hashlib.sha256(b"".join(parts)).digest()

    @cached_property
    def digests(self) -> list[str]:
        """Return a hash of each page's size, operators, fonts and images."""

        def digest(page: Any) -> str:
            contents = page.get("/Contents", ArrayObject()).get_object()
            streams = contents if isinstance(contents, ArrayObject) else [contents]
            drawn = b"\n".join(each.get_object().get_data() for each in streams)
            frame = [page.mediabox, page.cropbox, page.rotation, page.raw_get("/Resources")]
            return hashlib.sha256(self._canonical(frame) + drawn).hexdigest()[:DIGEST_LENGTH]

        with _readable():
            return [digest(page) if "/Resources" in page else "" for page in self.pages]

    def text(self, index: int) -> str:
        with _readable():
            return " ".join(self.pages[index].extract_text().split())

    def _annotations(self) -> Iterator[tuple[int, Any]]:
        for number, page in enumerate(self.pages, 1):
            for each in page.annotations or ():
                yield number, each.get_object()

    @cached_property
    def marks(self) -> list[Mark]:
        found = []
        with _readable():
            for number, each in self._annotations():
                kind, box = each.get("/Subtype"), self.pages[number - 1].mediabox
                if kind in ("/Link", "/Popup") and "/AP" not in each and _border(each) <= 1:
                    continue
                left, bottom, right, top = (float(x.get_object()) for x in each["/Rect"])
                share = abs((right - left) * (top - bottom) / float(box.width * box.height))
                for_signature = kind == "/Widget" and _entry(each, "/FT") == "/Sig"
                signed = for_signature and bool(_entry(each, "/V"))
                if for_signature and not signed:
                    share *= _is_drawn(each)  # a place for a signature that is still to come
                found.append(Mark(number, signed, share))
        return [mark for mark in found if mark.share]

    def signatures(self) -> int:
        with _readable():
            fields = (self.reader.get_fields() or {}).values()
            return sum(each.get("/FT") == "/Sig" and "/V" in each for each in fields)


def read_back(data: bytes) -> Pdf:
    """Read a PDF that was just made here: a fault in it is the installation's, and no sender's."""
    with suppress(Refusal):
        if (pdf := Pdf(data)).digests:
            return pdf
    hint = "reinstale o memo, para que as bibliotecas tenham as versões que ele pede"
    raise Refusal("o PDF que o memo compôs neste computador saiu ilegível", hint)
