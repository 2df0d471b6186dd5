"""The Python package on a list of pairs, beside the program on the same edges in a file."""

import json
import subprocess
import sys
from pathlib import Path

from .. import workshop
from ..measure import require_equal
from ..report import Goal, table, times
from ..session import Session

COST = Goal("Python on pairs, over the program's time", "×", at_least=False, must=2)

FAMILIES = ["ladder", "sp-shallow", "glued-deep"]


def in_python(job: str, graph: Path, nodes: str) -> tuple[float, object]:
    command = [sys.executable, "-m", "bench.peers.package", job, str(graph), nodes]
    printed = subprocess.run(command, cwd=workshop.ROOT, check=True, stdout=subprocess.PIPE).stdout
    seconds, result = json.loads(printed)
    return seconds, result


def binding(session: Session) -> None:
    workshop.note("building the Python package")
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--force-reinstall", str(workshop.ROOT)], check=True, stdout=sys.stderr)
    lines = []
    for family in session.among(FAMILIES):
        size = session.largest
        spqr, classify, draw = (
            job(family, size) for job in [session.spqr, session.classify, session.draw]
        )
        jobs = {
            "spqr": (spqr, spqr.json()["s"]),
            "classify": (classify, classify.json()["crossings"]),
            "draw": (draw, len(draw.json()["nodes"])),
        }
        for job, (program, expected) in jobs.items():
            line = [family, f"`{job}`", f"{program.seconds:.2f} s"]
            for nodes in ["int", "str"]:
                seconds, result = in_python(job, workshop.edge_list(family, size), nodes)
                require_equal(f"{job} {family} in Python", result, expected)
                session.goals.record(COST, seconds / program.seconds, f"{job} {family} {nodes}")
                line += [f"{seconds:.2f} s", times(seconds / program.seconds)]
            lines.append(line)
    header = ["family", "call", "program", "int nodes", "ratio", "str nodes", "ratio"]
    table(f"Python, on {session.largest:,} edges as a list of pairs", header, lines)
