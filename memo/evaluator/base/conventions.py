"""What the language reads into the names that a user gives to values, parameters and columns.

The library declares the meaning of its own names, on `Param` and `Sheet`. A user cannot.
"""

import re

# The parameters, or the names, that stand for a member's section, steel and length.
SECTION, STEEL, LENGTH = "P", "S", "L"

# Each of these tests a name.
is_design_parameter = re.compile(r".*_[SE]d").fullmatch
is_axial_parameter = re.compile(r"N_?(?i:d|sd|ed)?").fullmatch
is_tension_parameter = re.compile(r"[FN]_t(_[SE]?d)?").fullmatch
is_design_force = re.compile(r"[NMVTF](_.+)?_[SE]d(_.+)?").fullmatch
is_action = re.compile(r".*_[SE]d(_.*)?").fullmatch
is_resistance = re.compile(r".*_Rd(_.*)?").fullmatch
may_be_resistance = re.compile(r"_Rd").search
is_utilisation = re.compile(r"(?i)(taxa|utiliza[cç][aã]o|aproveitamento)(_.?|_max)?").fullmatch
is_angular_frequency = re.compile(r"omega").match
# A column's title is written more freely: M2, Nsd, MRd.
is_force_title = re.compile(r"[NVMTF](?=.)_?(?:[xyzXYZ23tT]|lat)?_?(?:[SsEe]?d)?").fullmatch
is_resistance_title = re.compile(r"R[dk]|_(cr|pl)|(?i:resist)").search


def without_design_ending(name: str) -> str:
    """Return M_x for M_x_Sd or M_x_Ed."""
    return re.sub(r"_[SE]d$", "", name)


def force_stem(name: str) -> str:
    """Return what the spellings of one force share: Mx for M_x_Sd, Mx_d and M_x."""
    return re.sub(r"_?(?i:[se]?d)$", "", name).replace("_", "")
