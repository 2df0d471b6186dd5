"""Runs one process and reports what it used."""

import json
import signal
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from . import workshop

SMALL_STACK = 2 << 20
UNLIMITED_STACK = 0

Command = Sequence[str | Path]


class Failure(Exception):
    """A program failed, or two programs disagree: its timing would mean nothing."""


class TooSlow(Failure):
    """A program was ended at its time limit."""


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    peak_bytes: int
    output: Path

    def json(self) -> Any:
        return json.loads(self.output.read_bytes())

    def json_lines(self) -> list[Any]:
        return [json.loads(line) for line in self.output.read_bytes().splitlines()]


def run(
    command: Command,
    output: Path,
    *,
    stack: int,
    limit: int,
    stdin: int | None = None,
    code: int = 0,
) -> Run:
    """Runs `command`, which must end with the exit `code`."""
    report = workshop.WORK / "stopwatch.txt"
    timed = [workshop.stopwatch(), report, str(stack), str(limit), *command]
    with output.open("wb") as sink:
        ended = subprocess.run(timed, stdin=stdin, stdout=sink, stderr=subprocess.PIPE, check=True)
    wall, cpu, peak, status = report.read_text().split()
    shown = " ".join(map(str, command))
    if int(status) == -signal.SIGALRM:
        raise TooSlow(f"`{shown}` took over {limit} s")
    if int(status) != code:
        raise Failure(f"`{shown}` ended with {status}: {ended.stderr.decode(errors='replace')}")
    return Run(float(wall), float(cpu), int(peak), output)


def repeated(command: Command, output: Path, *, stack: int, limit: int, in_memory: bool) -> Run:
    """The fastest of up to five runs, stopping once they have taken four seconds together.

    With `in_memory` the time is the one that the program prints, which leaves out its reading.
    """
    runs: list[Run] = []
    spent = 0.0
    while len(runs) < 5 and spent < 4:
        last = run(command, output, stack=stack, limit=limit)
        spent += last.seconds
        if in_memory:
            last = replace(last, seconds=sum(line["seconds"] for line in last.json_lines()))
        runs.append(last)
    return min(runs, key=lambda each: each.seconds)


def require_equal(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        raise Failure(f"{what}: outer-rac gives {ours}, but {theirs} is expected")
