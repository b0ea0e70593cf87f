"""The slips of a tired engineer, as edits of a project's calculations and tables."""

import re
from typing import NamedTuple

CALCULATED = re.compile(r"(?ms)^```calc.*?^```|`calc [^`]*`|^\|[^\n]*")
NOT_CODE = re.compile(r"#.*|->.*")
NUMBER = r"(?<![\w,])\d+(?:,\d+)?"
LOAD = rf"{NUMBER} kN(?:\.m|/m2?)?(?![\w/.])"
STRONG_AND_WEAK = (
    *(("KL_x", "KL_y"), ("L_cr_y", "L_cr_z"), ("passo_sup", "passo_inf")),
    *(("u_x_max", "flecha_max"), ("I_x", "I_y")),
)


class Slip(NamedTuple):
    file: str
    start: int
    end: int
    text: str

    def made_in(self, files):
        old = files[self.file]
        return files | {self.file: old[: self.start] + self.text + old[self.end :]}

    def told(self, files):
        old = files[self.file]
        line = old[old.rfind("\n", 0, self.start) + 1 : old.find("\n", self.start)]
        return f"{old[self.start : self.end]!r} -> {self.text!r} in {' '.join(line.split())!r}"


def _code(text):
    """The text with all but its calculations and its tables blanked out."""
    kept = [" "] * len(text)
    for found in CALCULATED.finditer(text):
        kept[found.start() : found.end()] = NOT_CODE.sub(lambda x: " " * len(x[0]), found[0])
    return "".join(kept)


def _edits(code, pattern, change):
    for found in re.finditer(pattern, code):
        yield *found.span(), found.expand(change) if isinstance(change, str) else change(found)


def sign(code, _):
    """A weight, or an axial force, with the other sign."""
    code = re.sub(r'acao\("vento".*', lambda x: " " * len(x[0]), code)  # it has either sign
    yield from _edits(code, rf"(?<=[=;|] ){LOAD}", r"-\g<0>")
    yield from _edits(code, rf"(?<=[=;|] )-({LOAD}|[A-Z]\w+(?=\s*[;|]))", r"\1")
    yield from _edits(code, r"(?m)^(\| [GQ] .*\| )([\w.]+ \* \w+)", r"\1-\2")


def axis(code, _):
    """What is of the strong axis, or of one flange, given for the other."""
    for one, other in STRONG_AND_WEAK:
        swap = rf"\b{one} = ([^;)]+)(;(?:[^;]*;)?\s*){other} = ([^;)]+)"
        yield from _edits(code, swap, rf"{one} = \3\2{other} = \1")
        yield from _edits(code, rf"(?<=\.){one}\b", other)
    yield from _edits(code, r"\bpasso_sup = 0 m", "passo_inf = 0 m")
    yield from _edits(code, r"\bM_x(_Sd)? =(?!.*M_y)", r"M_y\1 =")
    yield from _edits(code, r"\bM_y(_Ed)? =(?!.*M_x)", r"M_z\1 =")
    yield from _edits(code, r"gravidade(?= *\|)", "y")


def unit(code, _):
    """A load in N for kN, a moment in kN·cm for kN·m, a member's length in cm for m."""
    yield from _edits(code, LOAD, lambda x: x[0].replace("kN", "N"))
    yield from _edits(code, rf"({NUMBER}) kN\.m\b", r"\1 kN.cm")
    yield from _edits(code, rf"(\b[LH] = {NUMBER}) m\b(?!m)", r"\1 cm")


def dropped_load(code, _):
    """An action left out of a combination, or a load left out of a sum."""
    for call in re.finditer(r"combinacoes\(([^)]*)\)", code):
        for start, end, _ in _edits(call[1], r"; \w+(?=;|$)|^\w+; (?=\w+(;|$))", ""):
            yield call.start(1) + start, call.start(1) + end, ""
    yield from _edits(code, r" \+ [gq](_\w+)?\b( \* \w+)?(?=\)| *$|\s\s)", "")
    yield from _edits(code, r"; V_[SE]d = V_[SE]d\b", "")


def wrong_extreme(code, _):
    yield from _edits(code, r"(?<=\.)([A-Z]\w*)_max\b", r"\1_min")
    yield from _edits(code, r"(?<=\.)([A-Z]\w*)_min\b", r"\1_max")


def unread_name(code, whole):
    """A typed value's only use, given to another of the same unit."""
    typed = dict(re.findall(rf"(?m)(?:^|`calc )(\w+) = -?{NUMBER} ?([^\s`*/]+(?:/m2?)?)", whole))
    for name, own in typed.items():
        use = rf"(?<![\w.])(?<!`calc ){name}\b(?! =)"
        rival = next((x for x, its in typed.items() if its == own and x != name), None)
        if rival and len(re.findall(use, whole)) == 1:
            yield from _edits(code, use, rival)


KINDS = (sign, axis, unit, dropped_load, wrong_extreme, unread_name)


def slips(kind, files):
    codes = {name: _code(text) for name, text in files.items() if name.endswith(".md")}
    whole = "\n".join(codes.values())
    return [Slip(name, *edit) for name, code in codes.items() for edit in kind(code, whole)]
