"""The figures of docs/directions.md."""

import math
from itertools import pairwise

from sketch import ACCENT, FAINT, INK, Panel, Point, save


def whiskers(caption: str, route: bool) -> Panel:
    panel = Panel(caption, (7, 5))
    a, b, c, d = (2.0, 3.0), (3.5, 1.5), (5.0, 3.0), (3.5, 4.5)
    ways = [
        [(1.0, 0.0), (1.0, 2.0), a],
        [(3.0, 0.0), (3.0, 1.0), b],
        [(5.0, 0.0), (5.0, 1.2), (5.6, 2.2), c],
        [(6.4, 0.0), (6.4, 3.6), (5.2, 4.9), d],
    ]
    panel.line((0, 0), (7, 0), colour=FAINT)
    for edge in [(a, c), (b, d), (a, b), (c, d)]:
        panel.line(*edge)
    for way in ways:
        panel.line(*way, colour=FAINT, dashed=True)
    if route:
        polygon = [*ways[0], (3.5, 3.0), *reversed(ways[3])]
        panel.area(*polygon)
        panel.line(*polygon, polygon[0], colour=ACCENT)
    sides: list[Point] = [(-0.7, 0.7), (1, -0.3), (1, 0.5), (-1, 0.3)]
    for point, name, side in zip([a, b, c, d], "abcd", sides, strict=True):
        panel.vertex(point, name, side)
    panel.text((2.7, 3.3), "e")
    panel.text((3.25, 3.8), "f")
    return panel


def route(caption: str, points: dict[str, Point], edges: list[str], way: str) -> Panel:
    panel = Panel(caption, (2.6, 2.6))
    for edge in edges:
        panel.line(*(points[end] for end in edge))
    panel.line(*(points[name] for name in way), colour=ACCENT)
    for name, (x, y) in points.items():
        if name != "X":
            panel.vertex((x, y), name, (0, 1) if y > 1.5 else (0, -1))
    return panel


def barrier(ring: str, path: str, side: list[int]) -> Panel:
    def on_circle(place: float, radius: float = 1.5) -> Point:
        angle = math.pi * (1.25 + place / 2)
        return 2 + radius * math.cos(angle), 2 + radius * math.sin(angle)

    panel = Panel(f"no way from {path[0]} to {path[1]}", (4, 4))
    for gap in side:
        panel.area(*(on_circle(gap + step / 12) for step in range(13)))
    panel.line(*(on_circle(step / 12) for step in range(49)), colour=FAINT, dashed=True)
    for edge in ["01", "02", "03", "12", "23"]:
        panel.line(*(on_circle(ring.index(end)) for end in edge))
    for place, name in enumerate(ring):
        panel.vertex(on_circle(place))
        panel.text(on_circle(place, 1.95), name, ACCENT if name in path else INK)
    return panel


def grid(caption: str, size: Point, places: list[list[Point]]) -> Panel:
    panel = Panel(caption, size, unit=22)
    for row in places:
        panel.line(*row)
    for upper, lower in pairwise(places):
        for column, ends in enumerate(zip(upper, lower, strict=True)):
            panel.line(*ends, colour=ACCENT if column == 0 else FAINT)
    for row in places:
        for point in row:
            panel.vertex(point)
    return panel


def main() -> None:
    plain = whiskers("the feet give the order a, b, c, d", route=False)
    save("whiskers", plain, whiskers("the route a, X, d, closed to a polygon", route=True))

    three = {"a": (0.0, 0.7), "b": (1.6, 0.4), "c": (2.4, 2.3)}
    four = {"a": (0.0, 1.4), "b": (1.3, 0.4), "c": (2.6, 1.4), "d": (1.3, 2.4), "X": (1.3, 1.4)}
    save(
        "routes",
        route("follow each other", three, ["ab", "bc"], "abc"),
        route("begin together", three, ["ab", "ac"], "bac"),
        route("end together", three, ["ac", "bc"], "acb"),
        route("cross, to d", four, ["ac", "bd"], "aXd"),
        route("cross, to b", four, ["ac", "bd"], "aXb"),
    )

    cases = [("0123", "13", [0, 1]), ("0213", "01", [0, 3]), ("0231", "03", [0, 3])]
    save("wheel", *(barrier(*case) for case in cases))

    flat: list[list[Point]] = [[(2 * c, 2 * r) for c in range(3)] for r in range(5)]
    folded: list[list[Point]] = [
        [((r + 1) // 2 * 3 + c, r // 2 * 3 + c) for c in range(3)] for r in range(5)
    ]
    save("fold", grid("five rows", (4, 8), flat), grid("folded at each row", (8, 8), folded))


if __name__ == "__main__":
    main()
