"""What the check of a member that changes section or direction assumes, and what it leaves out."""

from collections.abc import Iterator, Sequence

from memo.calc.diagnostics import listed
from memo.calc.varieties import both
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.variation import Haunches, Taper
from memo.library.analysis.results.member_portions import AnalysedMember
from memo.library.analysis.results.stretches import Segment
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

_BY_SECTION = both("A peça muda de [seção|secção], e cada uma é verificada com os seus esforços.")
_TAPER = both(" Onde a altura varia, tomam-se [seções|secções] próximas, como perfis I soldados.")
_HAUNCH = both(
    " Na mísula, vale o I da altura total, sem [a mesa intermediária|o banzo intermédio]."
)
_STRUT = both(
    "Na [flambagem|encurvadura] por compressão, a favor da segurança, cada [seção|secção] leva a "
    "maior compressão da peça, com a carga crítica da menor inércia. Um C_m dado tem de ser o do "
    "diagrama de M / M_Rd."
)
_LATERAL = both(
    "Na [flambagem|encurvadura] lateral, a favor da segurança, cada [trecho|troço] é tomado como "
    "uniforme, com cada uma das suas [seções|secções], sob o momento que dá a mesma força [nas "
    "mesas|nos banzos]: M · h_0 / h_x, em que h_0 é a distância entre [elas|eles] nessa "
    "[seção|secção], e h_x, onde M atua."
)
_STEPPED = both(" Onde há um degrau, ou [as mesas|os banzos] mudam, M nunca é reduzido.")
_CRANKED = (
    "A peça muda de direção, e é verificada como reta, com x medido ao longo dela. Uma quebra só "
    "conta como travada se isso foi declarado."
)


def _laws(members: Sequence[AnalysedMember]) -> set[type]:
    bars = (x.path.model.bars[i] for x in members for i in x.path.bars)
    return {type(bar.variation) for bar in bars if bar.variation}


def hypotheses(sheet: Sheet, members: Sequence[AnalysedMember], compressed: bool) -> Iterator[str]:
    if varying := [member for member in members if member.outline.varies]:
        laws = _laws(varying)
        sentences = _BY_SECTION, _TAPER if laws else "", _HAUNCH if Haunches in laws else ""
        yield "".join(map(sheet.worded, sentences))
        if compressed:
            yield _STRUT
        if any(segment.length for member in varying for segment in member.segments):
            stepped = not all(x.outline.only_deepens(x.path.start, x.path.end) for x in varying)
            yield sheet.worded(_LATERAL) + sheet.worded(_STEPPED) * stepped
    if any(member.path.kinks for member in members):
        yield _CRANKED


def _at_nodes(key: str, label: str, nodes: Sequence[str]) -> Iterator[LimitState]:
    if nodes:
        names = listed(dict.fromkeys(nodes))
        yield LimitState(
            f"analysis.{key}", f"{label} ({'nós' if nodes[1:] else 'nó'} {names})", variant=names
        )


def _across(member: AnalysedMember, x: float) -> list[Segment]:
    """Return the stretches that can buckle sideways and that run past a place."""
    return [s for s in member.segments if s.length and s.start + NEAR < x < s.end - NEAR]


def open_items(sheet: Sheet, members: Sequence[AnalysedMember]) -> Iterator[LimitState]:
    """Yield the limit states of the places where a member changes."""
    steps = [node for member in members for node in member.outline.steps]
    yield from _at_nodes("step", sheet.worded(both("emenda na mudança de [seção|secção]")), steps)
    bent = (member.path for member in members if member.segments)
    if any(x.model.bars[x.bars[0]].unbraced > x.end - x.start + NEAR for x in bent):
        label = both("[flambagem|encurvadura] lateral do banzo fletido, além dos nós sem trava")
        yield LimitState("analysis.chord", sheet.worded(label))
    crossed = [
        node
        for member in members
        for node, x in member.outline.steps.items()
        if any(not member.outline.has_weakest(s.start, s.end) for s in _across(member, x))
    ]
    label = both("[flambagem|encurvadura] lateral entre [seções|secções] sem uma menor em tudo")
    yield from _at_nodes("no_weakest", sheet.worded(label), crossed)
    laws = _laws(members)
    if Haunches in laws:
        label = both(
            "forças [das mesas|dos banzos] na ponta da mísula, e as suas [soldas|soldaduras]"
        )
        yield LimitState("analysis.haunch", sheet.worded(label))
    if Taper in laws:
        label = both("desvio da força [da mesa inclinada|do banzo inclinado], nas pontas da barra")
        yield LimitState("analysis.taper", sheet.worded(label))
    kinks = [(member, *kink) for member in members for kink in member.path.kinks.items()]
    yield from _at_nodes("kink", "ligação na quebra", [node for _, node, _ in kinks])
    loose = [node for each, node, x in kinks if any(s.other is not None for s in _across(each, x))]
    label = both("efeito, na [flambagem|encurvadura] lateral, da quebra sem travamento")
    yield from _at_nodes("loose_kink", sheet.worded(label), loose)
