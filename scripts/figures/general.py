"""The figure of docs/general.md: a prism with a tail, from its plan to its exact drawing."""

import cmath
import itertools
import math

from sketch import ACCENT, FAINT, Panel, Point, save

# The vertices in ring order, and then the two crossings.
EXACT = [(0, 2), (3, 1), (5, 2), (6, 5), (8, 7), (3, 6), (1, 5)]
CROSSINGS = {7: (2, 3), 8: (4, 4)}
PLAIN = [[0, 1], [1, 2], [2, 3], [3, 4], [3, 5], [5, 6], [6, 0]]
CROSSED = [[0, 7, 8, 3], [1, 7, 6], [2, 8, 5]]
OUTLINE = [0, 1, 2, 3, 4, 3, 5, 6]
SIZE, UNIT = (8, 8), 22


def on_circle(step: int, steps: int) -> complex:
    return cmath.rect(1, math.pi + math.tau * step / steps)


def shown(z: complex) -> Point:
    return 4 + 4 * z.real, 4 + 4 * z.imag


def first_layout() -> list[Point]:
    """Each point at rest between its neighbours and its pegs."""
    links = [link for route in PLAIN + CROSSED for link in itertools.pairwise(route)]
    points = [0j] * (len(EXACT) + len(CROSSINGS))
    for _, v in itertools.product(range(200), range(len(points))):
        pulls = [points[a + b - v] for a, b in links if v in (a, b)]
        pulls += [2.4 * on_circle(i, len(OUTLINE)) for i, w in enumerate(OUTLINE) if w == v]
        points[v] = sum(pulls) / len(pulls)
    return [shown(z / max(map(abs, points))) for z in points]


def draw(panel: Panel, points: list[Point]) -> Panel:
    """The routes through those of their stops that have a point."""
    for route in PLAIN + CROSSED:
        panel.line(*(points[v] for v in route if v < len(points)))
    for point in points[: len(EXACT)]:
        panel.vertex(point)
    return panel


def main() -> None:
    plan = Panel("the plan", SIZE, UNIT)
    plan.line(*(shown(on_circle(i, 60)) for i in range(61)), colour=FAINT, dashed=True)
    draw(plan, [shown(on_circle(v, len(EXACT))) for v in range(len(EXACT))])

    start = first_layout()
    net = draw(Panel("its net, before the descent", SIZE, UNIT), start)
    for x, y in start[len(EXACT) :]:
        ring = [cmath.rect(0.2, math.tau * i / 16) for i in range(17)]
        net.line(*((x + z.real, y + z.imag) for z in ring), colour=ACCENT)

    exact = Panel("exact, with the direction d = (2, 1)", SIZE, UNIT)
    for i in range(9):
        exact.line((i, 0), (i, 8), colour="#e5e5e5")
        exact.line((0, i), (8, i), colour="#e5e5e5")
    draw(exact, list(EXACT))
    exact.line(EXACT[0], CROSSINGS[7], colour=ACCENT)
    exact.text((1.2, 2.1), "d", ACCENT)
    save("general", plan, net, exact)


if __name__ == "__main__":
    main()
