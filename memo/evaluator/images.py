"""Loading the images that a memo shows."""

import re

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.calc.record import Asset
from memo.sources import Sources

_SIGNATURES = {
    rb"\x89PNG\r\n": "image/png",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"GIF8[79]a": "image/gif",
    rb"RIFF....WEBP": "image/webp",
}
_OUTSIDE = re.compile(r"""url\(\s*+['"]?+(?!#|data:)|@import""", re.IGNORECASE)
_FORMATS = "use PNG, JPEG, SVG, GIF ou WebP"


def _check_svg(path: str, data: bytes) -> None:
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag.rpartition("}")[2] != "svg":
        raise Refusal(f"`{path}` não é uma imagem válida", _FORMATS)
    for element in root.iter():
        tag = element.tag.rpartition("}")[2]
        links = [v for k, v in element.attrib.items() if k.endswith("href") and tag != "a"]
        styles = [*element.attrib.values(), element.text or "" if tag == "style" else ""]
        if any(not link.startswith(("#", "data:")) for link in links) or any(
            map(_OUTSIDE.search, styles)
        ):
            message = f"`{path}` depende de outro arquivo ou endereço"
            raise Refusal(message, "exporte o SVG com as imagens e as fontes incorporadas")


def load_image(path: str, sources: Sources) -> Asset:
    data = sources.read(path, limits.IMAGE_BYTES)
    for signature, media_type in _SIGNATURES.items():
        if re.match(signature, data, re.DOTALL):
            return Asset(media_type, data)
    _check_svg(path, data)
    return Asset("image/svg+xml", data)
