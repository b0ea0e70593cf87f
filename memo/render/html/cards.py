"""A member's card as HTML."""

from memo.render.compose import tree
from memo.render.html.equations import EquationWriter
from memo.render.html.text import escape, tight
from memo.render.typeset.figures import draw_figure

# Points. They follow memo.css.
_SIZE, _ROOM, _PADDING = 8.5, 120.0, 12.0
_SKETCH = 54.0, 66.0  # the most width and height of the outline
_KEPT_WHOLE = 6  # rows


def bar_html(rating: tree.Rating) -> str:
    """Return the bar that shows a ratio, full from 1 on."""
    if rating.ratio is None:
        return ""
    return f'<div class="bar"><div style="width:{min(100 * rating.ratio, 100):.1f}%"></div></div>'


def card_html(card: tree.Card, width: float, equations: EquationWriter) -> str:
    text = equations.text

    def cell(lines: tuple[tree.Inlines, tree.Inlines], kind: str) -> str:
        main, small = (text.html(each, _ROOM, _SIZE) for each in lines)
        main = tight(main) or "—"
        return f'<td class="{kind}">{main}{f"<br><small>{small}</small>" * bool(small)}</td>'

    kinds = {0: "limit-state", 1: "case", 2: "right", 3: "right"}
    if not any(row.combination[0] for row in card.rows):
        del kinds[1]
    rows = []
    for row in card.rows:
        cells, rated = (row.title, row.combination, row.demand, row.resistance), row.rating
        word = f'<span class="verdict">{rated.word}</span>'
        outcome = bar_html(rated) + word * (not rated.ok or rated.ratio is None)
        rows.append(
            f'<tr id="{row.anchor}" class="{"failed" * (not rated.ok)}">'
            + "".join(cell(cells[i], kind) for i, kind in kinds.items())
            + f'<td class="ratio">{rated.ratio_text or "—"}</td>'
            + f'<td class="outcome">{outcome}</td></tr>'
        )
    titles = list(card.head)
    if len(rows) > _KEPT_WHOLE:  # the head repeats on the next page, and must say whose it is
        titles[0] += f" <small>{text.html(card.name, _ROOM, _SIZE)}</small>"
    head = "".join(f'<th class="{kind}">{titles[i]}</th>' for i, kind in kinds.items())
    head += f'<th colspan="2">{card.head[-1]}</th>'
    room, sketch = width - _PADDING, ""
    if card.sketch:
        drawing = draw_figure(card.sketch, *_SKETCH, size=7.0)
        sketch = f'<div class="sketch">{text.medium.drawing(drawing, False)}</div>'
        room -= drawing.width + _PADDING
    data = f"<div>{equations.values(card.data, room, aligned=False)}</div>" * bool(card.data.items)
    ratio = f"taxa {card.rating.ratio_text} · " * bool(card.rating.ratio_text)
    notes = " ".join(text.html(note, _ROOM, _SIZE) for note in card.notes)
    classes = "card" + " refused" * (not card.rating.ok) + " together" * (len(rows) <= _KEPT_WHOLE)
    return (
        f'<div class="{classes}" id="{card.anchor}"><div class="opening"><p class="name">'
        f'<span class="verdict">{ratio}{card.rating.word.upper()}</span>{text.html(card.name)}'
        + f' <span class="subject">{escape(card.subject)}</span></p>'
        + f'<div class="facts">{sketch}{data}</div>' * bool(sketch or data)
        + f"</div><table><thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table>"
        + f'<p class="note">{notes}</p>' * bool(notes)
        + "</div>"
    )
