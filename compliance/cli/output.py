"""Results go to stdout; errors and warnings go to stderr."""

import errno
import os
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any, TextIO

from rich.console import Console

from compliance import InputError, Status
from compliance.display.text import printable
from compliance.inputs.problems import Problem
from compliance.plugins.hooks import MissingFont

BAD_INPUT = 2
UNEXPECTED = 70
EXIT_CODES = {Status.PASS: 0, Status.NO_LOAD: 0, Status.FAIL: 1, Status.INCOMPLETE: 3}

_PLAIN = str.maketrans("│├└", "|+`") | str.maketrans(
    {"─": "-", "·": "*", "²": "2", "³": "3", "⁴": "4", "′": "'"}
)
_WIDTH_WHEN_PIPED = 100


def terminal() -> Console:
    """Return a console, to learn its width and colours from. Print with `show`."""
    console = Console(highlight=False, markup=False, emoji=False)
    if not console.is_terminal and "COLUMNS" not in os.environ:
        console.width = _WIDTH_WHEN_PIPED
    return console


def show(text: str) -> None:
    """Print text for a person, as nearly as the terminal's encoding allows."""
    _send(_encoded(text, sys.stdout), sys.stdout)


def emit(document: str | bytes) -> None:
    """Print a document, which is UTF-8 whatever the terminal is."""
    _send(document.encode() if isinstance(document, str) else document, sys.stdout)


def complain(text: str) -> None:
    lines = "".join(f"{printable(line)}\n" for line in text.split("\n"))
    _send(_encoded(lines, sys.stderr), sys.stderr)


def warn(texts: Iterable[str]) -> None:
    for warning in texts:
        complain(f"Warning: {warning}")


@contextmanager
def one_font_warning() -> Iterator[None]:
    """Report a missing font once, as an ordinary warning, however many documents lack it."""
    usual = warnings.showwarning
    said: list[Warning | str] = []

    def show_warning(message: Warning | str, category: type[Warning], *place: Any) -> None:
        if category is not MissingFont:
            usual(message, category, *place)
        elif not said:
            said.append(message)
            warn([str(message)])

    with warnings.catch_warnings(action="always", category=MissingFont):
        warnings.showwarning = show_warning  # type: ignore[assignment]
        yield


def _encoded(text: str, stream: TextIO) -> bytes:
    encoding = stream.encoding or "utf-8"
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        return text.translate(_PLAIN).encode(encoding, "backslashreplace")


def _send(data: bytes, stream: TextIO) -> None:
    try:
        stream.flush()
        stream.buffer.write(data)
        stream.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # A reader may stop once it has seen enough. The exit code must still be the verdict.
        is_closed = error.errno == errno.EPIPE or error.errno == errno.EINVAL  # as Windows has it
        if stream is sys.stdout and not is_closed:
            raise InputError([Problem("stdout", f"cannot be written ({error.strerror})")]) from None


def progress_bar(stack: ExitStack, length: int) -> Callable[[int], None]:
    """Show a bar on a terminal until `stack` closes, and return what moves it on."""
    if not sys.stderr.isatty():
        return lambda _: None
    from rich.progress import Progress

    progress = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
    return partial(progress.advance, progress.add_task("Checking", total=length))
