"""Telling that a file was written, without reading it."""

from pathlib import Path


def stamp_of(path: Path) -> tuple[int, ...]:
    """Its size comes first; it is empty if there is no such file."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino
