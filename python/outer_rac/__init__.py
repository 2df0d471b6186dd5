"""Graph drawings in which every crossing is exactly 90° and every vertex lies on the outer cell.

A graph is a networkx, rustworkx or igraph graph, an iterable of pairs, or the path of a file.

>>> import outer_rac
>>> k4 = [(a, b) for a in "abcd" for b in "abcd" if a < b]
>>> outer_rac.classify(k4).verdict
'yes'
>>> outer_rac.draw(k4).crossings
1

The theory is from Förster, Katheder and Ortali, "Outer-(ap)RAC Graphs" (arXiv 2411.17565).
"""

from . import families
from ._classify import Certificate, Classification, classify, classify_many, verify_certificate
from ._draw import Drawing, draw, layout
from ._errors import Error, Impossible, InternalError, NotCovered, Note, Undecided, Unreadable
from ._graph import Graph, read
from ._native import VERSION
from ._spqr import SkeletonEdge, Spqr, SpqrNode, SpqrTree, spqr
from ._verify import Fault, Report, verify

__version__: str = VERSION

__all__ = [
    "Certificate",
    "Classification",
    "Drawing",
    "Error",
    "Fault",
    "Graph",
    "Impossible",
    "InternalError",
    "NotCovered",
    "Note",
    "Report",
    "SkeletonEdge",
    "Spqr",
    "SpqrNode",
    "SpqrTree",
    "Undecided",
    "Unreadable",
    "classify",
    "classify_many",
    "draw",
    "families",
    "layout",
    "read",
    "spqr",
    "verify",
    "verify_certificate",
]
