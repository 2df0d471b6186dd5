"""Each part measures one thing and prints its table."""

from collections.abc import Callable

from ..session import Session
from . import bends, binding, growth, large, reading, real, sweep, versus

PARTS: dict[str, Callable[[Session], None]] = {
    "spqr": versus.spqr,
    "verify": versus.verify,
    "grid": versus.grid,
    "growth": growth.growth,
    "drawings": large.drawings,
    "classify": large.classify,
    "reading": reading.reading,
    "refusals": reading.refusals,
    "real": real.collections,
    "sweep": sweep.sweep,
    "bends": bends.bends,
    "python": binding.binding,
}
