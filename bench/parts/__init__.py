"""Each part measures one thing and prints its table."""

from collections.abc import Callable

from ..session import Session
from . import growth, large, real, sweep, versus

PARTS: dict[str, Callable[[Session], None]] = {
    "spqr": versus.spqr,
    "verify": versus.verify,
    "grid": versus.grid,
    "growth": growth.growth,
    "drawings": large.drawings,
    "classify": large.classify,
    "real": real.collections,
    "sweep": sweep.sweep,
}
