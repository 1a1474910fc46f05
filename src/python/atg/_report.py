"""What a campaign or a replay found."""
from __future__ import annotations

from fractions import Fraction
from typing import Any

from ._failure import Failure
from ._points import Frozen, Items


class Report(Frozen, str):
    """True only if it passed. It is its own text, because pytest cuts any other message short."""

    passed: bool
    tried: int
    failed: int
    gross: int
    marginal: int  #: accepted ones too
    beyond_doubles: int
    complete: bool
    tolerance: Fraction | None
    failures: Items[Failure]  #: the first of each kind and class, the gross ones first
    #: the least and the most that was tried, of "vertices", "optimum", "x" and "y"
    covered: Items[tuple[str, float, float]]
    too_slow_at: int | None  #: the size at which a time-out ended the growth of the terrains

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return f"<atg.Report {self.splitlines()[0]}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Report, (str(self),), vars(self)

    def _repr_svg_(self) -> str | None:
        return self.failures[0].picture() if self.failures else None


def _verdict(report: dict[str, Any]) -> str:
    cases = f"{report['tried']} case{'' if report['tried'] == 1 else 's'}"
    if not report["passed"]:
        return (f"FAILED on {report['failed']} of {cases}: "
                f"{report['gross']} gross, {report['marginal']} marginal")
    return f"PASSED: {cases}" + (f", {report['marginal']} marginal" if report["marginal"] else "")


def report_of(solver: object, **fields: Any) -> Report:
    name = getattr(solver, "__name__", "")
    name = name if isinstance(name, str) and name.isidentifier() else "solver"
    lines = [_verdict(fields)]
    lines += ["\n" + failure._described(name) for failure in fields["failures"]]
    if fields["beyond_doubles"]:
        lines.append(f"On {fields['beyond_doubles']}, no optimal guard set is made of doubles.")
    if fields["too_slow_at"] is not None:
        lines.append(f"A time-out at {fields['too_slow_at']} vertices ended the growth.")
    if fields["covered"]:
        lines.append("Covered: " + ", ".join(f"{what} {least:g} to {most:g}"
                                             for what, least, most in fields["covered"]))
    report = Report("\n".join(lines))
    vars(report).update(fields)
    return report
