"""Each reader on the same graph at two sizes, and on files that it must refuse."""

import gzip
from collections.abc import Callable
from pathlib import Path

from .. import measure, workshop
from ..measure import require_equal
from ..report import Goal, cost, table, times
from ..session import Session
from .versus import counts

TIME = Goal("reading ten times the edges: time", "×", at_least=False, must=20, aim=12)
MEMORY = Goal("reading ten times the edges: memory", "×", at_least=False, must=12)

FAMILY = "ladder"
MEMORY_CAP = 1_000_000_000
SECONDS_CAP = 10

Edges = list[tuple[int, int]]


def nodes(pattern: str, n: int, between: str = "\n") -> str:
    return between.join(pattern % v for v in range(1, n + 1))


def rows(pattern: str, edges: Edges, between: str = "\n") -> str:
    return between.join(pattern % edge for edge in edges)


def node_link(n: int, edges: Edges) -> str:
    listed = nodes('{"id":"v%d"}', n, ","), rows('{"source":"v%d","target":"v%d"}', edges, ",")
    return '{{"nodes":[{}],"links":[{}]}}'.format(*listed)


def graphml(n: int, edges: Edges) -> str:
    body = nodes('<node id="v%d"/>', n) + rows('<edge source="v%d" target="v%d"/>', edges)
    return f'<graphml><graph edgedefault="undirected">{body}</graph></graphml>'


def gml(n: int, edges: Edges) -> str:
    return f"graph [ {nodes('node [ id %d ]', n)} {rows('edge [ source %d target %d ]', edges)} ]"


def matrix(n: int, edges: Edges) -> str:
    header = f"%%MatrixMarket matrix coordinate pattern general\n{n} {n} {len(edges)}\n"
    return header + rows("%d %d", edges)


WRITERS: dict[str, Callable[[int, Edges], str]] = {
    "csv": lambda _, edges: "source,target\n" + rows("v%d,v%d", edges),
    "csv.gz": lambda _, edges: "source,target\n" + rows("v%d,v%d", edges),
    "json": node_link,
    "dot": lambda _, edges: f"graph {{ {rows('v%d -- v%d', edges)} }}",
    "graphml": graphml,
    "gml": gml,
    "mtx": matrix,
    "dimacs": lambda n, edges: f"p edge {n} {len(edges)}\n" + rows("e %d %d", edges),
}

ENTITIES = "".join(f"<!ENTITY e{i + 1} '{f'&e{i};' * 10}'>" for i in range(12))
HOSTILE: dict[str, tuple[str, bytes]] = {
    "a header of 10¹² vertices": ("spqr", b"p edge 1000000000000 1\n"),
    "a coordinate of `1e999999999`": ("verify", b'{"nodes":[{"id":0,"x":1e999999999,"y":0}]}'),
    "10⁵ nested brackets": ("spqr", b"graph " + b"{" * 100_000),
    "XML entities that expand to 10¹² bytes": (
        "spqr",
        f"<!DOCTYPE g [<!ENTITY e0 'x'>{ENTITIES}]><graphml>&e12;</graphml>".encode(),
    ),
    "gzip that unpacks to 4 GB": ("spqr", gzip.compress(b"a b\n" * 250_000) * 4000),
}


def rewritten(extension: str, size: int) -> Path:
    source = workshop.edge_list(FAMILY, size)
    path = source.with_suffix(f".{extension}")
    if not path.exists():
        ends = [int(name[1:]) + 1 for name in source.read_text().split()]
        edges = list(zip(ends[::2], ends[1::2], strict=True))
        content = WRITERS[extension](max(ends), edges).encode()
        unfinished = source.with_suffix(".part")
        unfinished.write_bytes(gzip.compress(content) if path.suffix == ".gz" else content)
        unfinished.replace(path)
    return path


def reading(session: Session) -> None:
    lines = []
    for extension in WRITERS:
        runs = []
        for size in session.sizes[-2:]:
            name = f"read {extension} {size}"
            runs.append(session.ours(name, "spqr", rewritten(extension, size), "--json"))
            require_equal(name, counts(runs[-1].json()), counts(session.spqr(FAMILY, size).json()))
        small, large = runs
        ratios = [large.seconds / small.seconds, large.peak_bytes / small.peak_bytes]
        for goal, ratio in zip([TIME, MEMORY], ratios, strict=True):
            session.goals.record(goal, ratio, extension)
        lines.append([extension, *cost(large), *map(times, ratios)])
    header = ["format", "time", "memory", "time, over a tenth the size", "memory, likewise"]
    table(f"Reading a {FAMILY} of {session.largest:,} edges, with `spqr`", header, lines)


def refusals(session: Session) -> None:
    lines = []
    for what, (job, content) in HOSTILE.items():
        path = workshop.WORK / "hostile"
        path.write_bytes(content)
        capped = ["prlimit", f"--as={MEMORY_CAP}", str(session.binary), job, str(path), "-j1"]
        output = workshop.WORK / "hostile.txt"
        run = measure.run(capped, output, stack=measure.SMALL_STACK, limit=SECONDS_CAP, code=2)
        lines.append([what, *cost(run)])
    table("Refused, under a cap of 1 GB and 10 s", ["input", "time", "memory"], lines)
