"""HTML to PDF. Only this module and `memo.patches` touch WeasyPrint.

WeasyPrint has no MathML, and lays out nested spans or SVG three times slower than text. So a
drawing goes in as an <img> whose entry in WeasyPrint's image cache is our own object, which
writes PDF operators when its turn comes to be painted. Equations thus cost one box each, and
keep their place in the reading order. The fonts that they use are added at the end.
"""

import io
import logging
import re
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from functools import lru_cache
from typing import Any, ClassVar, NamedTuple

import pydyf

from memo import patches
from memo.calc.diagnostics import Refusal
from memo.pictures import require_harmless
from memo.record.entries import Asset, Record
from memo.render.html.medium import media_type
from memo.render.typeset import font
from memo.render.typeset.boxes import Drawing, Run, Stroke

_PIXELS_PER_POINT = 4 / 3
_NO_DATE = "D:20000101000000Z"  # PDF/A-3 wants one, and a real one would change the bytes
_PANGO = {
    "darwin": "instale-a com `brew install pango`",
    "win32": "instale o MSYS2 e, nele, `pacman -S mingw-w64-ucrt-x86_64-pango`",
}
_PANGO_LINUX = (
    "no Debian ou no Ubuntu: `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0`; no Fedora: `sudo dnf install pango`"
)


class UnreadableImage(Refusal):
    """`argument` is the image's name, by which a caller can find where it is shown."""

    def __init__(self, name: str) -> None:
        message = f"não foi possível desenhar a imagem `{name}`"
        super().__init__(message, "ela está corrompida; exporte-a de novo", argument=name)


def _weasyprint() -> Any:
    try:
        # It prints its own advice, in English, before it raises.
        with (
            redirect_stdout(io.StringIO()),
            warnings.catch_warnings(),
            patches.truncated_images(allowed=True),  # which the import would leave on
        ):
            warnings.simplefilter("ignore")
            patches.preload_weasyprint()
            import weasyprint
    except OSError:
        raise Refusal(
            "para gerar o PDF falta a biblioteca Pango",
            _PANGO.get(sys.platform, _PANGO_LINUX),
            note="`memo check` e `memo build -o NOME.html` funcionam sem ela",
        ) from None
    return weasyprint


def _utf16(text: str) -> str:
    return text.encode("utf-16-be").hex()


@lru_cache(maxsize=4096)
def _shown(run: Run) -> str:
    """Its operators, with room for its place."""
    glyphs = font.glyphs(run.face)
    codes = "".join(f"{glyphs[character].id:04x}" for character in run.text)
    return f"/memo-{run.face} {run.size:.2f} Tf 1 0 0 1 %.2f %.2f Tm <{codes}> Tj"


def _stroked(x: float, y: float, stroke: Stroke) -> str:
    first, *rest = (f"{x + px:.2f} {y + py:.2f}" for px, py in stroke.points)
    pen = f"{stroke.width:.2f} w [{' '.join(map(str, stroke.dashes))}] 0 d"
    path = f"{first} m {' l '.join(rest)} l"
    if stroke.fill is None:
        return f"{pen} {path} S"
    return f"{pen} {stroke.fill} g {path} {'b' if stroke.width else 'f'} 0 g"


class _Painted:
    """What WeasyPrint takes for an image. It adds its runs of text to `used`."""

    def __init__(self, drawing: Drawing, used: set[Run]) -> None:
        self.width, self.height, self.depth = drawing.width, drawing.height, drawing.depth
        ops = []
        for text, marks in drawing.passages:
            runs = []
            for x, y, mark in marks:
                if isinstance(mark, Run):
                    used.add(mark)
                    runs.append(_shown(mark) % (x, y))
                else:
                    ops.append(_stroked(x, y, mark))
            if runs:
                ops += [f"/Span <</ActualText <feff{_utf16(text)}>>> BDC BT", *runs, "ET EMC"]
        self.operators = "\n".join([*ops, "Q"]).encode()

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        width, tall = self.width, self.height + self.depth
        return width * _PIXELS_PER_POINT, tall * _PIXELS_PER_POINT, width / tall

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        scale = width / self.width
        frame = f"q {scale:.5f} 0 0 {-scale:.5f} 0 {self.height * scale:.3f} cm 0 g 0 G 1 j"
        stream.stream += (frame.encode(), self.operators)


def _added(pdf: Any, item: Any) -> Any:
    pdf.add_object(item)
    return item.reference


def _embedded(pdf: Any, face: str, characters: set[str]) -> Any:
    """The whole face, which is already a subset, as a CID font with a map back to text."""
    data, name = (font.FOLDER / f"{face}.ttf").read_bytes(), f"/MemoEquation-{face}"
    used = sorted((font.glyphs(face)[character], character) for character in characters)
    pairs = {glyph.id: _utf16(font.meaning(character)) for glyph, character in reversed(used)}
    to_unicode = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange <0000> <ffff> endcodespacerange",
        *(f"1 beginbfchar\n<{code:04x}> <{text}>\nendbfchar" for code, text in pairs.items()),
        "endcmap CMapName currentdict /CMap defineresource pop end end",
    ]
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": name,
        "Flags": 6,
        "FontBBox": pydyf.Array([-500, -1700, 1500, 2200]),
        "ItalicAngle": -12 if face == "italic" else 0,
        "Ascent": 762,
        "Descent": -238,
        "CapHeight": 657,
        "StemV": 80,
        "FontFile2": _added(pdf, pydyf.Stream([data], {"Length1": len(data)}, compress=True)),
    }
    system = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity")}
    descendant = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": pydyf.Dictionary({**system, "Supplement": 0}),
        "CIDToGIDMap": "/Identity",
        "W": pydyf.Array([f"{glyph.id} [{glyph.advance}]" for glyph, _ in used]),
        "FontDescriptor": _added(pdf, pydyf.Dictionary(descriptor)),
    }
    whole = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": name,
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([_added(pdf, pydyf.Dictionary(descendant))]),
        "ToUnicode": _added(pdf, pydyf.Stream(to_unicode, compress=True)),
    }
    return _added(pdf, pydyf.Dictionary(whole))


class Attachment(NamedTuple):
    """`relationship` is PDF/A-3's. One that is `verbatim` is found in the file as it is here."""

    name: str
    data: bytes
    relationship: str
    verbatim: bool = False


def _attach(pdf: Any, attachments: Sequence[Attachment]) -> None:
    """WeasyPrint's own are dated now, unsorted, and typed by the machine's tables."""
    entries = []
    for name, data, relationship, verbatim in attachments:
        kind = media_type(name).replace("/", "#2f")
        params = pydyf.Dictionary({"Size": len(data), "ModDate": pydyf.String(_NO_DATE)})
        extra = {"Type": "/EmbeddedFile", "Subtype": f"/{kind}", "Params": params}
        stream = _added(pdf, pydyf.Stream([data], extra, compress=not verbatim))
        encoded = (
            name.encode() if name.isascii() else b"\xfe\xff" + name.encode("utf-16-be", "replace")
        )
        key = f"<{encoded.hex()}>"
        entry = {
            "Type": "/Filespec",
            "F": key,
            "UF": key,
            "AFRelationship": f"/{relationship}",
            "EF": pydyf.Dictionary({"F": stream, "UF": stream}),
        }
        entries.append((key, _added(pdf, pydyf.Dictionary(entry))))
    entries.sort(key=lambda entry: entry[0][1:-1])
    tree = pydyf.Dictionary({"Names": pydyf.Array([x for entry in entries for x in entry])})
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = _added(pdf, tree)
    pdf.catalog["AF"] = pydyf.Array([reference for _, reference in entries])


@contextmanager
def _logged(on_page: Callable[[int], None]) -> Iterator[list[logging.LogRecord]]:
    """WeasyPrint leaves out what it cannot load, and only says so in its log."""

    def count(record: logging.LogRecord) -> None:
        if str(record.msg).endswith("Page %d") and isinstance(record.args, tuple):
            on_page(int(str(record.args[0])))

    records: list[logging.LogRecord] = []
    with (
        patches.overheard("weasyprint", logging.WARNING, records.append),
        patches.overheard("weasyprint.progress", logging.INFO, count),
    ):
        yield records


def _raster(asset: Asset, name: str) -> Asset:
    """Whole, and in the colours that PDF/A allows beside sRGB."""
    from PIL import Image, ImageOps

    try:
        # WeasyPrint would print a cut-off image with its rest blank.
        with patches.truncated_images(allowed=False), Image.open(io.BytesIO(asset.data)) as image:
            image.load()
            if image.mode != "CMYK":
                return asset
            ImageOps.exif_transpose(image).convert("RGB").save(
                out := io.BytesIO(), "JPEG", quality=95
            )
            return Asset("image/jpeg", out.getvalue())
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise UnreadableImage(name) from None


# A text that fills its line, all but the space before the next element, has WeasyPrint break it
# after its first word. So that space goes in an element of its own.
_LAST_SPACE = re.compile(r" (?=<(?:a|span|strong|em|i|b|img|code)\b)(?<=[^<>]{30})")


class Paper:
    """The medium for a PDF. WeasyPrint can fetch nothing but what `url` was given."""

    is_screen: ClassVar[bool] = False

    def __init__(self, record: Record) -> None:
        self.is_office_styled = bool(record.document.front.get("modelo"))
        self.weasyprint = _weasyprint()
        self.images: dict[str, Any] = {}
        self.files: dict[str, tuple[Asset, str]] = {}
        self.used: set[Run] = set()
        self.depths: set[int] = set()  # of the drawings in text, in hundredths of a point

    def drawing(self, drawing: Drawing, inline: bool, sources: object = None) -> str:
        url = f"memo:drawing-{len(self.images)}"
        self.images[url] = _Painted(drawing, self.used)
        if not inline:
            return f'<img class="drawn" src="{url}">'
        # WeasyPrint shares a style between elements of one class, but never a style attribute.
        self.depths.add(depth := round(100 * round(drawing.depth, 2)))
        return f'<img class="memo-depth{depth}" src="{url}">'

    def url(self, asset: Asset, name: str) -> str:
        if asset.media_type.startswith("image/") and "svg" not in asset.media_type:
            asset = _raster(asset, name)
        url = f"memo:file-{len(self.files)}"
        self.files[url] = asset, name
        return url

    def _fetcher(self) -> Any:
        urls, files = self.weasyprint.urls, self.files

        class Fetcher(urls.URLFetcher):  # type: ignore[misc,name-defined]
            def fetch(self, url: str, headers: Any = None) -> Any:
                if url not in files:
                    # A template or a style may spell an image out in a data URL.
                    found = super().fetch(url, headers)
                    require_harmless("data:", data := found.read())
                    return urls.URLFetcherResponse(url, data, found.headers)
                asset, _ = files[url]
                return urls.URLFetcherResponse(url, asset.data, {"Content-Type": asset.media_type})

        return Fetcher(allowed_protocols=("data",))

    def _add_fonts(self, pdf: Any) -> None:
        def resolved(reference: bytes) -> Any:
            return pdf.objects[int(reference.split()[0])]

        # Every page shares one dictionary of fonts.
        fonts = resolved(resolved(resolved(pdf.page_references[0])["Resources"])["Font"])
        for face in sorted({run.face for run in self.used}):
            characters = {each for run in self.used if run.face == face for each in run.text}
            fonts[f"memo-{face}"] = _embedded(pdf, face, characters)

    def render(
        self,
        html: str,
        on_page: Callable[[int], None] = lambda page: None,
        attach: Callable[[int], Sequence[Attachment]] | None = None,
    ) -> bytes:
        """PDF/A-3b. `attach` is given the number of pages."""

        def finish(document: Any, pdf: Any) -> None:
            self._add_fonts(pdf)
            for extra in (getattr(each, "extra", {}) for each in pdf.objects):
                extra.pop("Interpolate", None)  # which PDF/A forbids
            if attach:
                _attach(pdf, attach(len(document.pages)))

        html = _LAST_SPACE.sub("<span> </span>", html)
        page = self.weasyprint.HTML(string=html, url_fetcher=self._fetcher())
        if not self.is_office_styled:
            patches.narrow_default_styles(page)
        lowered = (f".memo-depth{x}{{vertical-align:{-x / 100}pt!important}}" for x in self.depths)
        with patches.truncated_images(allowed=True), _logged(on_page) as log:
            data: bytes = page.write_pdf(
                stylesheets=[self.weasyprint.CSS(string="".join(lowered))],
                cache=self.images,
                finisher=finish,
                pdf_variant="pdf/a-3b",
            )
        # PDF/A forbids the box of a missing glyph too, and the code says more.
        lacking = (each.args for each in log if str(each.msg).startswith(".notdef"))
        codes = {x[1]: f"[U+{x[1]:04X}]" for x in lacking if isinstance(x, tuple)}
        if codes and (spelled := html.translate(codes)) != html:
            return self.render(spelled, on_page, attach)
        for error in (each for each in log if each.levelno >= logging.ERROR):
            for url in map(str, error.args or ()):
                if url in self.files:
                    raise UnreadableImage(self.files[url][1])
            raise Refusal(
                "a memória pede um recurso que não pôde ser usado",
                "um modelo só pode usar o que está no projeto",
                note=re.sub(r"at .data:.*?.: ", "at data:…: ", error.getMessage())[:200],
            )
        return data
