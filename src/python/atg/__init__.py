"""Exact altitude terrain guarding: the fewest guards on a line that see all of a terrain.

>>> import atg
>>> solution = atg.solve(atg.terrain([(0, 0), (2, 3), (3, 3), (4, 0)], altitude=4))
>>> solution.optimum, solution.verified
(1, True)

Keywords are named after the flags of the `atg` program, and attributes after its JSON fields.
"""
from . import _native
from ._altitude import Bracket, Staircase, altitude
from ._approx import Approximation, Precision, Precisions, approx
from ._audit import Blocker, Findings, Gap, Numbered, audit
from ._call import unbounded
from ._check import Verdict, check
from ._errors import (Error, InputError, InputWarning, LimitError, MissingFileError,
                      NoSolutionError)
from ._failure import Failure
from ._fuzz import fuzz, shrink
from ._instance import Instance
from ._make import families, generate, polygon, read, terrain
from ._points import Items, Point, Points, Stretch
from ._report import Report
from ._solve import Solution, Window, solve
from ._view import View, view

__version__: str = _native.version

__all__ = [
    "altitude", "approx", "audit", "check", "families", "fuzz", "generate", "polygon", "read",
    "shrink", "solve", "terrain", "unbounded", "view",
    "Approximation", "Blocker", "Bracket", "Failure", "Findings", "Gap", "Instance", "Items",
    "Numbered", "Point", "Points", "Precision", "Precisions", "Report", "Solution", "Staircase",
    "Stretch", "Verdict", "View", "Window",
    "Error", "InputError", "InputWarning", "LimitError", "MissingFileError", "NoSolutionError",
]

# Pickles and tracebacks then use the public names, and the private modules are free to change.
for _name in __all__:
    globals()[_name].__module__ = __name__
