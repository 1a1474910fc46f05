"""Doubts about points that came from no file."""
from __future__ import annotations

from contextlib import contextmanager
from contextvars import ContextVar
from typing import Iterator

from . import _native
from ._call import Call

_trusting: ContextVar[bool] = ContextVar("trusting", default=False)


@contextmanager
def trusting() -> Iterator[None]:
    """Within this, points are test cases, whose heights may be anything."""
    token = _trusting.set(True)
    try:
        yield
    finally:
        _trusting.reset(token)


def _judged(instance: _native.Handle) -> Call:
    call = Call()
    _native.instance_doubt(call.handle, instance)
    return call


def is_doubtful(instance: _native.Handle) -> bool:
    return bool(_judged(instance).doubts())


def warn_of(instance: _native.Handle) -> tuple[str, ...]:
    """Issues the doubts as warnings, and returns them."""
    return () if _trusting.get() else _judged(instance).warn()
