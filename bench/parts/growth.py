"""How time and memory grow with the input."""

import math
from pathlib import Path

import matplotlib as mpl
from matplotlib.figure import Figure

from .. import families, workshop
from ..measure import Run
from ..report import Goal, table, times
from ..session import Session

TIME = Goal("ten times the edges: time", "×", at_least=False, must=20, aim=12)
MEMORY = Goal("ten times the edges: memory", "×", at_least=False, must=12)
TIDY_TIME = Goal("`tidy`: time, over growth as n log n", "×", at_least=False, must=1.6, aim=1.3)

Curves = dict[str, dict[str, list[Run]]]


def growth(session: Session) -> None:
    jobs = [
        ("spqr", session.spqr, families.BICONNECTED),
        ("draw --engine grid", session.draw, families.OUTER_1_PLANAR),
        ("verify", session.verify, families.OUTER_1_PLANAR),
    ]
    curves: Curves = {
        name: {
            family: [job(family, size) for size in session.sizes] for family in session.among(over)
        }
        for name, job, over in jobs
    }
    cells: dict[str, list[str]] = {}
    for name, by_family in curves.items():
        for family, (*_, small, large) in by_family.items():
            ratios = [large.seconds / small.seconds, large.peak_bytes / small.peak_bytes]
            for goal, ratio in zip([TIME, MEMORY], ratios, strict=True):
                session.goals.record(goal, ratio, f"`{name}`, {family}")
            cells.setdefault(family, [family]).extend(map(times, ratios))
    header = ["family", *(cell for name in curves for cell in (f"`{name}` time", "memory"))]
    rows = (line + [""] * (len(header) - len(line)) for line in cells.values())
    table(f"Growth from {session.sizes[-2]:,} to {session.largest:,} edges", header, rows)
    plot(curves, session.sizes, session.figure)
    tidy_growth(session)


def tidy_growth(session: Session) -> None:
    """The engine `tidy` has sizes of its own, since it takes no million edges."""
    small, large = (1_000, 5_000) if session.quick else (10_000, 50_000)
    expected = large * math.log(large) / (small * math.log(small))
    rows = []
    for family in session.among(families.OUTER_1_PLANAR):
        before, after = (tidy(session, family, size) for size in (small, large))
        time, memory = after.seconds / before.seconds, after.peak_bytes / before.peak_bytes
        session.goals.record(TIDY_TIME, time / expected, family)
        seconds = [f"{run.seconds:.2f} s" for run in (before, after)]
        rows.append([family, *seconds, times(time), times(memory)])
    header = ["family", f"{small:,} edges", f"{large:,} edges", "time", "memory"]
    table(f"Growth of `draw --engine tidy`, where n log n is {times(expected)}", header, rows)


def tidy(session: Session, family: str, size: int) -> Run:
    graph = workshop.edge_list(family, size)
    return session.ours(f"tidy {family} {size}", "draw", graph, "--engine", "tidy", "--to", "json")


def plot(curves: Curves, sizes: list[int], path: Path) -> None:
    figure = Figure(figsize=(9.5, 5.8), layout="constrained")
    columns = figure.subplots(2, len(curves), sharex=True, sharey="row").T
    for (time, memory), (name, by_family) in zip(columns, curves.items(), strict=True):
        for (family, runs), marker in zip(by_family.items(), "osD^v<>", strict=False):
            style = {"marker": marker, "markersize": 4, "linewidth": 1.2, "label": family}
            time.loglog(sizes, [run.seconds for run in runs], **style)
            memory.loglog(sizes, [run.peak_bytes / 1e6 for run in runs], **style)
        for axes in (time, memory):
            top = max((line.get_ydata()[-1] for line in axes.lines), default=1) * 1.6
            axes.loglog(sizes, [top * size / sizes[-1] for size in sizes], "k:", label="linear")
            axes.grid(alpha=0.3)
        time.set_title(f"outer-rac {name}", family="monospace", size=10)
        memory.set_xlabel("edges")
    columns[0][0].set_ylabel("seconds")
    columns[0][1].set_ylabel("peak memory (MB)")
    handles, labels = columns[0][0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside lower center", ncols=8, frameon=False, fontsize=8)
    path.parent.mkdir(parents=True, exist_ok=True)
    # A fixed salt and no date, so that the file changes only where the figures do.
    with mpl.rc_context({"svg.hashsalt": "growth"}):
        figure.savefig(path, metadata={"Date": None})
