"""A user's function under test: asking it, timing it, and putting its answer into rows."""
from __future__ import annotations

import itertools
import signal
import threading
import traceback
from collections.abc import Mapping
from contextlib import contextmanager
from typing import Any, Callable, Iterator

from . import _native
from ._call import shown
from ._doubts import trusting
from ._errors import InputError
from ._geometry import geometry_of
from ._numbers import is_number, ratio
from ._rows import numbers_of

Solver = Callable[..., Any]

_MOST_ROWS = 1_000_000  # ends a generator that never does


class _Overdue(BaseException):
    """Raised in a solver whose time is up. `except Exception` lets it through."""


def _row(row: Any, number: int) -> tuple[float | _native.Ratio, ...]:
    """Floats go as they are, so that the library judges a NaN as it does any solver's."""
    if type(row) is float:
        return (row,)
    values = numbers_of(row, f"row {number}", True)
    if all(isinstance(value, float) for value in values):
        return values
    return tuple(ratio(value, f"row {number}") for value in values)


def _rows(answer: Any) -> list[tuple[float | _native.Ratio, ...]]:
    geometry = None if type(answer) is list else geometry_of(answer)
    if geometry is not None:
        answer = geometry.rows()
    elif is_number(answer) or isinstance(answer, (Mapping, bytearray)):
        raise InputError(f"the solver returned {shown(answer)}, not a list")
    rows = [_row(row, number) for number, row in zip(range(1, _MOST_ROWS + 2), answer)]
    if len(rows) > _MOST_ROWS:
        raise InputError(f"the solver returned more than {_MOST_ROWS} rows")
    return rows


def _failure(kind: str, message: str, log: str = "") -> _native.Reply:
    first, rest = (text.replace("\0", "?").encode("utf-8", "replace") for text in (message, log))
    return kind, first.partition(b"\n")[0], rest


def _trace(error: BaseException) -> str:
    """The traceback, from the solver's own first frame."""
    start = error.__traceback__
    while start is not None and start.tb_frame.f_globals is globals():
        start = start.tb_next
    return "".join(traceback.format_exception(type(error), error, start))


def _reply(solver: Solver, arguments: tuple[Any, ...]) -> _native.Reply:
    answer = solver(*arguments)
    if isinstance(answer, Iterator):  # the solver is still at work, and may yet raise
        answer = list(itertools.islice(answer, _MOST_ROWS + 1))
    try:
        return _rows(answer)
    except InputError as error:
        return _failure("output", str(error), shown(answer))


@contextmanager
def _waker() -> Iterator[Callable[[], None]]:
    """An exception from another thread waits for a sleep or a read to end. A signal ends those."""
    thread = threading.get_ident()
    if (threading.current_thread() is not threading.main_thread()
            or signal.getsignal(signal.SIGURG) != signal.SIG_DFL):
        yield lambda: None
        return
    signal.signal(signal.SIGURG, lambda *_: None)
    try:
        yield lambda: signal.pthread_kill(thread, signal.SIGURG)
    finally:
        signal.signal(signal.SIGURG, signal.SIG_DFL)


@contextmanager
def _watch(seconds: float) -> Iterator[_native.Handle]:
    watch = _native.watch_new()
    done = threading.Event()

    def patrol() -> None:
        while not done.wait(min(max(seconds / 8, 0.005), 0.25)):
            if _native.watch_strike(watch, seconds, _Overdue):
                wake()

    with _waker() as wake:
        thread = threading.Thread(target=patrol, name="atg timeout", daemon=True)
        try:
            thread.start()
            yield watch
        finally:
            done.set()
        thread.join()


@contextmanager
def asking(solver: Solver | None, seconds: float) -> Iterator[_native.Ask | None]:
    """The solver as the library calls it. Only Ctrl-C gets out of it."""
    if solver is None:
        yield None
        return
    if not callable(solver):
        raise InputError(f"the solver must be a function, not {shown(solver)}")
    function = solver

    def ask(*arguments: Any) -> _native.Reply:
        try:
            return _native.watch_run(watch, lambda: _reply(function, arguments))
        except KeyboardInterrupt:
            raise
        except _Overdue as error:
            return _failure("timeout", f"no answer within {seconds:g} s",
                            _trace(error).rpartition("\n" + __name__)[0])
        except BaseException as error:
            last = traceback.format_exception_only(type(error), error)
            return _failure("crash", next(line for line in last if line[0] != " "), _trace(error))

    with _watch(seconds) as watch, trusting():
        yield ask
