"""What this process holds, as Linux tells it. Elsewhere each answer is None."""

from pathlib import Path

_PROCESS = Path("/proc/self")


def memory_mb() -> float | None:
    return _megabytes("VmRSS")


def peak_memory_mb() -> float | None:
    return _megabytes("VmHWM")


def open_files() -> int | None:
    try:
        return sum(1 for _ in (_PROCESS / "fd").iterdir())
    except OSError:
        return None


def _megabytes(name: str) -> float | None:
    try:
        kibibytes = (_PROCESS / "status").read_bytes().split(f"{name}:".encode())[1].split()[0]
    except (OSError, IndexError):
        return None
    return round(int(kibibytes) * 1024 / 1e6, 1)
