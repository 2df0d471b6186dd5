"""The figures of the cases in docs/grid.md."""

import math

from sketch import ACCENT, FAINT, Panel, Point, save

LEFT, RIGHT = (-1, 0), (1, 0)


def polygon(panel: Panel, a: Point, corners: list[Point], b: Point) -> None:
    panel.line(a, *corners, b, a)
    for corner in corners:
        panel.vertex(corner)
    panel.vertex(a, "a", LEFT)
    panel.vertex(b, "b", RIGHT)


def kite(panel: Panel, u: Point, z: Point, w: Point, v: Point) -> None:
    panel.line(u, z, w, v, u, colour=FAINT)
    panel.line(u, w, colour=ACCENT)
    panel.line(v, z, colour=ACCENT)
    for point, name, away in [(u, "u", LEFT), (z, "z", (0, 1)), (w, "w", (0, 1)), (v, "v", RIGHT)]:
        panel.vertex(point, name, away)


def with_slots(caption: str) -> Panel:
    panel = Panel(caption, (7, 5))
    for rank in range(4):
        panel.area((2 * rank, 0), (2 * rank + 1, 0), (2 * rank + 1, 5), (2 * rank, 5))
    return panel


def free_polygon() -> Panel:
    panel = with_slots("polygon: corners S above the higher end")
    polygon(panel, (0.4, 0.6), [(2, 3.8), (4, 3.8)], (6.5, 1.8))
    panel.line((6.5, 1.8), (6.5, 3.8), (4, 3.8), colour=FAINT, dashed=True)
    panel.text((6.8, 2.8), "S")
    return panel


def free_kite() -> Panel:
    panel = with_slots("kite: the crossing lies over the gap")
    u, v = (0.3, 0.3), (6.6, 0.7)
    cx, cy, radius = (u[0] + v[0]) / 2, (u[1] + v[1]) / 2, math.dist(u, v) / 2
    tilt = math.atan2(v[1] - u[1], v[0] - u[0])
    turns = [tilt + math.pi * i / 40 for i in range(41)]
    circle = [(cx + radius * math.cos(t), cy + radius * math.sin(t)) for t in turns]
    panel.line(*circle, colour=FAINT, dashed=True)
    along_u, along_v = (u[0] + 4.1, u[1] + 4.1), (v[0] - 3.9, v[1] + 3.9)
    kite(panel, u, along_v, along_u, v)
    panel.text((3.5, 0.1), "gap")
    return panel


def diagonal_kite() -> Panel:
    panel = Panel("kite: the rise δ moves the crossing", (7, 5))
    u, v = (0, 0), (7, 1)
    kite(panel, u, (3, 5), (5, 5), v)
    panel.line(u, (7, 0), v, colour=FAINT, dashed=True)
    panel.text((7.3, 0.3), "δ")
    return panel


def diagonal_polygon() -> Panel:
    panel = Panel("polygon: the highest corners", (7, 5))
    polygon(panel, (0, 0), [(2, 2), (4, 3.5), (5.5, 2.5)], (7, 1))
    panel.line((4, 3.5), (5.5, 4.8), colour=FAINT, dashed=True)
    panel.line((4, 3.5), (2, 4.8), colour=FAINT, dashed=True)
    panel.text((1.2, 2.6), "most climb")
    panel.text((6.4, 3), "most fall")
    return panel


def under(caption: str, high: Point, end: Point) -> Panel:
    panel = Panel(caption, (7, 7), unit=24)
    panel.line(high, end, colour=FAINT, dashed=True)
    panel.text((high[0] + 0.9, high[1]), "G", colour=FAINT)
    return panel


def low_polygon() -> Panel:
    panel = under("polygon: its sides are under G + 1", (7, 6), (1, 0))
    panel.line((6, 6), (1, 1), colour=ACCENT, dashed=True)
    panel.text((4.2, 5.5), "G + 1", colour=ACCENT)
    polygon(panel, (1.5, 0), [(3, 2.4), (5, 4.4)], (7, 5.2))
    return panel


def low_kite() -> Panel:
    panel = under("kite: z and w reach G + A + ½", (7, 3.1), (0, 3.1))
    u, v = (1, 0.5), (6.6, 3.1)
    x = (u[0] + v[0] + v[1] - u[1]) / 2
    y = u[1] + x - u[0]
    kite(panel, u, (x - 0.5, y + 0.5), (x + 0.5, y + 0.5), v)
    for left, right, name in [(u[0], x, "B"), (x, v[0], "A")]:
        panel.line((left, 6.3), (left, 6.5), (right, 6.5), (right, 6.3), colour=FAINT)
        panel.text(((left + right) / 2, 6.9), name)
    return panel


def main() -> None:
    save("free-slope-cases", free_polygon(), free_kite())
    save("diagonal-cases", diagonal_kite(), diagonal_polygon())
    save("height-cases", low_polygon(), low_kite())


if __name__ == "__main__":
    main()
