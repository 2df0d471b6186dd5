"""Schematic figures for the proofs in the docs: a row of captioned panels, as SVG."""

import math
from collections.abc import Sequence
from html import escape
from pathlib import Path

Point = tuple[float, float]

INK, FAINT, ACCENT, SHADE = "#222", "#999", "#c2410c", "#dbe7f5"
FOLDER = Path(__file__).resolve().parents[2] / "docs" / "figures"
MARGIN, CAPTION = 26, 20


class Panel:
    """A drawing area from (0, 0) to `size`, with y upwards and `unit` pixels to a unit."""

    def __init__(self, caption: str, size: Point, unit: float = 30) -> None:
        self.caption, self.unit = caption, unit
        self.width, self.height = size[0] * unit, size[1] * unit
        self.shapes: list[str] = []
        self.marks: list[str] = []

    def _xy(self, point: Point) -> Point:
        return round(point[0] * self.unit, 1), round(self.height - point[1] * self.unit, 1)

    def _path(self, points: Sequence[Point]) -> str:
        return "M" + "L".join("{:g} {:g}".format(*self._xy(point)) for point in points)

    def line(self, *points: Point, colour: str = INK, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="4 3"' if dashed else ""
        self.shapes.append(f'<path d="{self._path(points)}" stroke="{colour}"{dashes}/>')

    def area(self, *points: Point) -> None:
        self.shapes.insert(0, f'<path d="{self._path(points)}Z" fill="{SHADE}"/>')

    def lens(self, a: Point, b: Point, bulge: float = 0.25) -> None:
        """A part of the graph that links a and b, on the left of the way from a to b."""
        dx, dy = b[0] - a[0], b[1] - a[1]
        rises = [(i / 16, bulge * math.sin(math.pi * i / 16)) for i in range(17)]
        arc = [(a[0] + t * dx - h * dy, a[1] + t * dy + h * dx) for t, h in rises]
        self.area(*arc)
        self.line(*arc, colour=FAINT)

    def text(self, point: Point, words: str, colour: str = INK) -> None:
        x, y = self._xy(point)
        self.marks.append(f'<text x="{x:g}" y="{y + 4:g}" fill="{colour}">{escape(words)}</text>')

    def vertex(self, point: Point, name: str = "", towards: Point = (0, 1)) -> None:
        x, y = self._xy(point)
        self.marks.append(f'<circle cx="{x:g}" cy="{y:g}" r="3.2" fill="{INK}"/>')
        if name:
            away = 13 / self.unit
            self.text((point[0] + towards[0] * away, point[1] + towards[1] * away), name)


def save(name: str, *panels: Panel) -> None:
    """Writes the panels side by side to docs/figures/NAME.svg."""
    height = max(panel.height for panel in panels)
    body, left = [], 0.0
    for panel in panels:
        body += [
            f'<g transform="translate({left + MARGIN:g} {MARGIN + height - panel.height:g})">',
            '<g fill="none" stroke-width="1.5" stroke-linejoin="round">',
            *panel.shapes,
            "</g>",
            *panel.marks,
            f'<text x="{panel.width / 2:g}" y="{panel.height + MARGIN + 12:g}" fill="{INK}">'
            f"{escape(panel.caption)}</text></g>",
        ]
        left += panel.width + 2 * MARGIN
    size = f'width="{left:g}" height="{height + 2 * MARGIN + CAPTION:g}"'
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12" '
        f'text-anchor="middle">\n<rect {size} fill="#fff"/>'
    )
    (FOLDER / f"{name}.svg").write_text("\n".join([head, *body, "</svg>\n"]), encoding="utf-8")
