"""Seeded graphs of about a given number of edges, made without the code under test."""

import math
from collections.abc import Callable
from functools import partial
from random import Random

Edge = tuple[int, int]
Family = Callable[[int, Random], list[Edge]]


def cycle(size: int, _: Random) -> list[Edge]:
    return [(v, (v + 1) % size) for v in range(size)]


def ladder(size: int, _: Random) -> list[Edge]:
    rungs = (size + 2) // 3
    rails = [(v, v + 2) for v in range(2 * rungs - 2)]
    return rails + [(2 * i, 2 * i + 1) for i in range(rungs)]


def square_grid(size: int, _: Random) -> list[Edge]:
    side = math.isqrt(size // 2) + 1
    across = [(v, v + 1) for v in range(side * side) if (v + 1) % side]
    return across + [(v, v + side) for v in range(side * (side - 1))]


def take(edges: list[Edge], rng: Random, among_last: int | None) -> Edge:
    """Removes a random edge; choosing among the newest nests each piece in the one before."""
    place = -1 - rng.randrange(among_last or len(edges))
    edges[place], edges[-1] = edges[-1], edges[place]
    return edges.pop()


def series_parallel(size: int, rng: Random, *, deep: bool) -> list[Edge]:
    """Biconnected and of degree at most 4, so outer-1-planar."""
    edges, degrees = [(0, 1), (1, 2), (2, 0)], [2, 2, 2]
    while len(edges) < size:
        a, b = take(edges, rng, 2 if deep else None)
        new = len(degrees)
        degrees.append(2)
        room = 4 - max(degrees[a], degrees[b])
        if room > 0 and rng.random() < 0.7:
            # Beside the new path stands the old edge or a second path.
            degrees[a] += 1
            degrees[b] += 1
            if rng.random() < 0.5:
                edges.append((a, b))
            else:
                edges += [(a, new + 1), (new + 1, b)]
                degrees.append(2)
        edges += [(a, new), (new, b)]
    return edges


def glued(size: int, rng: Random, *, deep: bool) -> list[Edge]:
    """K4s and triangles, each glued to an outer edge of those before."""
    edges, outer, new = [(0, 1)], [(0, 1)], 2
    sides = 1
    while len(edges) < size:
        a, b = take(outer, rng, sides if deep else None)
        if rng.random() < 0.5:
            rim = [(a, new), (new, b)]
        else:
            rim = [(a, new), (new, new + 1), (new + 1, b)]
            edges += [(a, new + 1), (new, b)]
        edges += rim
        outer += rim
        sides = len(rim)
        new += sides - 1
    return edges


def triangulation(size: int, rng: Random) -> list[Edge]:
    """Each new vertex splits a random face in three."""
    edges, faces = [(0, 1), (1, 2), (2, 0)], [(0, 1, 2)]
    for new in range(3, size // 3 + 2):
        place = rng.randrange(len(faces))
        a, b, c = faces[place]
        faces[place] = (a, b, new)
        faces += [(b, c, new), (c, a, new)]
        edges += [(a, new), (b, new), (c, new)]
    return edges


def crossed_grid(size: int, rng: Random) -> list[Edge]:
    """A square grid with opposite corners joined: every obstruction runs right across it."""
    side = math.isqrt(size // 2) + 1
    return [*square_grid(size, rng), (0, side * side - 1), (side - 1, side * (side - 1))]


def moebius_ladder(size: int, rng: Random) -> list[Edge]:
    half = size // 3
    return cycle(2 * half, rng) + [(v, v + half) for v in range(half)]


def random_cubic(size: int, rng: Random) -> list[Edge]:
    """A cycle and a random matching."""
    order = list(range(size // 3 * 2))
    rng.shuffle(order)
    pairs = zip(order[::2], order[1::2], strict=True)
    chords = [(a, b) for a, b in pairs if abs(a - b) not in (1, len(order) - 1)]
    return cycle(len(order), rng) + chords


def wheel(size: int, rng: Random) -> list[Edge]:
    hub = size // 2
    return cycle(hub, rng) + [(hub, v) for v in range(hub)]


def two_hubs(size: int, _: Random) -> list[Edge]:
    return [(hub, 2 + v) for v in range(size // 2) for hub in (0, 1)]


def fan(size: int, rng: Random) -> list[Edge]:
    return wheel(size, rng)[1:]


OUTER_1_PLANAR: dict[str, Family] = {
    "cycle": cycle,
    "ladder": ladder,
    "sp-shallow": partial(series_parallel, deep=False),
    "sp-deep": partial(series_parallel, deep=True),
    "glued-shallow": partial(glued, deep=False),
    "glued-deep": partial(glued, deep=True),
}
BICONNECTED: dict[str, Family] = {**OUTER_1_PLANAR, "square-grid": square_grid}
ALL: dict[str, Family] = {
    **BICONNECTED,
    "triangulation": triangulation,
    "crossed-grid": crossed_grid,
    "moebius-ladder": moebius_ladder,
    "random-cubic": random_cubic,
    "fan": fan,
    "wheel": wheel,
    "two-hubs": two_hubs,
}
