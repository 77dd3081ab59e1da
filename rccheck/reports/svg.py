"""Figures as SVG, one element to a line. They carry their own styling, so any format can embed them."""

import math
from collections.abc import Iterable, Iterator
from html import escape

from rccheck.model.figure import Circle, Dimension, Drawing, Interaction, Line, LoadPoint, Point
from rccheck.reports.summary import printable
from rccheck.units import format_number

NAMESPACE = ' xmlns="http://www.w3.org/2000/svg"'
_INK, _GREY, _LINK, _MET, _FAILED = "#1c2430", "#5b6675", "#6a8fc4", "#1f4e8c", "#b3261e"
_FONT = 'font-family="Segoe UI, Arial, sans-serif" font-size="11"'
_WIDEST, _TALLEST = 400, 205
_MARGIN, _DIMENSION_GAP = 8, 20
_PLOT_WIDTH, _PLOT_HEIGHT, _PLOT_LEFT, _PLOT_TOP = 230, 190, 60, 10


def _n(value: float) -> str:
    return f"{round(value, 1) + 0:g}"


def _text(x: float, y: float, text: str, extra: str = "") -> str:
    return f'<text x="{_n(x)}" y="{_n(y)}"{extra}>{escape(printable(text))}</text>'


def _upright_text(x: float, y: float, text: str) -> str:
    return _text(-y, x, text, ' transform="rotate(-90)"')


def _path(points: Iterable[Point], closed: bool = False) -> str:
    return "M" + " ".join(f"{_n(x)},{_n(y)}" for x, y in points) + "z" * closed


def _document(width: float, height: float, label: str, elements: Iterable[str]) -> str:
    size = f'width="{width:.0f}" height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}"'
    style = f'{_FONT} text-anchor="middle" fill="{_INK}" stroke-linejoin="round">'
    return "\n".join(
        (f'<svg{NAMESPACE} {size} role="img" aria-label="{escape(printable(label))}"', style, *elements, "</svg>")
    )


def _corners(shape: Circle | Line | tuple[Point, ...]) -> tuple[Point, ...]:
    if isinstance(shape, Circle):
        radius = shape.diameter / 2
        return (shape.x - radius, shape.y - radius), (shape.x + radius, shape.y + radius)
    return shape.points if isinstance(shape, Line) else shape


class _Sheet:
    """Places a drawing on the page, at one scale in both directions."""

    def __init__(self, drawing: Drawing) -> None:
        # Bars that do not fit inside the concrete must still be seen.
        xs, ys = zip(*(point for shape in (drawing.concrete, *drawing.bars) for point in _corners(shape)), strict=True)
        self.origin = min(xs), max(ys)
        self.scale = min(_WIDEST / (max(xs) - min(xs)), _TALLEST / (max(ys) - min(ys)))
        self.right, self.bottom = self.at((max(xs), min(ys)))

    def at(self, point: Point) -> Point:
        return _MARGIN + (point[0] - self.origin[0]) * self.scale, _MARGIN + (self.origin[1] - point[1]) * self.scale

    def shape(self, shape: Circle | Line, extra: str = "") -> str:
        if isinstance(shape, Circle):
            x, y = self.at((shape.x, shape.y))
            return f'<circle cx="{_n(x)}" cy="{_n(y)}" r="{max(shape.diameter / 2 * self.scale, 0.8):.2f}"{extra}/>'
        width = f' stroke-width="{max(shape.diameter * self.scale, 0.8):.2f}"'
        return f'<path d="{_path(map(self.at, shape.points), shape.closed)}"{width}{extra}/>'

    def dimension(self, dimension: Dimension) -> Iterator[str]:
        """Draws the dimension outside whatever is there already."""
        text = f"{dimension.prefix}{format_number(abs(dimension.end - dimension.start))}"
        (x0, y0), (x1, y1) = self.at((dimension.start,) * 2), self.at((dimension.end,) * 2)
        if dimension.upright:
            x = self.right + _DIMENSION_GAP / 2
            self.right += _DIMENSION_GAP + 2
            line = f"M{_n(x - 3)},{_n(y0)}h6h-3V{_n(y1)}h3h-6"
            yield _upright_text(x + 12, (y0 + y1) / 2, text)
        else:
            y = self.bottom + _DIMENSION_GAP / 2
            self.bottom += _DIMENSION_GAP + 2
            line = f"M{_n(x0)},{_n(y - 3)}v6v-3H{_n(x1)}v3v-6"
            yield _text((x0 + x1) / 2, y + 12, text)
        yield f'<path d="{line}" fill="none" stroke="{_GREY}"/>'


def drawing_svg(drawing: Drawing) -> str:
    """A section to scale, with its dimensions in mm. The title and the legend are left to the caller."""
    sheet, concrete = _Sheet(drawing), drawing.concrete
    outline = concrete if isinstance(concrete, Circle) else Line(concrete, 1 / sheet.scale, closed=True)
    elements = [
        sheet.shape(outline, f' fill="#eceff3" stroke="{_INK}"'),
        f'<g fill="none" stroke="{_LINK}">',
        *map(sheet.shape, drawing.links),
        *(sheet.shape(line, f' stroke="{_INK}" stroke-dasharray="4 3"') for line in drawing.smeared),
        "</g>",
        *map(sheet.shape, drawing.bars),
        *(element for dimension in drawing.dimensions for element in sheet.dimension(dimension)),
    ]
    return _document(sheet.right + _MARGIN, sheet.bottom + _MARGIN, drawing.title, elements)


def _ticks(values: Iterable[float]) -> list[float]:
    """Round numbers at equal steps that take in zero and every value."""
    low, *_, high = sorted((0, 1, *values))
    rough = (high - low) / 5
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return [step * index for index in range(math.floor(low / step), math.ceil(high * 1.02 / step) + 1)]


_MARKS = {
    True: ("h0", f'stroke="{_MET}" stroke-width="6" stroke-linecap="round"'),
    None: ("m-3,-3h6v6h-6z", f'stroke="{_GREY}"'),
    False: ("m-4,-4l8,8m0,-8l-8,8", f'stroke="{_FAILED}" stroke-width="2"'),
}
_MARK_KEY = {True: "● within capacity", False: "× beyond capacity", None: "□ not checked"}


def _case_label(case: LoadPoint, x: float, y: float) -> str:
    name = case.case if len(case.case) <= 22 else case.case[:21] + "…"
    on_left = x > _PLOT_LEFT + _PLOT_WIDTH / 2
    style = f' text-anchor="{"end" if on_left else "start"}" font-weight="bold"'
    return _text(x + (-10 if on_left else 10), y + 4, name, style)


def interaction_svg(interaction: Interaction) -> str:
    """The capacity curve with each load case marked, and the governing one ringed and named."""
    points = [*interaction.curve, *((case.moment, case.axial) for case in interaction.cases)]
    across, up = _ticks(moment for moment, _ in points), _ticks(axial for _, axial in points)
    right, bottom = _PLOT_LEFT + _PLOT_WIDTH, _PLOT_TOP + _PLOT_HEIGHT

    def at(moment: float, axial: float) -> Point:
        x, y = (moment - across[0]) / (across[-1] - across[0]), (axial - up[0]) / (up[-1] - up[0])
        return _PLOT_LEFT + x * _PLOT_WIDTH, bottom - y * _PLOT_HEIGHT

    xs, ys, (x0, y0) = [at(tick, 0)[0] for tick in across], [at(0, tick)[1] for tick in up], at(0, 0)
    grid = [f"M{_n(x)},{_PLOT_TOP}V{bottom}" for x in xs] + [f"M{_PLOT_LEFT},{_n(y)}H{right}" for y in ys]
    curve = _path(at(*point) for point in interaction.curve)
    elements = [
        f'<path d="{curve}H{_n(x0)}V{_n(at(*interaction.curve[0])[1])}z" fill="#e6eef9"/>',
        f'<path d="{"".join(grid)}" stroke="{_GREY}" stroke-opacity=".22"/>',
        f'<path d="M{_n(x0)},{_PLOT_TOP}V{bottom}M{_PLOT_LEFT},{_n(y0)}H{right}" stroke="{_GREY}"/>',
        f'<path d="{curve}" fill="none" stroke="{_INK}" stroke-width="1.5"/>',
        *(_text(x, bottom + 14, format_number(tick)) for x, tick in zip(xs, across, strict=True)),
        *(_text(x0 - 9, y + 4, format_number(tick), ' text-anchor="end"') for y, tick in zip(ys, up, strict=True)),
        _text(_PLOT_LEFT + _PLOT_WIDTH / 2, bottom + 29, "Moment, kN·m"),
        _upright_text(11, _PLOT_TOP + _PLOT_HEIGHT / 2, "Axial load, kN"),
    ]
    for met, (mark, style) in _MARKS.items():
        marks = dict.fromkeys(_path([at(case.moment, case.axial)]) for case in interaction.cases if case.met is met)
        if marks:
            elements.append(f'<path d="{mark.join(marks)}{mark}" fill="none" {style}/>')
    for case in interaction.cases:
        if case.governs:
            x, y = at(case.moment, case.axial)
            elements.append(f'<circle cx="{_n(x)}" cy="{_n(y)}" r="7.5" fill="none" stroke="{_INK}"/>')
            elements.append(_case_label(case, x, y))
    return _document(right + 16, bottom + 35, interaction.title, elements)


def interaction_legend(interaction: Interaction) -> tuple[str, ...]:
    """The figure's own legend, after a key to the marks that it uses."""
    used = {case.met for case in interaction.cases}
    key = ", ".join(meaning for met, meaning in _MARK_KEY.items() if met in used)
    key += "; the worst is ringed" * any(case.governs for case in interaction.cases)
    return (f"Load cases: {key}.", *interaction.legend) if key else interaction.legend
