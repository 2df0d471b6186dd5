"""The figures of docs/bends.md."""

import itertools
import math

from sketch import ACCENT, FAINT, Panel, Point, save


def triangle() -> Panel:
    panel = Panel("three edges that cross each other", (6, 5))
    panel.area((1.5, 1.5), (4, 1.5), (4, 3.5), (1.5, 3.5))
    panel.line((0.3, 1.5), (5.2, 1.5))
    panel.line((1.5, 0.3), (1.5, 4.7))
    panel.line((0.3, 3.5), (4, 3.5), (4, 0.3), colour=ACCENT)
    for end in [(0.3, 1.5), (5.2, 1.5), (1.5, 0.3), (1.5, 4.7), (0.3, 3.5), (4, 0.3)]:
        panel.vertex(end)
    return panel


def fan() -> Panel:
    panel = Panel("an edge that crosses a fan", (6, 5))
    hub, top = (3.0, 0.3), (3.0, 3.5)
    # The feet of the perpendiculars from the hub, for a bend of 60 degrees.
    left, right = ((3 + side * 0.8 * math.sqrt(3), 2.7) for side in (-1, 1))
    panel.area(hub, left, top, right)
    ends = [(2 * x - top[0], 2 * y - top[1]) for x, y in (left, right)]
    panel.line(ends[0], top, ends[1], colour=ACCENT)
    for x, y in (left, right):
        ends.append((hub[0] + 1.5 * (x - hub[0]), hub[1] + 1.5 * (y - hub[1])))
        panel.line(hub, ends[-1])
    for end in [hub, *ends]:
        panel.vertex(end)
    return panel


def on_curve(turn: float) -> Point:
    """The u and v of the curve's point, `turn` quarters from the u-axis."""
    quarter, t = divmod(turn % 4, 1)
    u, v = (c * (7 - 3 * c) / 4 for c in (1 - t, t))
    return [(u, v), (-v, u), (-u, -v), (v, -u)][int(quarter)]


def weave() -> Panel:
    panel = Panel("outline, curve, ports and Ls", (7, 7))

    def place(point: Point, radius: float = 2.3) -> Point:
        u, v = (c * radius / math.sqrt(2) for c in point)
        return 3.5 + u - v, 3.4 + u + v

    homes = [0.3 + 0.8 * i for i in range(5)]
    angles = [math.atan2(*reversed(on_curve(home))) for home in homes]
    corners = [place((math.cos(angle), math.sin(angle)), 3.5) for angle in angles]
    panel.area(*(place(on_curve(i / 16)) for i in range(64)))
    for a, b in itertools.pairwise([*corners, corners[0]]):
        panel.line(a, b, colour=FAINT)
    for i in range(5):
        j = (i + 2) % 5
        p, q = on_curve(homes[i] + 0.16), on_curve(homes[j] - 0.16)
        corner = (p[0], q[1]) if abs(p[0]) < abs(q[0]) else (q[0], p[1])
        panel.line(corners[i], place(p), place(corner), place(q), corners[j], colour=ACCENT)
        panel.vertex(corners[i])
    return panel


def main() -> None:
    save("forced-bends", triangle(), fan())
    save("weave", weave())


if __name__ == "__main__":
    main()
