"""The strengths of the European grades, by thickness."""

import re
from typing import NamedTuple

from memo.library.arguments import mm, mpa
from memo.library.materials.grades import UNLISTED_STEEL, find_grade
from memo.library.materials.steel import Band

_Rows = dict[str, tuple[tuple[int, ...], tuple[int, ...]]]  # f_y and f_u in MPa, by thickness


class GradeTable(NamedTuple):
    thicknesses: tuple[int, ...]
    rows: _Rows
    clause: str
    hollow: dict[str, int]  # f_u in MPa, where a grade for tubes has more than the plate's
    doubtful: tuple[str, ...] = ()  # grades with a value that no source showed

    def bands(self, grade: str, tube: bool) -> tuple[Band, ...]:
        """Return a grade's strengths. An S420 or S460 with no N or M has the lesser of the two."""
        rows = [self.rows[each] for each in _VARIANTS.get(grade, (grade,))]
        yielding, rupture = (map(min, zip(*(r[i] for r in rows), strict=False)) for i in (0, 1))
        found = zip(self.thicknesses, yielding, rupture, strict=False)
        most = _TUBE_RUPTURE.get(grade, 1000) if tube else 1000
        return tuple(
            Band(mm(t), mpa(f_y), mpa(min(f_u, most)))
            for t, f_y, f_u in found
            if not tube or t <= 40
        )

    def hollow_bands(self, grade: str) -> tuple[Band, ...]:
        """Return the strengths of a grade whose name ends in the H of hollow sections."""
        bands = self.bands(grade, tube=True)
        if grade in self.hollow:
            return tuple(band._replace(f_u=mpa(self.hollow[grade])) for band in bands)
        return bands


_VARIANTS = {grade: (f"{grade}N", f"{grade}M") for grade in ("S420", "S460")}
# Where EN 10210 or EN 10219 gives a hollow section less than a plate has.
_TUBE_RUPTURE = {"S275N": 370, "S355N": 470, "S275M": 360, "S355M": 450}
_TUBE_RUPTURE |= {"S420M": 500, "S420": 500, "S460M": 530, "S460": 530}
EUROCODE = GradeTable(
    (40, 80),
    {
        "S235": ((235, 215), (360, 360)),
        "S275": ((275, 255), (430, 410)),
        "S355": ((355, 335), (490, 470)),
        "S450": ((440, 410), (550, 550)),
        "S275N": ((275, 255), (390, 370)),
        "S355N": ((355, 335), (490, 470)),
        "S420N": ((420, 390), (520, 520)),
        "S460N": ((460, 430), (540, 540)),
        "S275M": ((275, 255), (370, 360)),
        "S355M": ((355, 335), (470, 450)),
        "S420M": ((420, 390), (520, 500)),
        "S460M": ((460, 430), (540, 530)),
    },
    "Quadro 3.1",
    hollow={"S355": 510, "S420N": 540, "S460N": 550},
)
PRODUCT = GradeTable(
    (16, 40, 63, 80, 100, 150),
    {
        "S235": ((235, 225, 215, 215, 215, 195), (360, 360, 360, 360, 360, 350)),
        "S275": ((275, 265, 255, 245, 235, 225), (410, 410, 410, 410, 410, 400)),
        "S355": ((355, 345, 335, 325, 315, 295), (470, 470, 470, 470, 470, 450)),
        "S450": ((450, 430, 410, 390, 380, 380), (550, 550, 550, 550, 550, 530)),
        "S275N": ((275, 265, 255, 245, 235), (370, 370, 370, 370, 370)),
        "S355N": ((355, 345, 335, 325, 315, 295), (470, 470, 470, 470, 470, 450)),
        "S420N": ((420, 400, 390, 370, 360, 340), (520, 520, 520, 520, 520, 500)),
        "S460N": ((460, 440, 430, 410, 400, 380), (540, 540, 540, 540, 540, 530)),
        "S275M": ((275, 265, 255, 245, 245), (370, 370, 360, 350, 350)),
        "S355M": ((355, 345, 335, 325, 325), (470, 470, 450, 440, 440)),
        "S420M": ((420, 400, 390, 380, 370), (520, 520, 500, 480, 470)),
        "S460M": ((460, 440, 430, 410, 400), (540, 540, 530, 510, 500)),
    },
    "EN 10025",
    hollow={},
    doubtful=("S275M", "S355M"),
)
GRADES = (*EUROCODE.rows, *_VARIANTS)
# Toughness and form do not change the strengths: JR, J2, K2, the L of NL, the H of a tube.
_QUALITY = re.compile(r"(?i)(?<=\d{3}) ?(JR|J0|J2|K2)? ?H?( ?\+(AR|N|M))?$|(?<=[NM])L?H?$")


def is_hollow(name: str) -> bool:
    return name.strip().upper().endswith("H")


def without_quality(name: str) -> str:
    return _QUALITY.sub("", name.strip())


def grade_of(name: str) -> str:
    return find_grade(without_quality(name), GRADES, "aço", UNLISTED_STEEL)
