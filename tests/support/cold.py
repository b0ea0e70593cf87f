"""Cold-formed memos in N and mm, and hand calculations that share no code with the product."""

from math import pi, sqrt

from tests.support.helpers import COLD, calc, error, said, values


def memo(section, call, f_y=250, front=COLD, f_u=None):
    """`call` is the text of a call on P and S, whose result is R; or whole lines."""
    section = section if "(" in section else f'perfil("{section}")'
    steel = f"aco(f_y = {f_y} MPa" + f"; f_u = {f_u} MPa" * bool(f_u) + ")"
    call = call if "\n" in call else f"R = {call}"
    return calc(f"P = {section}\nS = {steel}\n{call}", f"{front}\nunidades: N-mm")


SCALES = {"N": 1, "MPa": 1e-6, "N·mm": 1e3, "mm": 1e3, "mm²": 1e6, "mm³": 1e9, "mm⁴": 1e12}
SCALES |= {"cm": 1e3, "cm²": 1e6, "cm³": 1e9, "cm⁴": 1e12, "cm⁶": 1e18, "kN·m": 1e3}


def in_mm(record):
    """Every field, without the `R.` of the result's."""
    values(record)
    found = (x for x in record.values if not isinstance(x.si, tuple))
    return {x.name.removeprefix("R."): x.si * SCALES.get(x.unit, 1) for x in found}


def fields(*arguments, **options):
    return in_mm(memo(*arguments, **options))


def refusal(*arguments, **options):
    return said(error(memo(*arguments, **options)))


def free(points, t, radius=None):
    x, y = (
        "; ".join(f"{value:.6f}".replace(".", ",") for value in each)
        for each in zip(*points, strict=True)
    )
    more = "" if radius is None else f"; r_i = {radius} mm"
    return f"perfil_livre(x = [{x}] * 1 mm; y = [{y}] * 1 mm; t = {t} mm{more})"


def pinned(length):
    return "; ".join(f"KL_{axis} = {length} mm" for axis in "xyz")


def winter(b, t, k, stress, modulus=200e3):
    """NBR 14762's ρ."""
    x = b / t / (0.95 * sqrt(k * modulus / stress))
    return 1 if x <= 0.673 else min((1 - 0.22 / x) / x, 1)


def von_karman(b, t, k, stress):
    """Javaroni's effective width."""
    root = sqrt(k * 205e3 / stress)
    return b if b / t <= root / 1.5574 else min(0.95 * t * root * (1 - 0.208 * t / b * root), b)


def lipped_flange(b, lip, t, stress, lip_stresses):
    """By NBR 14762: the effective widths of a flange and of its lip, whose outer size is `lip`."""
    d, x = lip - 2 * t, b / t / (0.623 * sqrt(200e3 / stress))
    first, second = lip_stresses
    k_lip = 0.43 if first == second else 0.578 / (second / first + 0.34)
    d_ef = d * winter(d, t, k_lip, first)
    if x <= 0.673:
        return b, d_ef
    needed = min(399 * t**4 * (0.487 * x - 0.328) ** 3, t**4 * (56 * x + 5))
    share = min(t * d**3 / 12 / needed, 1) if needed > 0 else 1
    k = min(4.82 - 5 * lip / b, 3.57) * share ** max(0.582 - 0.122 * x, 1 / 3) + 0.43
    return b * winter(b, t, k, stress), share * d_ef


def channel_area(depth, width, lip, t, stress):
    h, b = depth - 4 * t, width - 4 * t
    flange = sum(lipped_flange(b, lip, t, stress, (stress, stress)))
    return t * (h * winter(h, t, 4, stress) + 2 * flange + 3 * pi * t)


def channel_modulus(depth, width, lip, t, stress):
    """Of a lipped channel with this stress at its top, summing what is left of each piece."""
    axis, b, h, r = depth / 2, width - 4 * t, depth - 4 * t, 1.5 * t
    for _ in range(200):
        top, tip, foot = (stress * (1 - y / axis) for y in (2 * t, lip, depth - 2 * t))
        b_ef, d_s = lipped_flange(b, lip, t, stress, (top, tip))
        psi = foot / top
        h_ef = h * winter(h, t, 4 + 2 * (1 - psi) + 2 * (1 - psi) ** 3, top)
        upper, lower = h_ef / (3 - psi), h_ef / 2 if psi <= -0.236 else h_ef - h_ef / (3 - psi)
        resumes = max(axis - lower, 2 * t + upper)
        upright = [(2 * t, 2 * t + d_s), (2 * t, 2 * t + upper), (resumes, depth - 2 * t)]
        upright.append((depth - lip, depth - 2 * t))
        pieces = [
            (end - start, (start + end) / 2, (end - start) ** 3 / 12) for start, end in upright
        ]
        pieces += [(b_ef, t / 2, 0), (b, depth - t / 2, 0)]
        arc = 2 * t - 2 * r / pi
        pieces += [(pi * r, y, 2 * (pi / 4 - 2 / pi) * r**3) for y in (arc, depth - arc)]
        axis = sum(size * y for size, y, _ in pieces) / sum(size for size, *_ in pieces)
    return t * sum(own + size * (y - axis) ** 2 for size, y, own in pieces) / axis
