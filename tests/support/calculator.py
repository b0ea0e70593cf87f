"""A reviewer's calculator: works a printed line again, sharing no code with the product."""

import math
import re

UNITS = {
    **{"mm": 1e-3, "cm": 1e-2, "m": 1, "pol": 0.0254, "kg": 1, "s": 1, "rad": 1, "Hz": 1},
    **{"km": 1e3, "h": 3600},
    **{"N": 1, "daN": 10, "kN": 1e3, "kgf": 9.80665, "tf": 9806.65},
    **{"kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "°": math.pi / 180, "%": 0.01},
}
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
LOWERED = str.maketrans(RAISED, "0123456789-")
ATOM = rf"({'|'.join(sorted(UNITS, key=len, reverse=True))})([{RAISED}]*)"
PRODUCT = rf"{ATOM}(?:·{ATOM})*"
QUANTITY = re.compile(
    rf"(?<![\w,])(?:(?:(?P<whole>\d+) )?(?P<above>\d+)/(?P<below>\d+)|"
    rf"(?P<digits>\d+(?:,\d+)?)(?:×10(?P<tens>[{RAISED}]+))?)"
    rf"(?: ?(?P<unit>{PRODUCT}(?:/(?:{ATOM}|\({PRODUCT}\)))?)(?!\w))?"
)
FUNCTIONS = {
    **{"sqrt": math.sqrt, "abs": abs, "min": min, "max": max, "pi": math.pi, "exp": math.exp},
    **{"sen": math.sin, "cos": math.cos, "tan": math.tan, "ln": math.log, "log10": math.log10},
    **{"arcsen": math.asin, "arccos": math.acos, "arctan": math.atan},
    "teto": lambda x, step=1: math.ceil(x / step - 1e-9) * step,
    "piso": lambda x, step=1: math.floor(x / step + 1e-9) * step,
}


def factor(unit):
    above, _, below = (unit or "").partition("/")
    return math.prod(
        UNITS[atom] ** (sign * int(power.translate(LOWERED) or 1))
        for part, sign in ((above, 1), (below, -1))
        for atom, power in re.findall(ATOM, part)
    )


def _number(match):
    if match["above"]:
        return int(match["whole"] or 0) + int(match["above"]) / int(match["below"])
    return float(f"{match['digits'].replace(',', '.')}e{(match['tens'] or '0').translate(LOWERED)}")


def work_out(line, bare=False):
    """The value in SI units or, if `bare`, from the digits alone. None if it has symbols."""

    def quantity(match):
        kept = not bare or match["unit"] in ("°", "%")
        return f"({_number(match) * (factor(match['unit']) if kept else 1)!r})"

    code = QUANTITY.sub(quantity, line)
    for printed, typed in zip("−·;^√π", ("-", "*", ",", "**", "sqrt", "pi"), strict=True):
        code = code.replace(printed, typed)
    if set(re.findall(r"(?<![\w.])[^\W\d]\w*", code)) - set(FUNCTIONS):
        return None
    return eval(code, {"__builtins__": {}}, FUNCTIONS)


def reading(text):
    """For a lone number: its match, and the worth of its last digit in its own unit."""
    match = QUANTITY.fullmatch(text.removeprefix("−"))
    if not match or match["above"]:
        return None
    decimals = len(match["digits"].partition(",")[2])
    return match, 10.0 ** (int((match["tens"] or "0").translate(LOWERED)) - decimals)


def check_chain(parts):
    """Assert that each numeric part gives the last, to one unit of its last digit.

    The last part that needs working must do so from its bare digits too. Returns how many
    parts were worked.
    """
    if not (result := reading(parts[-1])):
        return 0
    match, last_digit = result
    goal = work_out(parts[-1])
    numeric = [(part, value) for part in parts[:-1] if (value := work_out(part)) is not None]
    for part, value in numeric:
        slack = last_digit * factor(match["unit"]) * 1.000001 + abs(goal) * 1e-9
        assert abs(value - goal) <= slack, f"{part} is not {parts[-1]}"
    formulas = [i for i, part in enumerate(parts[:-1]) if not reading(part) and work_out(part)]
    if formulas and "°" not in parts[-1] and not re.fullmatch(r"[\d/ ]+pol", parts[formulas[-1]]):
        formula, following = parts[formulas[-1] : formulas[-1] + 2]
        wanted = work_out(following, bare=True)
        slack = reading(following)[1] * 1.000001 + abs(wanted) * 1e-9
        assert abs(work_out(formula, bare=True) - wanted) <= slack, f"{formula} is not {following}"
    return len(numeric)
