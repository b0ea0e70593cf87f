"""Loading the images that a memo shows."""

import re

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.pictures import check_raster, check_svg
from memo.record.entries import Asset
from memo.sources import Sources

_SIGNATURES = {
    rb"\x89PNG\r\n": "image/png",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"GIF8[79]a": "image/gif",
    rb"RIFF....WEBP": "image/webp",
}


def load_image(path: str, sources: Sources) -> Asset:
    data = sources.read(path, limits.IMAGE_BYTES)
    for signature, media_type in _SIGNATURES.items():
        if re.match(signature, data, re.DOTALL):
            check_raster(path, data)
            return Asset(media_type, data)
    if not check_svg(path, data):
        raise Refusal(f"`{path}` não é uma imagem válida", "use PNG, JPEG, SVG, GIF ou WebP")
    return Asset("image/svg+xml", data)
