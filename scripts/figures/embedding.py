"""The figures of docs/embedding.md. Shaded parts link their two ends; the diagonals are red."""

from sketch import ACCENT, FAINT, Panel, Point, save

DOWN, LEFT, RIGHT = (0, -1), (-1, 0), (1, 0)


def kite(caption: str, names: str, closed: list[int], crossed: bool = True) -> Panel:
    """Sides are numbered clockwise from the left one."""
    panel = Panel(caption, (4, 4))
    corners = [(0.7, 0.7), (0.7, 3.3), (3.3, 3.3), (3.3, 0.7)]
    for side in closed:
        panel.lens(corners[side], corners[(side + 1) % 4])
    for a, b in [(0, 2), (1, 3)] if crossed else [(0, 1), (2, 3)]:
        panel.line(corners[a], corners[b], colour=ACCENT)
    for corner, name, away in zip(
        corners, names, [(-1, -1), (-1, 1), (1, 1), (1, -1)], strict=True
    ):
        panel.vertex(corner, name, away)
    return panel


def crossing_pair(panel: Panel, s: Point, t: Point, up: int) -> None:
    """Two branches between s and t that cross on one side of st."""
    b, a = (s[0] + 0.3, s[1] + 1.9 * up), (t[0] - 0.3, s[1] + 1.9 * up)
    panel.line(s, a, colour=ACCENT)
    panel.line(t, b, colour=ACCENT)
    panel.lens(s, b, 0.25 * up)
    panel.lens(a, t, 0.25 * up)
    panel.vertex(a)
    panel.vertex(b)


def parallel(caption: str, above: int, below: int) -> Panel:
    panel = Panel(caption, (3.6, 4.6))
    s, t = (0.4, 2.1), (3.2, 2.1)
    panel.line(s, t, colour=FAINT, dashed=True)
    for branches, up in [(above, 1), (below, -1)]:
        if branches == 1:
            panel.lens(s, t, 0.35 * up)
        else:
            crossing_pair(panel, s, t, up)
        if branches == 3:
            middle = (1.8, 4.6)
            panel.line(s, middle, t, colour=ACCENT, dashed=True)
            panel.vertex(middle)
    panel.vertex(s, "s", LEFT)
    panel.vertex(t, "t", RIGHT)
    return panel


def contest() -> Panel:
    panel = Panel("the path of an S-node: e can serve P or Q, but not both", (12, 1.6))
    xs = [0, 2, 5, 7, 10, 12]
    for i in range(5):
        a, b = (xs[i], 0.3), (xs[i + 1], 0.3)
        if i % 2:
            panel.lens(a, b, 0.4)
            panel.text(((a[0] + b[0]) / 2, 0.8), "PQ"[i // 2])
        else:
            panel.line(a, b)
            panel.text((a[0] + 1, 0.7), "def"[i // 2])
    for x in xs:
        panel.vertex((x, 0.3))
    return panel


def joining() -> Panel:
    panel = Panel("the child's ring c, x, y goes right after c in the ring a, c, b", (12, 2.2))
    at = {name: (3.0 * i, 0.3) for i, name in enumerate("acxyb")}
    for a, b in zip("acacxc", "cbbxyy", strict=True):
        (left, y), (right, _) = at[a], at[b]
        steps = [i / 20 for i in range(21)]
        arc = [(left + t * (right - left), y + 0.64 * t * (1 - t) * (right - left)) for t in steps]
        panel.line(*arc)
        if (a, b) == ("c", "y"):
            panel.area(*arc)
    for name, point in at.items():
        panel.vertex(point, name, DOWN)
    return panel


def main() -> None:
    save(
        "kite-cases",
        kite("no open side: an R-node", "uzwv", [0, 1, 2, 3]),
        kite("ab open: a P-node", "sbat", [0, 2, 3]),
        kite("two open sides …", "uzwv", [1, 3]),
        kite("… need no crossing", "uwzv", [1, 3], crossed=False),
    )
    save(
        "branch-cases",
        parallel("2: no crossing", 1, 1),
        parallel("3: one crossing", 2, 1),
        parallel("4: two crossings", 2, 2),
        parallel("5: an edge crossed twice", 3, 2),
    )
    save("contested-edge", contest())
    save("joining-blocks", joining())


if __name__ == "__main__":
    main()
