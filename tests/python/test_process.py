"""The package in somebody's process: threads, Ctrl-C and memory."""
import ctypes
import gc
import io
import itertools
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy
import pytest

import atg

# Each would run for many minutes, or for ever.
ENDLESS = {
    "solve": "atg.solve(bowl, algorithm='sweep')",
    "check": "atg.check(proof, exhaustive=True)",
    "altitude": "atg.altitude(noise, up_to=5000, digits=3000)",
    "approx": "atg.approx(noise, 100000)",
    "rows": "atg.terrain((0, 0) for _ in itertools.count())",
    "pipe": "atg.read('/dev/stdin')",
    "fuzz": "atg.fuzz(lambda v, h: [], count=10**9)",
    "solver": "atg.fuzz(lambda v, h: time.sleep(999), timeout=999)",
    "self-test": "atg.fuzz(None, count=10**9)",
}
SCRIPT = """
import itertools, signal, threading, time, atg
signal.signal(signal.SIGINT, signal.default_int_handler)
noise = atg.generate("noise", 200_000)
bowl = atg.terrain([(x, x % 2) for x in range(400_000)], altitude=1)
proof = atg.solve(bowl).certificate()
# This thread runs only if the call lets go of the GIL.
threading.Timer(0.3, signal.pthread_kill, [threading.get_ident(), signal.SIGINT]).start()
try:
    {}
except KeyboardInterrupt:
    print("interrupted", atg.solve(noise).verified)
"""


@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_ends_a_long_call(name):
    with subprocess.Popen([sys.executable, "-c", SCRIPT.format(ENDLESS[name])], text=True,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        try:
            assert child.wait(60) == 0
        finally:
            child.kill()
        assert child.stdout.read() == "interrupted True\n"


def test_threads_share_objects():
    terrain = atg.generate("noise", 3000)

    def work(index):
        report = atg.fuzz(lambda v, h: [], count=3)
        return atg.solve(terrain), atg.view(terrain, 7, height=2), str(report)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(8))) == [work(0)] * 8


def test_a_campaign_leaves_no_thread_or_handler():
    before = threading.active_count()
    atg.fuzz(lambda v, h: [], count=1)
    assert threading.active_count() == before
    assert signal.getsignal(signal.SIGURG) == signal.SIG_DFL


class Mallinfo(ctypes.Structure):
    _fields_ = [("fields", ctypes.c_size_t * 10)]


def in_use():
    """The bytes that malloc has handed out, and the blocks that Python has."""
    mallinfo = ctypes.CDLL(None).mallinfo2
    mallinfo.restype = Mallinfo
    gc.collect()
    fields = mallinfo().fields
    return fields[4] + fields[7], sys.getallocatedblocks()


def growth(work, times):
    for _ in range(times):
        work()
    before = in_use()
    for _ in range(times):
        work()
    return [after - start for start, after in zip(before, in_use())]


def every_call():
    terrain = atg.terrain([(0, 0.5), ("2/3", 3), (3, f"1/{10**30}"), (4, 0)], clearance=1)
    solution = atg.solve(terrain, windows=True)
    findings = atg.audit(terrain, [0, (1, 1)])
    view = atg.view(terrain, 1, height=1)
    parts = [terrain, solution, findings, view, atg.altitude(terrain, up_to=2, digits=2),
             atg.approx(terrain, 8), atg.polygon(numpy.array([(0, 0), (4, 0), (2, 3)])),
             atg.read(io.StringIO(terrain.text())), atg.generate("walk", 5)]
    pickle.loads(pickle.dumps([*parts, atg.check(solution), atg.approx(terrain)]))
    return [part.picture() for part in parts], solution.guards.floats(), findings.doubles_needed


def every_error():
    for call in (lambda: atg.terrain([(0, 0), (1, "x")]), lambda: atg.terrain([(1, 0), (0, 0)]),
                 lambda: atg.terrain([(0, 0), (1, 1)], altitude=0), lambda: atg.check("atg 1\n"),
                 lambda: atg.terrain(numpy.full((2, 2), numpy.nan)), lambda: atg.polygon([(0, 0)]),
                 lambda: atg.read(io.StringIO("x")), lambda: atg.view([(0, 0), (1, 1)], (9, 9)),
                 lambda: atg.fuzz(len, task="none"), lambda: atg.solve([(0, 0), (1, 1)])):
        try:
            call()
        except atg.InputError:
            continue
        raise AssertionError("no error")


def every_campaign():
    answers = itertools.cycle([[], None, ["1/3"], [10**30], 0])
    atg.fuzz(lambda vertices, altitude: 1 / 0 if (rows := next(answers)) == 0 else rows,
             count=5, vertices=3)
    atg.shrink(atg.terrain([(0, 0), (1, 1)]), lambda v, eye: [0, 0], task="viewshed", eye=(0, 2))


needs_glibc = pytest.mark.skipif(not hasattr(ctypes.CDLL(None), "mallinfo2"), reason="no mallinfo2")


@needs_glibc
@pytest.mark.parametrize("work", [every_call, every_error, every_campaign])
def test_nothing_leaks(work):
    """One lost allocation a round would be 32 bytes, or a block."""
    lost_bytes, lost_blocks = growth(work, 200)
    assert lost_bytes < 200 * 16 and lost_blocks < 100


@needs_glibc
def test_a_leak_would_show():
    kept = []
    assert growth(lambda: kept.append(object()), 200)[1] >= 100
    assert growth(lambda: ctypes.CDLL(None).malloc(24), 200)[0] >= 200 * 16
