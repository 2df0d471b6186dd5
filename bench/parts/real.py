"""The collections of real graphs, as one sparse6 stream."""

import csv
import os
from pathlib import Path

from .. import measure, workshop
from ..measure import Failure, require_equal
from ..report import Goal, cost, duration, table, times
from ..session import OUR_LIMIT, Session
from .versus import counts

VERDICTS = {
    "outer-1-planar": {"yes"},
    "nonplanar": {"no"},
    "k25": {"no"},
    "open": {"yes", "no", "unknown"},
}

UNKNOWN = Goal("real graphs that stay unknown", "%", at_least=False, must=1)
DRAWING = Goal("all real graphs drawn or refuted, on one core", " s", at_least=False, must=180)


def load() -> list[tuple[str, dict[str, str]]]:
    """Each graph's sparse6 line and its row of expected answers."""
    data = Path(os.environ.get("OUTER_RAC_DATA", workshop.ROOT.parent / "shared" / "data"))
    graphs: list[tuple[str, dict[str, str]]] = []
    for path in sorted(data.glob("collections/*.s6")):
        rows = csv.DictReader(path.with_suffix(".tsv").read_text().splitlines(), delimiter="\t")
        graphs += zip(path.read_text().splitlines(keepends=True), rows, strict=True)
    if not graphs:
        raise Failure(f"{data} holds no collections; set OUTER_RAC_DATA")
    return graphs


def collections(session: Session) -> None:
    graphs = load()
    drawable = [line for line, row in graphs if row["class"] == "outer-1-planar"]
    every_file, drawable_file = workshop.WORK / "real.s6", workshop.WORK / "drawable.s6"
    every_file.write_text("".join(line for line, _ in graphs))
    drawable_file.write_text("".join(drawable))

    trees = session.ours("spqr real", "spqr", every_file, "--json")
    theirs = session.peer("OGDF real", [workshop.ogdf(), "blocks", every_file])
    if theirs is None:
        raise Failure("OGDF passed the time limit; raise --peer-limit")
    for number, pair in enumerate(zip(trees.json_lines(), theirs.json_lines(), strict=True), 1):
        require_equal(f"{every_file}:{number}", *map(counts, pair))

    theorems = session.ours("theorems real", "classify", every_file, "--json", "--effort", "0")
    verdicts = session.ours("classify real", "classify", every_file, "--json")
    for number, (answer, (_, row)) in enumerate(zip(verdicts.json_lines(), graphs, strict=True), 1):
        fits = answer["verdict"] in VERDICTS[row["class"]]
        require_equal(f"{every_file}:{number}: {answer['verdict']} is right", fits, True)

    unknown = sum(answer["verdict"] == "unknown" for answer in verdicts.json_lines())
    session.goals.record(UNKNOWN, 100 * unknown / len(graphs), f"{unknown} of {len(graphs):,}")

    workshop.note("outer-rac draw all real")
    best = measure.run(
        [session.binary, "draw", every_file, "--to", "json", "--quiet", "--jobs", "1"],
        workshop.WORK / "draw-all-real.json",
        stack=measure.SMALL_STACK,
        limit=OUR_LIMIT,
        code=3 if unknown else 1,
    )
    positive = sum(answer["verdict"] == "yes" for answer in verdicts.json_lines())
    missing = positive - sum("nodes" in line for line in best.json_lines())
    require_equal("graphs with a yes but no drawing", max(missing, 0), 0)
    session.goals.record(DRAWING, best.cpu_seconds, "`draw`")

    drawn = session.ours("draw real", "draw", drawable_file, "--engine", "grid", "--to", "json")
    require_equal("drawings", sum("nodes" in line for line in drawn.json_lines()), len(drawable))

    beside = [duration(theirs.seconds), times(theirs.seconds / trees.seconds)]
    rows = [
        ["`spqr`", f"{len(graphs):,}", *cost(trees), *beside],
        ["`classify --effort 0`", f"{len(graphs):,}", *cost(theorems), "", ""],
        ["`classify`", f"{len(graphs):,}", *cost(verdicts), "", ""],
        ["`draw`", f"{len(graphs):,}", *cost(best), "", ""],
        ["`draw --engine grid`", f"{len(drawable):,}", *cost(drawn), "", ""],
    ]
    table("Real graphs", ["command", "graphs", "time", "memory", "OGDF", "faster"], rows)
