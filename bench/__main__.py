"""Measures outer-rac beside its peers, and prints Markdown tables."""

import argparse
import os
import platform
import re
import subprocess
import sys
import time
from importlib.metadata import version
from pathlib import Path

from . import families, workshop
from .measure import Failure
from .parts import PARTS
from .session import Session


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    add = parser.add_argument
    add("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; default: all")
    add("--quick", action="store_true", help="inputs a tenth the size, and no verdict on the goals")
    add("--family", action="append", default=[], choices=families.ALL, help="only this family")
    add("--binary", type=Path, help="measure this program instead of building one")
    add("--peer-limit", type=int, metavar="SECONDS", help="default: 60, or 5 with --quick")
    given = parser.parse_args()
    for part in set(given.parts) - set(PARTS):
        parser.error(f"there is no part {part}; choose among {', '.join(PARTS)}")
    return given


def machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    rust = subprocess.run(["rustc", "--version"], check=True, capture_output=True, text=True)
    return (
        f"{model[1] if model else platform.machine()}, {len(os.sched_getaffinity(0))} cores; "
        f"rustc {rust.stdout.split()[1]}, OGDF {version('ogdf-wheel')}, "
        f"shapely {version('shapely')}."
    )


def main() -> int:
    given = arguments()
    start = time.monotonic()
    workshop.WORK.mkdir(parents=True, exist_ok=True)
    # A partial run must not replace the plot in the docs.
    partial = given.quick or given.family
    session = Session(
        binary=given.binary or workshop.release_binary(),
        quick=given.quick,
        only=given.family,
        peer_limit=given.peer_limit or (5 if given.quick else 60),
        figure=(workshop.WORK if partial else workshop.ROOT / "docs" / "figures") / "growth.svg",
    )
    print(machine())
    failures = 0
    for part in given.parts or PARTS:
        try:
            PARTS[part](session)
        except Failure as failure:
            failures += 1
            print(f"\n**The part `{part}` failed:** {failure}", flush=True)
    if not given.quick:
        session.goals.print()
    workshop.note(f"done in {time.monotonic() - start:.0f} s; parts that failed: {failures}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
