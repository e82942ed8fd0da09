"""The one JVM behind all calls, and the JSON lines that go to it and back."""

import atexit
import contextlib
import itertools
import json
import os
import subprocess
import threading
import time
from collections import deque
from decimal import Decimal
from io import BufferedReader, FileIO
from queue import Empty, SimpleQueue
from typing import Any, cast

from maxccut import _java
from maxccut._errors import MaxccutError

Message = dict[str, Any]

_PROTOCOL = 1
_SECONDS_TO_END = 2
# A JVM that is found dead this soon after a request was already dying, and the request is repeated.
_SECONDS_TO_NOTICE_DEATH = 1
# Not every platform delivers Ctrl-C to a wait without a timeout.
_SECONDS_PER_WAIT = 0.25


class _Died(MaxccutError):
    pass


class _Slot:
    """Where an answer is put. It stays there, so that a Ctrl-C while taking it loses nothing."""

    def __init__(self) -> None:
        self.answer: Message | None = None
        self.bell: SimpleQueue[None] = SimpleQueue()


class _Server:
    """A JVM. Threads of its own use the pipes, so that Ctrl-C never cuts a line in two."""

    def __init__(self) -> None:
        try:
            # In a session of its own, the JVM does not get the terminal's Ctrl-C.
            self.process = subprocess.Popen(
                _java.command(),
                bufsize=0,
                cwd=_java.JARS,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            raise MaxccutError(f"Java cannot be started: {error}") from None
        self.death: str | None = None
        self._input = cast(FileIO, self.process.stdin)
        self._ids = itertools.count(1)
        self._lock = threading.Lock()
        self._waiting: dict[int, _Slot] = {}
        self._outgoing: SimpleQueue[bytes | None] = SimpleQueue()
        self._output: deque[str] = deque(maxlen=20)
        self._drainer = threading.Thread(target=self._drain, daemon=True)
        self._drainer.start()
        for work in (self._write, self._read):
            threading.Thread(target=work, daemon=True).start()

    def ask(self, request: Message) -> Message:
        """Returns the answer. The first Ctrl-C asks for the best so far, and a second gives up."""
        slot = _Slot()
        with self._lock:
            if self.death is not None:
                raise _Died(self.death)
            number = next(self._ids)
            self._waiting[number] = slot
        try:
            self._send({"id": number, "protocol": _PROTOCOL, **request})
            return self._await(number, slot)
        except BaseException:
            self._send({"cancel": number})
            raise
        finally:
            with self._lock:
                del self._waiting[number]

    def close(self) -> None:
        self._outgoing.put(None)
        try:
            self.process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self.process.kill()

    def abandon(self) -> None:
        """Lets go of the JVM in a forked child, whose copy of the pipe would keep it alive."""
        self._input.close()

    def _await(self, number: int, slot: _Slot) -> Message:
        try:
            return self._take(slot)
        except KeyboardInterrupt:
            self._send({"cancel": number})
            answer = self._take(slot)
            if answer.get("result", {}).get("status") != "interrupted":
                # No search was cut short, so this Ctrl-C is meant for the caller's program.
                raise
            return answer

    def _take(self, slot: _Slot) -> Message:
        while slot.answer is None and self.death is None:
            with contextlib.suppress(Empty):
                slot.bell.get(timeout=_SECONDS_PER_WAIT)
        if slot.answer is None:
            raise _Died(self.death)
        return slot.answer

    def _send(self, message: Message) -> None:
        self._outgoing.put(json.dumps(message, separators=(",", ":")).encode() + b"\n")

    def _write(self) -> None:
        with contextlib.suppress(OSError), self._input:
            while (line := self._outgoing.get()) is not None:
                rest = memoryview(line)
                while rest:
                    rest = rest[self._input.write(rest) :]

    def _read(self) -> None:
        with BufferedReader(cast(FileIO, self.process.stdout)) as lines:
            for line in lines:
                self._deliver(line)
        self._drainer.join()
        cause = _java.cause_of_death(self.process.wait(), list(self._output))
        self._outgoing.put(None)
        with self._lock:
            self.death = cause
            for slot in self._waiting.values():
                slot.bell.put(None)

    def _deliver(self, line: bytes) -> None:
        try:
            answer = json.loads(line, parse_float=Decimal, parse_int=_integer)
        except ValueError:
            answer = None
        if not isinstance(answer, dict):
            self._output.append(line.decode(errors="replace").strip())
        elif "error" in answer and answer.get("id") is None:
            # A request was not even read. There is no telling whose, and nobody may wait for ever.
            self._output.append(answer["error"]["message"])
            self.process.kill()
        elif (slot := self._waiting.get(answer.get("id", 0))) is not None:
            slot.answer = answer
            slot.bell.put(None)

    def _drain(self) -> None:
        with BufferedReader(cast(FileIO, self.process.stderr)) as lines:
            for line in lines:
                self._output.append(line.decode(errors="replace").strip())


_server: _Server | None = None
_lock = threading.Lock()


def ask(request: Message) -> Message:
    """Sends a request to the JVM, which is started if there is none. Safe for many threads."""
    earlier = _server
    server = _running()
    began = time.monotonic()
    try:
        return server.ask(request)
    except _Died as death:
        if server is not earlier or time.monotonic() - began > _SECONDS_TO_NOTICE_DEATH:
            raise MaxccutError(str(death)) from None
    return ask(request)


def _running() -> _Server:
    global _server
    with _lock:
        if _server is None or _server.death is not None:
            _server = _Server()
        return _server


@atexit.register
def close() -> None:
    """Ends the JVM. The next call starts another."""
    global _server
    with _lock:
        server, _server = _server, None
    if server is not None:
        server.close()


def _forget() -> None:
    global _server, _lock
    if _server is not None:
        _server.abandon()
    _server, _lock = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)


def _integer(text: str) -> int:
    """A number of optima can have more digits than int() takes from a text."""
    return int(text) if len(text) < 100 else int(Decimal(text))
