"""The independent checker's verdict on a certificate."""
from __future__ import annotations

from . import _native
from ._call import Call, File, opened, text_source
from ._drawing import Record
from ._errors import InputError
from ._make import InstanceLike, as_instance
from ._solve import Solution


class Verdict(Record):
    """True only if verified."""

    verified: bool
    rule: str | None  #: the rule that failed
    message: str
    vertices: int
    guard_count: int
    witness_count: int
    lower_bound: int | None  #: None unless the certificate proves it
    upper_bound: int | None
    warnings: tuple[str, ...]  #: about `instance`
    _in_repr = ("verified", "message")

    def __bool__(self) -> bool:
        return self.verified


def check(certificate: str | bytes | File | Solution, *, instance: InstanceLike | None = None,
          exhaustive: bool = False) -> Verdict:
    """Judges a certificate: its text, a pathlib.Path or an open file.

    With `instance`, a certificate about any other is rejected. One that is malformed gets no
    verdict, but an InputError.
    """
    call = Call(exhaustive=bool(exhaustive))
    given = None if instance is None else as_instance(instance)
    about = None if given is None else given._handle
    if isinstance(certificate, Solution):
        certificate = certificate.certificate()
    if isinstance(certificate, str) and certificate.endswith(".atg") and "\n" not in certificate:
        raise InputError("a str is a certificate's text: for a file, give a pathlib.Path")
    if isinstance(certificate, (str, bytes)):
        parts = _native.check(call.handle, about, text_source("<text>", certificate))
    else:
        with opened(certificate) as source:
            parts = _native.check(call.handle, about, source)
    verified, rule, message, vertices, guards, witnesses, lower, upper = parts
    return Verdict(verified=verified, rule=rule, message=message, vertices=vertices,
                   guard_count=guards, witness_count=witnesses, lower_bound=lower or None,
                   upper_bound=upper or None, warnings=() if given is None else given.warnings)
