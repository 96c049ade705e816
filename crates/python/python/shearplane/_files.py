"""Writes files atomically, and detects that a file has changed."""

import os
import uuid
from pathlib import Path

FilePath = str | os.PathLike[str]
Stamp = tuple[int, int, int] | None


def stamp(path: str) -> Stamp:
    """The file's inode, modification time and size, or None if they cannot be read."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


def write_whole(path: FilePath, content: bytes) -> None:
    """Writes a file atomically: an existing file is replaced only once the content is complete."""
    target = Path(path).resolve()
    if not target.parent.is_dir():
        raise FileNotFoundError(f"cannot write {path}: its folder does not exist")
    draft = target.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        draft.write_bytes(content)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
