"""Processes that the system stops if they take much memory or never end."""

import multiprocessing
import resource
import sys
from pathlib import Path

import pytest

_CPU_SECONDS = 30

needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


def confined(function, *arguments):
    """What the function returns, given 256 MB more than this process has. It may not use the database."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def run():
        memory = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize() + (256 << 20)
        for kind, most in ((resource.RLIMIT_AS, memory), (resource.RLIMIT_CPU, _CPU_SECONDS)):
            resource.setrlimit(kind, (most, most))
        sender.send(function(*arguments))

    process = context.Process(target=run)
    process.start()
    sender.close()
    try:
        return receiver.recv()
    except EOFError:
        process.join()
        pytest.fail(f"the process ended with {process.exitcode} (-9: it ran out of time)")
    finally:
        process.join()


def confined_command(command):
    """With 512 MB in all. Each thread would otherwise reserve room that it never uses."""
    script = f'ulimit -v {512 << 10} && ulimit -t {2 * _CPU_SECONDS} && MALLOC_ARENA_MAX=1 exec "$@"'
    return ["sh", "-c", script, "sh", *command]
