"""Figures as HTML: alone, side by side, or beside a table of properties."""

from memo.record import figures
from memo.record.formula import Num
from memo.render.compose import tree
from memo.render.html.text import TextWriter, as_text, escape
from memo.render.typeset.boxes import Drawing
from memo.render.typeset.figures import draw_figure
from memo.render.typeset.plots import draw_plot

# Points: the most width and height of a section's outline, and the most height of a small plot.
_ALONE, _BESIDE_TABLE = (120.0, 84.0), (62.0, 92.0)
_SMALL_PLOT, _GUTTER = 105.0, 10.0
_CAPTION_SIZE = 9.0
OMITTED = "; os rótulos que não cabem foram omitidos"


def _captioned(figure: tree.Figure, drawn: str, text: TextWriter, remark: str = "") -> str:
    caption = text.html(figure.caption, size=_CAPTION_SIZE) + remark
    return f"{drawn}<figcaption>{caption}</figcaption>"


def figure_html(figure: tree.Figure, width: float, text: TextWriter) -> str:
    content, omitted = figure.content, 0
    if isinstance(content, tree.Picture):
        drawn = text.html((content,))
    else:
        if isinstance(content, figures.Plot):
            drawing, omitted = draw_plot(content, width)
        else:
            drawing = draw_figure(content, *_ALONE)
        drawn = text.medium.drawing(drawing, False)
    return f"<figure>{_captioned(figure, drawn, text, OMITTED * bool(omitted))}</figure>"


def small_plot(plot: figures.Plot, width: float) -> Drawing | None:
    """Return a plot in little room, unless a label would be lost or a storey squeezed."""
    if plot.rows > 2:
        return None
    drawing, omitted = draw_plot(plot, width, _SMALL_PLOT)
    if drawing.width > width:  # by its labels
        drawing, omitted = draw_plot(plot, 2 * width - drawing.width, _SMALL_PLOT)
    return None if omitted else drawing


def gallery_html(gallery: tree.Gallery, width: float, text: TextWriter) -> str:
    html = []
    for figure in gallery.figures:
        drawing = None
        if isinstance(figure.content, figures.Plot):
            drawing = small_plot(figure.content, width / 2 - _GUTTER)
        elif isinstance(figure.content, figures.Figure):
            drawing = draw_figure(figure.content, *_ALONE)
        if drawing and drawing.width < width / 2:
            inner = _captioned(figure, text.medium.drawing(drawing, False), text)
            html.append(f'<figure class="half">{inner}</figure>')
        else:
            html.append(figure_html(figure, width, text))
    return f'<div class="gallery">{"".join(html)}</div>'


def properties_html(table: tree.Properties, text: TextWriter) -> str:
    cells = []
    for value in table.rows:
        assert value.formula
        name, number = value.formula.equation.parts
        assert isinstance(number, Num)
        anchor = f' id="{value.anchor}"' * text.medium.is_screen
        cells.append(
            f"<td{anchor}>{text.html(value.description)}</td><td>{as_text(name, {})}</td>"
            f'<td class="right">{as_text(Num(number.text), {})}</td><td>{escape(number.unit)}</td>'
        )
    rows = "".join(f"<tr>{each}</tr>" for each in cells)
    sketch = table.sketch.content
    assert isinstance(sketch, figures.Figure)
    drawn = text.medium.drawing(draw_figure(sketch, *_BESIDE_TABLE), False)
    return (
        f'<div class="properties"><figure>{_captioned(table.sketch, drawn, text)}</figure><div>'
        f'<p class="caption">{text.html(table.caption)}</p><table>{rows}</table>'
        f'<p class="source">Fonte: {escape(table.source)}.</p></div></div>'
    )
