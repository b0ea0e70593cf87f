"""Makes the fonts in memo/render/fonts, and the metrics that equations are set with.

Usage: python tools/build_fonts.py FOLDER

FOLDER holds the TrueType files named in FACES: STIX Two Text 2.13, STIX Two Math 2.12 and
Noto Sans Mono. The subsets are made ahead of time because subsetting at each build is slow.
"""

import json
import re
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

from memo.record.formula import LETTERS, SIGNS

OUT = Path(__file__).parent.parent / "memo" / "render" / "fonts"
FACES = {
    "upright": ("STIXTwoMath-Regular.ttf", "Memo Math", "Regular"),
    "text": ("STIXTwoText-Regular.ttf", "Memo Text", "Regular"),
    "italic": ("STIXTwoText-Italic.ttf", "Memo Text", "Italic"),
    "bold": ("STIXTwoText-Bold.ttf", "Memo Text", "Bold"),
    "bold-italic": ("STIXTwoText-BoldItalic.ttf", "Memo Text", "Bold Italic"),
    "mono": ("NotoSansMono-Regular.ttf", "Memo Mono", "Regular"),
}
IN_EQUATIONS = ("upright", "italic", "bold")
EXTRA = "\u2009\u202f•€™⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉⌀∆↑↓✓▪◦ˆ˜˙\u0304\ufffd"
BRACKETS = "()[]{}"
FIRST_PRIVATE = 0xE100


def characters():
    letters = [c for c in range(0x400) if re.fullmatch(f"[{LETTERS}]", chr(c))]
    return {*range(0x20, 0x7F), *range(0xA0, 0x100), *letters, *map(ord, SIGNS + EXTRA)}


def map_tall_brackets(font):
    """Give each size of each bracket a private code, so that SVG text can reach it too."""
    variants = font["MATH"].table.MathVariants
    cmap, sizes, code = dict(font.getBestCmap()), {}, FIRST_PRIVATE
    for bracket in BRACKETS:
        index = variants.VertGlyphCoverage.glyphs.index(cmap[ord(bracket)])
        sizes[bracket] = bracket
        for record in variants.VertGlyphConstruction[index].MathGlyphVariantRecord[1:]:
            for table in font["cmap"].tables:
                if table.isUnicode() and table.format != 14:
                    table.cmap[code] = record.VariantGlyph
            sizes[bracket] += chr(code)
            code += 1
    return sizes


def metrics(font):
    """For each character: glyph id, advance, and the left, bottom, right and top of its ink."""
    table = {}
    for code, name in sorted(font.getBestCmap().items()):
        glyph = font["glyf"][name]
        ink = [getattr(glyph, side, 0) for side in ("xMin", "yMin", "xMax", "yMax")]
        table[chr(code)] = [font.getGlyphID(name), font["hmtx"][name][0], *ink]
    return table


def main(folder):
    data = {"faces": {}}
    for face, (source, family, style) in FACES.items():
        font = TTFont(folder / source, recalcTimestamp=False)
        wanted = characters()
        if face == "upright":
            data["brackets"] = map_tall_brackets(font)
            wanted |= set(map(ord, "".join(data["brackets"].values())))
        options = subset.Options(hinting=False, notdef_outline=True, name_IDs=[0, 5, 13, 14])
        options.layout_features = [] if face in ("upright", "mono") else ["kern", "mark"]
        options.drop_tables += ["MATH", "STAT"]
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=wanted)
        subsetter.subset(font)
        postscript = f"{family}-{style}".replace(" ", "")
        for number, text in {1: family, 2: style, 4: f"{family} {style}", 6: postscript}.items():
            font["name"].setName(text, number, 3, 1, 0x409)
        font.save(OUT / f"{face}.ttf")
        if face in IN_EQUATIONS:
            data["faces"][face] = metrics(font)
    (OUT / "metrics.json").write_text(json.dumps(data, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
