"""Whether an image can be drawn with nothing but its own bytes, and in bounded time and memory."""

import binascii
import io
import re
import warnings
from collections.abc import Iterator
from typing import TYPE_CHECKING
from urllib.parse import unquote_to_bytes

from memo.calc.diagnostics import Refusal
from memo.calc.limits import MEGAPIXELS, SVG_SHAPES, LimitPassed
from memo.calc.varieties import both

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_NESTING = 10
_OUTSIDE = re.compile(r"""url\(\s*+['"]?+(?!#|data:)|@import""", re.IGNORECASE)
_URL = re.compile(r"""url\(\s*+(?:"([^"]*+)"|'([^']*+)'|([^()]*+))""", re.IGNORECASE)
_ESCAPE = re.compile(r"\\([0-7][0-9a-f]|0{1,4}[0-7][0-9a-f])(?![0-9a-f])\s?|\\(?=[g-z])", re.I)


def check_raster(name: str, data: bytes) -> bool:
    """Whether it is one. Only its header is read."""
    from PIL import Image

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data)) as image:
            too_large = image.width * image.height > MEGAPIXELS * 10**6
    except Image.DecompressionBombError:
        too_large = True
    except Exception:  # a damaged file fails in any number of ways, and is refused when drawn
        return False
    if too_large:
        raise LimitPassed(MEGAPIXELS, f"milhões de pixels em `{name}`", "reduza a resolução")
    return True


def _tag(element: "Element") -> str:
    return element.tag.rpartition("}")[2]


def _addresses(name: str, element: "Element") -> Iterator[str]:
    """Each is of a part of the drawing, or holds its data."""
    links = [v for k, v in element.attrib.items() if k.endswith("href") and _tag(element) != "a"]
    styles = [v for k, v in element.attrib.items() if not k.endswith("href")]
    styles += element.itertext() if _tag(element) == "style" else ()
    styles = [_ESCAPE.sub(lambda x: chr(int(x[1], 16)) if x[1] else "", each) for each in styles]
    if any(not x.startswith(("#", "data:")) for x in links) or any(map(_OUTSIDE.search, styles)):
        message = both("`{}` depende de outro [arquivo|ficheiro] ou endereço", name)
        raise Refusal(message, "exporte o SVG com as imagens e as fontes incorporadas")
    yield from links
    yield from ("".join(found) for style in styles for found in _URL.findall(style))


def _held(url: str) -> bytes:
    head, _, text = url.partition(",")
    data = unquote_to_bytes(text)
    try:
        return binascii.a2b_base64(data + b"==") if head.lower().endswith(";base64") else data
    except binascii.Error:
        return b""


def _shapes(name: str, root: "Element", depth: int) -> int:
    """How many are drawn: a few lines, each using the one before ten times, make billions."""
    named = {f"#{each.get('id')}": each for each in reversed([*root.iter()]) if each.get("id")}
    counts: dict[Element, int] = {}

    def count(element: "Element") -> int:
        if element not in counts:
            counts[element] = total = 1  # what it counts for inside itself
            for address in _addresses(name, element):
                if address in named:
                    total += count(named[address])
                elif not address.startswith("#") and not check_raster(name, data := _held(address)):
                    total += check_svg(name, data, depth + 1)
            for child in element:
                total += count(child)
            if total > SVG_SHAPES:
                raise LimitPassed(SVG_SHAPES, f"formas em `{name}`", "exporte o desenho como PNG")
            counts[element] = total
        return counts[element]

    return count(root)


def check_svg(name: str, data: bytes, depth: int = 0) -> int:
    """The number of its shapes, or zero if it is no SVG."""
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError, LookupError):
        return 0
    try:
        if depth <= _NESTING:
            return _shapes(name, root, depth) if depth or _tag(root) == "svg" else 0
    except RecursionError:
        pass
    raise Refusal(f"`{name}` tem desenhos demais, uns dentro dos outros", "exporte-o como PNG")


def require_harmless(name: str, data: bytes) -> None:
    """For a file that may be an image, whatever its name says."""
    if not check_raster(name, data):
        check_svg(name, data, depth=1)
