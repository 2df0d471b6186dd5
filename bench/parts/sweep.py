"""All connected graphs of a size, from geng through a pipe into classify."""

import hashlib
import os
import shutil
import subprocess

from .. import measure, workshop
from ..measure import Failure, Run, require_equal
from ..report import Goal, cost, duration, table
from ..session import OUR_LIMIT, Session

# OEIS A001349.
CONNECTED_GRAPHS = {8: 11_117, 9: 261_080, 10: 11_716_571}

RATE = Goal("sweep at effort 0: graphs a second on each core", "", at_least=True, must=300_000)
PACE = Goal("sweep at effort 0 on all cores: time over geng's", "×", at_least=False, aim=1)
SEARCH = Goal("sweep with the search: time over effort 0's", "×", at_least=False, must=6)

EFFORTS = {"0": ["--effort", "0"], "default": []}


def geng(vertices: int) -> list[str]:
    program = shutil.which("nauty-geng") or shutil.which("geng")
    if program is None:
        raise Failure("geng is missing; install nauty")
    return [program, "-cq", str(vertices)]


def piped(session: Session, vertices: int, jobs: int, flags: list[str]) -> tuple[Run, str]:
    """The run of classify, and a digest of its output, which is too large to keep."""
    workshop.note(f"geng -c {vertices} | outer-rac classify --jobs {jobs} {' '.join(flags)}")
    command = [str(session.binary), "classify", "-", "--json", "--jobs", str(jobs), *flags]
    output = workshop.WORK / "sweep.json"
    with subprocess.Popen(geng(vertices), stdout=subprocess.PIPE) as source:
        assert source.stdout
        pipe = source.stdout.fileno()
        run = measure.run(command, output, stack=measure.SMALL_STACK, limit=OUR_LIMIT, stdin=pipe)
    digest, lines = hashlib.sha256(), 0
    with output.open("rb") as results:
        while chunk := results.read(1 << 20) + results.readline():
            digest.update(chunk)
            lines += chunk.count(b"\n")
            if not flags:
                require_equal("an unknown graph", b'"unknown"' in chunk, False)
    output.unlink()
    require_equal(f"graphs on {vertices} vertices", lines, CONNECTED_GRAPHS[vertices])
    return run, digest.hexdigest()


def sweep(session: Session) -> None:
    largest = 9 if session.quick else 10
    cores = len(os.sched_getaffinity(0))
    rows = []
    for vertices in (largest - 1, largest):
        graphs, listing = CONNECTED_GRAPHS[vertices], workshop.WORK / "geng.g6"
        alone = measure.run(geng(vertices), listing, stack=measure.UNLIMITED_STACK, limit=OUR_LIMIT)
        listing.unlink()
        runs = {}
        for effort, flags in EFFORTS.items():
            digests = set()
            for jobs in sorted({1, cores}):
                run, digest = piped(session, vertices, jobs, flags)
                runs[effort, jobs] = run
                digests.add(digest)
                require_equal("different outputs over the thread counts", len(digests), 1)
                sizes = [str(vertices), f"{graphs:,}", effort, str(jobs)]
                rate = f"{round(graphs / run.cpu_seconds, -3):,.0f}"
                rows.append([*sizes, duration(alone.seconds), *cost(run), rate])
        if vertices == largest:
            for jobs in sorted({1, cores}):
                session.goals.record(RATE, graphs / runs["0", jobs].cpu_seconds, f"`--jobs {jobs}`")
            session.goals.record(PACE, runs["0", cores].seconds / alone.seconds, f"{cores} cores")
            slowdown = runs["default", 1].cpu_seconds / runs["0", 1].cpu_seconds
            session.goals.record(SEARCH, slowdown, f"{vertices} vertices")
    sizes = ["vertices", "graphs", "effort", "jobs"]
    header = [*sizes, "geng alone", "pipe", "memory", "graphs a CPU second"]
    table("`geng -c N` piped into `classify --json`", header, rows)
