"""Markdown tables, and the goals that the measurements are held against."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from .measure import Run


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    lines = [header, ["---"] + ["---:"] * (len(header) - 1), *rows]
    if len(lines) > 2:
        print(f"\n### {title}\n")
        print("\n".join(f"| {' | '.join(line)} |" for line in lines), flush=True)


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def memory(size: float) -> str:
    return f"{size / 1e6:,.0f} MB"


def times(ratio: float) -> str:
    return f"{ratio:,.1f}×"


def cost(run: Run) -> list[str]:
    return [duration(run.seconds), memory(run.peak_bytes)]


@dataclass(frozen=True)
class Goal:
    """A figure that must be `at_least`, or else at most, `must`; and should reach `aim`."""

    name: str
    unit: str
    at_least: bool
    must: float | None = None
    aim: float | None = None

    def show(self, value: float) -> str:
        return f"{value:,.{0 if value >= 100 or value == int(value) else 1}f}{self.unit}"

    def judge(self, bound: float | None, value: float) -> str:
        if bound is None:
            return ""
        met = value >= bound if self.at_least else value <= bound
        sign = "≥" if self.at_least else "≤"
        return f"{sign} {self.show(bound)}: {'met' if met else '**missed**'}"


@dataclass
class Goals:
    measured: dict[Goal, list[tuple[float, str]]] = field(default_factory=dict)

    def record(self, goal: Goal, value: float, case: str) -> None:
        self.measured.setdefault(goal, []).append((value, case))

    def print(self) -> None:
        rows = []
        for goal, cases in self.measured.items():
            ranked = sorted(cases, reverse=not goal.at_least)
            (worst, case), (best, _) = ranked[0], ranked[-1]
            verdicts = [goal.judge(bound, worst) for bound in (goal.must, goal.aim)]
            rows.append([goal.name, goal.show(best), f"{goal.show(worst)} ({case})", *verdicts])
        table("Goals", ["figure", "best", "worst", "must reach", "aim"], rows)
