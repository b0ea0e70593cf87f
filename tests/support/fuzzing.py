"""Memos that are nearly right: made from a grammar, or from a project, and then damaged.

Each maker takes a `random.Random` and gives the files of a memo, which is `m.md`.
"""

import io
import re
import zipfile
from datetime import datetime
from functools import cache

import openpyxl

from tests.support.helpers import PROJECTS, source

# `«name»` stands for any choice of that rule. Choices are parted by `¦`; the first ends soonest.
RULES = {
    "digits": "2¦1¦0¦3¦0,5¦2.5¦10¦100¦0,001¦12¦1.234,5¦1,250¦200.000¦007¦0,0¦99999999999999999999",
    "number": "«digits»¦«digits»¦«digits»¦«digits»e«power»¦«digits»×10^«power»¦10⁻³¦10^«power»",
    "power": "2¦3¦-1¦-3¦0¦6¦12¦+5¦99¦-99¦(-2)",
    "atom": "m¦cm¦mm¦kN¦N¦tf¦kgf¦MPa¦kNm¦kg¦s¦°¦rad¦%¦°C¦pol¦Hz¦graus¦KN¦t",
    "factor": "«atom»¦«atom»¦«atom»¦«atom»2¦«atom»⁴¦«atom»^«power»¦«atom»⁻¹",
    "unit": "m¦kN¦«factor»¦«factor»/«factor»¦«factor».«factor»¦«factor»/(«factor»·«factor»)"
    "¦1/«factor»",
    "quantity": '«number» «unit»¦«number»«unit»¦«number» [«unit»]¦(1/«digits») «unit»¦3/4"'
    '¦1.1/4 pol',
    "pure": "a¦z¦«number»¦«number»¦pi¦v[«pure»]¦(«pure» «sign» «pure»)¦«pure» «sign» «pure»¦-«pure»"
    "¦«function»(«pure»)¦«pure»^«pure»¦«pure»²¦«length» / «length»¦«gather»(«list»)¦f(«pure»)"
    "¦se(«condition»; «pure»; «pure»)¦sen(«pure» * 1°)¦R(«pure»).y¦interpolar(«pure»; v; «list»)"
    "¦teto(«pure»; «pure»)¦max(«pure»; «pure»)¦tan(arctan(«pure»))",
    "length": "L¦«number» mm¦«number» m¦P.d¦«pure» * «length»¦(«length» - «length»)¦raiz(P.A)",
    "list": 'v¦[«pure»; «pure»; «pure»]¦«list» «sign» «pure»¦«function»(«list»)¦coluna(T; "a")',
    "sign": "+¦-¦*¦/¦×¦−",
    "function": "abs¦raiz¦ln¦log10¦exp¦teto¦piso¦√",
    "gather": "soma¦min¦max",
    "relation": "<=¦<¦>=¦>¦≤¦==¦!=",
    "condition": 'a > 1¦«pure» «relation» «pure»¦«length» «relation» «length»¦nao «condition»'
    '¦w == "«word»"'
    "¦«condition» e «condition»¦(«condition» ou «condition»)¦R(«pure»).ok",
    "any": '«pure»¦«pure»¦«length»¦«list»¦«quantity»¦«quantity»¦"«word»"¦«name»¦«any» «sign» «any»'
    "¦(«any»)^«pure»¦«callee»(«any»)¦«callee»(«any»; «any»)¦«callee»(«any»; «any»; «any»)"
    "¦«callee»(«any»; «name» = «any»)¦«name».«name»¦[«any»; «any»]¦«call»¦«call».«name»¦R(«any»)",
    "call": 'procurar(T; a = «any»)¦interpolar(T; a = «pure»)¦zero(f; «any»; «any»)'
    '¦coluna(T; "«word»")'
    "¦flexao(P; S; M_Sd = «pure» * 1 kN.m; L_b = «length»)¦para_cada(«callee»; T)¦quantitativo(T)"
    '¦para_cada(R; T; x = «any»; ignorar = "a; L")¦dimensionar(«callee»; "W 150*"; x = «any»)',
    "callee": "f¦R¦g¦«function»¦«gather»¦se¦cos¦arcsen¦interpolar¦zero¦tabela¦coluna¦procurar"
    "¦perfil",
    "name": "x¦y¦a¦L¦v¦w¦P¦T¦f¦R¦m¦e¦ok¦taxa¦γ_a1¦lambda_bar_LT¦f'_c¦x_¦a__b¦vão¦I_x¦E¦x̄¦pi",
    "word": "a¦L¦viga¦Ação¦¦ ¦M_Sd¦1¦<b>¦&amp;¦中¦😀¦{0}¦%s¦\\¦ß¦İ¦²¦٣¦\ue000¦\ue002¦\xa0",
    "note": "¦¦¦ # «word»¦ # «inline» [«word»]¦ # «word» {#«label»}",
    "statement": "«pure»«note»¦«name» = «any»«note»¦«any» -> «unit»¦«length» -> mm¦«list»¦«any»"
    "¦verificar «pure» <= «pure»«note»¦verificar «any» «relation» «any»¦exigir «condition»"
    "¦verificar «length» < «length» < «length» -> cm"
    "¦definir g(x; y = «any») = «any»«note»\ng(«any»)"
    "¦definir g(x)«note»\n«body»\nfim\n«name» = g(«any»)",
    "body": "y = «any»«note»¦«statement»¦«body»\n«body»"
    "¦se «condition»«note»\n«body»\nsenão«note»\n«body»\nfim",
    "maths": "a¦«digits»¦\\«command»¦«maths» «maths»¦«maths» + «maths»¦{«maths»}^{«maths»}"
    "¦«maths»_«maths»"
    "¦\\frac{«maths»}{«maths»}¦\\sqrt[«maths»]{«maths»}¦\\«styled»{«maths»}¦\\text{«word»}¦{}¦-¦'"
    "¦\\left«fence» «maths» \\right«fence»¦\\begin{cases}«rows»\\end{cases}"
    "¦\\begin{pmatrix}«rows»\\end{pmatrix}",
    "rows": "«maths»¦«maths» & «maths»¦«rows» \\\\ «rows»¦¦&",
    "command": "alpha¦Omega¦le¦cdot¦sum¦int¦,¦!¦quad¦sin¦circ¦infty¦{¦%¦big¦prime¦varphi¦\\",
    "styled": "sqrt¦bar¦hat¦vec¦overline¦mathrm¦mathbf¦textbf¦textit",
    "fence": "(¦)¦[¦.¦|¦\\{¦\\|¦\\lceil¦\\rangle",
    "label": "t¦s¦eq:1¦vão",
    "inline": "«word»¦texto¦«inline» «inline»¦«inline» «inline»¦*«inline»*¦**«inline»**"
    "¦_«inline»_¦~~«inline»~~"
    "¦`«word»`¦`calc «pure»`¦`calc «any»`¦`calc verificar «pure» <= 3`¦$«maths»$¦@«label»¦R$ 5"
    "¦[«inline»](https://a.pt/«inline»)¦[«inline»][r]¦![«inline»](a.svg)¦<sub>«inline»</sub>¦<br>"
    '¦<!-- «inline» -->¦<https://a.pt/«word»>¦<a@b.pt>¦\\*¦&#«digits»;¦[a](b "«inline»")',
    "attribute": "¦¦ {#«label»}¦ {escopo=«name»}",
    "block": "«inline»¦«inline»\n«inline»¦# «inline»«attribute»¦### «inline»«attribute»"
    "¦«inline»\n==="
    "¦- «inline»\n  - «inline»¦3. «inline»¦> «block»¦- «block»¦---¦\\newpage¦[r]: https://a.pt"
    "¦    «inline»"
    "¦$$«maths»$$«attribute»¦![«inline»](a.svg){largura=50% #«label»}¦<!--\n«block»\n-->"
    "¦~~~\n«inline»\n~~~"
    "¦```calc«option»\n«statement»\n```¦```calc«option»\n«pure»\n```¦`calc incluir \"c.md\"`"
    "¦Tabela: «inline»«attribute»\n|«inline»|«inline»|\n|:-|-:|\n|«inline»|«inline»|",
    "option": "¦¦ resumo¦ oculto¦ casas=«digits»",
    "setting": "titulo: «inline»¦cliente: \"«word»\"¦obra: |\n  «word»¦decimal: virgula"
    "¦decimal: ponto¦simbolos: sim"
    "¦norma: [NBR 8800:2008, «word»]¦norma:\n- EN 1993-1-1:2005¦anexo: CEN¦idioma: pt-PT"
    "¦unidades: tf-m"
    "¦logotipo: a.svg¦logotipo: «word»¦«word»: «word»¦revisoes: [{rev: «word», data: «word»}]"
    "¦revisoes:\n  - rev: «digits»\n    descricao: «inline»\n  - «word»¦revisoes:\n-¦norma:",
    "title": "a¦L (m)¦L [«unit»]¦«word»¦**a**¦Perfil¦Barra¦x¦Quantidade¦N_Sd (kN)¦$a$",
    "cell": "«digits»¦«digits»¦«digits»¦-«number»¦«quantity»¦«word»¦¦–¦«unit»¦W 150x13¦L¦P.d"
    "¦1 250,5¦1E+999¦«any»",
    "lookup": 'coluna(T; "a")¦coluna(T; "L")¦procurar(T; a = «digits»)¦interpolar(T; a = 1,5).L',
    "members": "quantitativo(T)¦para_cada(tracao; T; S = S; A_n = 1 cm2; C_t = 1; «ignored»)"
    "¦dimensionar(flexao; T; S = S; M_Sd = 1 kN.m; L_b = 0 m)¦analise.portico(T; T; T; S)",
    "ignored": 'ignorar = "L"¦ignorar = "L"; sinal_N = "tração positiva"',
    "each": "para_cada(f; T)¦para_cada(R; T)¦para_cada(R; T; mostrar = \"y\")",
}  # fmt: skip
NAMES = """P = perfil("W 150x13")
S = aco("MR250")
a = 3
z = 0
L = 2,5 m
v = [1; 2; 4]
w = "viga"
definir f(x) = x^2 - 2
definir R(x)
  y = 2 * x
  verificar y <= 9 * abs(x)
fim"""
TABLE = "Tabela: Dados {#dados}\n|a|L (m)|\n|-|-|\n|1|2|\n|2|3|\n|4|5|\n\n"
COLUMNS = {
    "«lookup»": ["a", "L (m)"],
    "«members»": ["Barra", "Perfil", "N_Sd (kN)", "L (m)"],
    "«each»": ["Barra", "x"],
}
PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
STRAY = (
    *"`$*_[](){}<>|#\\\"';,.:=^/-+@~!% \t\n²°−\xa0\u0304\ufeff",
    "\n\n",
    "```",
    "$$",
    "<!--",
    "->",
    "fim",
)
_PIECE = re.compile(r"\w+|\s+|.", re.DOTALL)


def expand(random, text, depth=5):
    def choose(found):
        choices = RULES[found[1]].split("¦")
        return expand(random, random.choice(choices) if depth > 0 else choices[0], depth - 1)

    return re.sub(r"«(\w+)»", choose, text)


def damaged(random, text, times):
    """Each time a word, a sign or a line is lost, repeated, moved or replaced."""
    for _ in range(times):
        pieces = (text.splitlines(True) if random.random() < 0.2 else _PIECE.findall(text)) or [""]
        at = random.randrange(len(pieces))
        new = random.choice(STRAY), random.choice(pieces), expand(random, "«any»", 2), pieces[at]
        pieces[at] = random.choice(["", *new]) + random.choice(["", pieces[at]])
        text = "".join(pieces)
    return text


def nearly(random, text):
    return damaged(random, expand(random, text, random.randint(2, 6)), random.choice([0, 0, 1, 2]))


def with_names(random, lines, table='tabela("dados")'):
    units = random.choice(["", "", "\nunidades: N-mm", "\nunidades: tf-m\nsimbolos: sim"])
    options = expand(random, "«option»", 1)
    first = source(f"{NAMES}\nT = {table}", f"norma: NBR 8800:2008{units}")
    return f"{first}\n# Cálculo\n\n```calc{options}\n{lines}\n```\n\n"


def statements(random):
    return {"m.md": with_names(random, nearly(random, "«statement»")) + TABLE}


def quantities(random):
    line = random.choice(["x = «quantity»", "«quantity» «sign» «quantity»", "«quantity» -> «unit»"])
    front = random.choice(["", "decimal: virgula", "decimal: ponto", "unidades: kN-m"])
    return {"m.md": source(nearly(random, line), front)}


def formulas(random):
    mark = random.choice(["$", "$$"])
    return {"m.md": f"Seja {mark}{nearly(random, '«maths» «maths»')}{mark}."}


def documents(random):
    front = nearly(random, "---\n«setting»\n«setting»\n---\n") * (random.random() < 0.4)
    blocks = nearly(random, "\n\n".join(["«block»"] * random.randint(1, 3)))
    names = source("a = 3\nz = 0\nL = 2 m\nv = [1; 2; 4]\ndefinir f(x) = x")
    return {
        "m.md": f"{front}{names}\n{blocks}",
        "c.md": nearly(random, "«block»"),
        "a.svg": PICTURE,
    }


def _grid(random, titles):
    head = [expand(random, "«title»") if random.random() < 0.07 else each for each in titles]
    usual = {"Perfil": "W 150x13", "Barra": "B«power»«power»"}
    rows = [
        [
            expand(random, "«cell»" if random.random() < 0.1 else usual.get(x, str(i + 1)), 3)
            for x in titles
        ]
        for i in range(random.choice([0, 1, 2, 3, 3, 4]))
    ]
    return [head, *rows]


def _workbook(random, rows):
    book = openpyxl.Workbook()
    odd = (True, 1e300, -0.0, 1e-300, datetime(2026, 1, 2), "=1+1", "#N/A", None)
    for row in rows:
        book.active.append(
            [
                random.choice(odd)
                if random.random() < 0.04
                else int(x)
                if x.isascii() and x.isdigit()
                else x
                for x in row
            ]
        )
    book.active["A2"].number_format = random.choice(["General", "0%", '0 "tf"', "d/m", "[h]:mm"])
    book.save(plain := io.BytesIO())
    old, out = zipfile.ZipFile(plain), io.BytesIO()
    hurt = random.choice([None, "xl/worksheets/sheet1.xml", random.choice(old.namelist())])
    with zipfile.ZipFile(out, "w") as new:
        for name in old.namelist():
            text = old.read(name).decode()
            if name == hurt and random.random() < 0.5:
                text = re.sub(
                    r'(?<=<v>)[^<]*|(?<= [rts]=")\w*',
                    lambda x: (
                        x[0]
                        if random.random() < 0.8
                        else random.choice(
                            ["", "0", "-1", "9", "1e999", "NaN", "s", "b", "e", "d", "B1"]
                        )
                    ),
                    text,
                )
            elif name == hurt:
                text = damaged(random, text, 1)
            new.writestr(name, text)
    return out.getvalue()


def tables(random):
    reader, titles = random.choice(list(COLUMNS.items()))
    rows, line = _grid(random, titles), expand(random, reader)
    kind = random.choice(["md", "csv", "xlsx"])
    if kind == "md":
        head, *rest = (f"|{'|'.join(row)}|" for row in rows)
        text = "\n".join(["Tabela: Dados {#dados}", head, "|-" * len(rows[0]) + "|", *rest])
        return {"m.md": with_names(random, line) + damaged(random, text, random.choice([0, 0, 1]))}
    if kind == "csv":
        text = "\n".join(map(random.choice(";;,\t|").join, rows))
        text = damaged(
            random,
            random.choice(["", "", "sep=;\n", "Título\n"]) + text,
            random.choice([0, 0, 1, 2]),
        )
        data = text.encode(random.choice(["utf-8", "utf-16", "cp1252"]), "replace")
    else:
        data = _workbook(random, rows)
    return {"m.md": with_names(random, line, f'tabela("t.{kind}")'), f"t.{kind}": data}


@cache
def files_of(path):
    """The sources of a project, by their path from its folder."""
    found = (each for each in path.parent.rglob("*") if each.suffix in (".md", ".csv", ".svg"))
    return {each.relative_to(path.parent).as_posix(): each.read_bytes() for each in sorted(found)}


def projects(random):
    path = random.choice(PROJECTS)
    files = {"m.md" if name == path.name else name: x for name, x in files_of(path).items()}
    name = random.choice([each for each in files if not each.endswith(".svg")])
    lines = files[name].decode().split("\n")
    # Most of a project is prose, which nothing can break.
    working = [i for i, line in enumerate(lines) if re.search(r"[=|`{;]|^\w+:", line)]
    for at in random.sample(working or [0], 1):
        lines[at] = damaged(random, lines[at], random.randint(1, 2))
    files[name] = damaged(random, "\n".join(lines), random.choice([0, 0, 1])).encode()
    if random.random() < 0.05:  # cut short, or with a stray byte
        data, at = files[name], random.randrange(len(files[name]))
        files[name] = data[:at] + random.choice([b"", random.randbytes(1) + data[at:]])
    return files
