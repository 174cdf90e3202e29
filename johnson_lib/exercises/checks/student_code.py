"""Calling a student's function, which may print, raise or never return.

A call is stopped after a count of Python's own steps. So it is stopped at the same point on a fast
machine and on a busy one, and in a browser's Python, which has neither threads nor signals.
"""

import io
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from dis import get_instructions, opmap
from itertools import islice
from types import FrameType
from typing import Any

STEPS_A_CALL = 2_000_000  # lines, calls and returns
SECONDS_A_CALL = 15  # only for a loop of slow steps, such as one that sleeps
_MOST_ITEMS = 100_000
_JUMP_TO_ITSELF = bytes([opmap["JUMP_BACKWARD"], 1])


class Misbehaved(Exception):
    """The function gave no result. The message completes "Your function ..."."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


class _Overdue(BaseException):
    """Not an Exception, so that a student's own `except Exception` lets it through."""

    def __init__(self, message: str, watch_again: Callable[[], None]) -> None:
        super().__init__(message)
        self._watch_again = watch_again

    def __del__(self) -> None:
        # Python stops tracing when a tracer raises. If a bare `except:` has swallowed this, the
        # loop would run on unwatched.
        self._watch_again()


class _Discard(io.TextIOBase):
    def write(self, text: str) -> int:
        return len(text)


class Supervised:
    """A function that is silenced, and stopped if a call goes on too long.

    Its faults raise Misbehaved. `steps` counts the work of all its calls so far.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function
        self.steps = 0
        self._last_step, self._deadline = 0, 0.0
        self._running = self._importing = False

    def __call__(self, *arguments: Any) -> Any:
        try:
            with redirect_stdout(_Discard()):
                return self._watched(arguments)
        except _Overdue as overdue:
            told = f"was still running after {overdue}. Does a loop never end?"
            raise Misbehaved("hangs", told) from None
        except (Exception, SystemExit) as error:
            raise Misbehaved("raises", f"raised {type(error).__name__}: {error}.") from None

    def _watched(self, arguments: tuple[Any, ...]) -> Any:
        self._last_step = self.steps + STEPS_A_CALL
        self._deadline = time.monotonic() + SECONDS_A_CALL
        self._running, self._importing = True, False
        earlier_tracer = sys.gettrace()  # a debugger's, perhaps
        sys.settrace(self._on_call)
        try:
            result = self._function(*arguments)
            if isinstance(result, Iterator):
                return list(islice(result, _MOST_ITEMS))
            return result
        finally:
            self._running = False
            sys.settrace(earlier_tracer)

    def _on_call(self, frame: FrameType, event: str, value: Any) -> Any:
        if self._importing:
            return None
        # The first import of a large library takes millions of steps, and none is the student's.
        if frame.f_code.co_name == "_find_and_load":
            self._importing = True
            return self._on_import_step
        # Python 3.11 reports no lines from `while True: pass`, which is a single instruction.
        if _JUMP_TO_ITSELF in frame.f_code.co_code:
            frame.f_trace_opcodes = True
        return self._on_step(frame, event, value)

    def _on_import_step(self, frame: FrameType, event: str, value: Any) -> Any:
        if event == "return":
            self._importing = False
            self._deadline = time.monotonic() + SECONDS_A_CALL
        return self._on_import_step

    def _on_step(self, frame: FrameType, event: str, value: Any) -> Any:
        self.steps += 1
        if self.steps > self._last_step:
            raise _Overdue(f"{STEPS_A_CALL:,} steps", self._watch_again)
        if self.steps % 16 == 0 and time.monotonic() > self._deadline:
            self._last_step = self.steps
            raise _Overdue(f"{SECONDS_A_CALL} seconds", self._watch_again)
        return self._on_step

    def _watch_again(self) -> None:
        if self._running and self.steps >= self._last_step:
            catcher = sys._getframe(2)  # above this frame and __del__'s
            catcher.f_trace = self._on_step
            sys.settrace(self._on_call)


def is_blank(answer: Any) -> bool:
    """Whether an answer is still `...`, or a function whose body still is."""
    if code := getattr(answer, "__code__", None):
        steps = [step for step in get_instructions(code) if step.opname not in ("RESUME", "NOP")]
        return all(
            s.argval in (None, ...) and s.opname.startswith(("RETURN", "LOAD_CONST")) for s in steps
        )
    return answer is ... or (isinstance(answer, str) and answer.strip() in ("", "..."))


def why_nothing(result: Any) -> str | None:
    """Why a function's result is no answer at all. It completes "Your function ..."."""
    if result is None:
        return "returned None. Is a return statement missing? Printing a value does not return it."
    return "still returns the ... that it began with." if result is ... else None
