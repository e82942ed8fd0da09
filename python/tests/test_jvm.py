import os
import select
import signal
import subprocess
import sys
import threading

import networkx as nx
import pytest
from exhaustive import cut

import maxccut
from maxccut import _server

EDGE = [(0, 1)]
HARD = nx.gnp_random_graph(400, 0.1, seed=1)


def jvm():
    assert maxccut.prove(EDGE).value == 1
    return _server._server.process


def test_one_jvm_serves_all_calls_until_it_dies():
    first = jvm()
    assert jvm() is first

    first.kill()

    assert jvm() is not first


def test_a_death_during_a_call_is_an_error():
    threading.Timer(1.5, jvm().kill).start()

    with pytest.raises(maxccut.MaxccutError, match="the JVM ended with status -9"):
        maxccut.solve(HARD, seconds=60)


@pytest.fixture
def ctrl_c():
    """A process that was started in the background would ignore the signal."""
    former = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, former)


@pytest.mark.usefixtures("ctrl_c")
def test_ctrl_c_gives_the_best_so_far():
    before = jvm()
    threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()

    with pytest.warns(maxccut.MaxccutWarning, match="interrupted"):
        result = maxccut.prove(HARD, seconds=60)

    assert result.status == "interrupted"
    assert result.upper_bound >= result.value == cut(HARD, result.coloring)
    assert jvm() is before


@pytest.mark.skipif(not hasattr(os, "pidfd_open"), reason="needs Linux")
def test_the_jvm_ends_with_a_python_that_is_killed_in_a_call():
    script = (
        "import maxccut, sys\n"
        "maxccut.prove([(0, 1)])\n"
        "print(maxccut._server._server.process.pid, flush=True)\n"
        "maxccut.solve([(u, v, u * v % 7 - 3) for v in range(200) for u in range(v)], seconds=300)"
    )
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as python:
        ended = os.pidfd_open(int(python.stdout.readline()))
        assert not select.select([ended], [], [], 0.3)[0]
        python.kill()

    assert select.select([ended], [], [], 60)[0]
    os.close(ended)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_gets_a_jvm_of_its_own():
    parents = jvm()

    child = os.fork()
    if child == 0:
        status = 1
        try:
            status = int(jvm().pid == parents.pid)
        finally:
            os._exit(status)

    assert os.waitpid(child, 0)[1] == 0
    assert jvm() is parents


def test_says_in_one_line_that_java_is_missing(monkeypatch, tmp_path):
    _server.close()
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))

    with pytest.raises(maxccut.MaxccutError, match=r"^java not found; install Java 17.*JAVA_HOME$"):
        maxccut.prove(EDGE)


def test_says_that_java_is_too_old(monkeypatch, tmp_path):
    _server.close()
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho 'Unrecognized option: --add-modules' >&2\nexit 1\n")
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))

    with pytest.raises(maxccut.MaxccutError, match="too old"):
        maxccut.prove(EDGE)
