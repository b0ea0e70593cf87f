"""One set of member forces, written as each analysis program exports it.

A force is in kN or kN·m, with tension and sagging positive. Each writer has its program's titles
and signs typed out, so that no test reads them from the product.
"""

import io
from typing import NamedTuple

import openpyxl


class Forces(NamedTuple):
    member: int
    case: str
    x: float
    axial: float = 0
    strong: float = 0
    shear: float = 0
    weak: float = 0
    lateral: float = 0
    torsion: float = 0
    kind: str = "Combination"
    step: str = ""


def workbook(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(out := io.BytesIO())
    return out.getvalue()


def text(rows, separator=";"):
    def typed(cell):
        return cell if isinstance(cell, str) else f"{cell:.12g}".replace(".", ",")

    return "\r\n".join(separator.join(map(typed, row)) for row in rows)


def _csi(row, force=1, moment=1):
    forces = [value / force for value in (row.axial, row.shear, row.lateral)]
    return [*forces, *(value / moment for value in (row.torsion, row.weak, row.strong))]


def sap_rows(rows, units=("KN", "KN-m"), sizes=(1, 1)):
    """`sizes` are those of the two units, in kN and kN·m."""
    titles = "Frame Station OutputCase CaseType StepType P V2 V3 T M2 M3 FrameElem ElemStation"
    return [
        ["TABLE:  Element Forces - Frames"],
        titles.split(),
        ["Text", "m", "Text", "Text", "Text", *[units[0]] * 3, *[units[1]] * 3, "Text", "m"],
        *(
            [str(r.member), r.x, r.case, r.kind, r.step, *_csi(r, *sizes), f"{r.member}-1", r.x]
            for r in rows
        ),
    ]


def sap(rows):
    return text(sap_rows(rows))


def sap_clipboard(rows):
    return text(sap_rows(rows), "\t")


def sap_in_kip(rows):
    """1 kip is 4.4482216152605 kN, and 1 ft is 0.3048 m, by definition."""
    return text(sap_rows(rows, ("Kip", "Kip-ft"), (4.4482216152605, 4.4482216152605 * 0.3048)))


def sap_workbook(rows):
    joints = [["Frame", "Joint", "OutputCase", "F1", "M2", "M3"], ["1", "4", "ELU1", 9e3, 9e3, 9e3]]
    sheets = {"Element Joint Forces - Frames": joints, "Element Forces - Frames": sap_rows(rows)}
    return workbook(sheets)


def etabs_sheet(kind, rows, units=("kN", "kN-m"), size=1):
    """Every member has the same label, on its own storey, and a mesh element at each station."""
    titles = f"Story,{kind},Unique Name,Output Case,Case Type,Step Type,Step Number,Station"
    return [
        [f"TABLE:  Element Forces - {kind}s"],
        f"{titles},P,V2,V3,T,M2,M3,Element,Elem Station,Location".split(","),
        [*[""] * 7, "m", *[units[0]] * 3, *[units[1]] * 3, "", "m"],
        *(
            [
                *(f"Story{r.member}", f"{kind[0]}1", r.member, r.case, r.kind, r.step, "", r.x),
                *(*_csi(r, size, size), f"{r.member}-{r.x}", 0, ""),
            ]
            for r in rows
        ),
    ]


def etabs(rows):
    """Member 1 is a beam, in kN; the others are columns, in tonf."""
    beams, columns = ([r for r in rows if (r.member == 1) == beam] for beam in (True, False))
    return workbook(
        {
            "Story Forces": [["Story", "Output Case", "P"], ["Story1", "ELU1", 9e3]],
            "Element Forces - Beams": etabs_sheet("Beam", beams),
            "Element Forces - Columns": etabs_sheet("Column", columns, ("tonf", "tonf-m"), 9.80665),
            "Element Forces - Braces": etabs_sheet("Brace", []),
        }
    )


def robot_rows(rows, first="Barra/Ponto (m)/Caso", key="{0.member}/ auto x={0.x:.2f}/ {1} (C)"):
    """Compression is positive, and ELU1 is the combination 101."""
    titles = [first, "FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)"]
    return [
        [*titles, "Material", "AX (cm2)"],
        *(
            [
                key.format(r, r.case.replace("ELU", "10")),
                *(-r.axial, r.lateral, r.shear, r.torsion, r.strong, r.weak, "STEEL", 58.6),
            ]
            for r in rows
        ),
    ]


def robot(rows):
    return text(robot_rows(rows)).encode("utf-16")


def rfem_sheet(rows):
    """A member has its number on its first row only, under a title."""
    found = [
        ["Member", "Node", "Location", "Forces [kN]", "", "", "Moments [kNcm]", "", ""],
        ["No.", "No.", "x [mm]", "N", "Vy", "Vz", "MT", "My", "Mz"],
    ]
    for before, r in zip([None, *rows], rows, strict=False):
        first = not before or before.member != r.member
        found += [[], ["", "Cross-section No. 1"]] * first
        moments = (100 * value for value in (r.torsion, r.strong, r.weak))
        found.append(
            [r.member if first else "", "", 1000 * r.x, r.axial, r.lateral, r.shear, *moments]
        )
    return found


def rfem(rows):
    """ELU1 is the combination CO1."""
    sheets = {"1.1 Nodes": [["Node", "X"], [1, 0], [2, 4]]}
    for case in dict.fromkeys(r.case for r in rows):
        name = f"{case.replace('ELU', 'CO')} - 4.1 Members - Internal Forces"[:31]
        sheets[name] = rfem_sheet([r for r in rows if r.case == case])
    return workbook(sheets)


WRITERS = (sap, sap_clipboard, sap_in_kip, sap_workbook, etabs, robot, rfem)
