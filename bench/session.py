"""One benchmark run: its settings, and the measurements that several parts share."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from . import measure, workshop
from .measure import Command, Run, TooSlow
from .report import Goals

OUR_LIMIT = 300


@dataclass
class Session:
    binary: Path
    quick: bool
    only: list[str]
    peer_limit: int
    figure: Path
    goals: Goals = field(default_factory=Goals)
    done: dict[str, Run] = field(default_factory=dict)

    @property
    def sizes(self) -> list[int]:
        return [10**3, 10**4, 10**5] if self.quick else [10**4, 10**5, 10**6]

    @property
    def largest(self) -> int:
        return self.sizes[-1]

    def among(self, families: Iterable[str]) -> list[str]:
        return [family for family in families if not self.only or family in self.only]

    def ours(self, name: str, *arguments: str | Path) -> Run:
        """A whole outer-rac process, on one thread and a 2 MB stack. Measured once a name."""
        if name not in self.done:
            workshop.note(f"outer-rac {name}")
            self.done[name] = measure.repeated(
                [self.binary, *arguments, "--jobs", "1"],
                workshop.WORK / f"{name.replace(' ', '-')}.json",
                stack=measure.SMALL_STACK,
                limit=OUR_LIMIT,
                in_memory=False,
            )
        return self.done[name]

    def peer(self, name: str, command: Command) -> Run | None:
        """A peer's call on a graph in memory; None if its process passes the time limit."""
        workshop.note(name)
        try:
            return measure.repeated(
                command,
                workshop.WORK / "peer.json",
                stack=measure.UNLIMITED_STACK,
                limit=self.peer_limit,
                in_memory=True,
            )
        except TooSlow:
            return None

    def spqr(self, family: str, size: int) -> Run:
        graph = workshop.edge_list(family, size)
        return self.ours(f"spqr {family} {size}", "spqr", graph, "--json")

    def draw(self, family: str, size: int) -> Run:
        graph = workshop.edge_list(family, size)
        return self.ours(f"draw {family} {size}", "draw", graph, "--engine", "grid", "--to", "json")

    def verify(self, family: str, size: int) -> Run:
        drawing = self.draw(family, size).output
        return self.ours(f"verify {family} {size}", "verify", drawing, "--json", "--no-structure")

    def structure(self, family: str, size: int) -> Run:
        drawing = self.draw(family, size).output
        return self.ours(f"structure {family} {size}", "verify", drawing, "--json")

    def classify(self, family: str, size: int) -> Run:
        graph = workshop.edge_list(family, size)
        return self.ours(f"classify {family} {size}", "classify", graph, "--json")
