"""Writing a file, and noticing that one has changed."""

import os
import uuid
from pathlib import Path

FilePath = str | os.PathLike[str]
Stamp = tuple[int, int, int] | None


def stamp(path: str) -> Stamp:
    try:
        about = os.stat(path)
    except (OSError, ValueError):
        return None
    return about.st_ino, about.st_mtime_ns, about.st_size


def write_whole(path: FilePath, content: bytes) -> None:
    """Replaces the file only once its new content is whole."""
    target = Path(path).resolve()
    if not target.parent.is_dir():
        raise FileNotFoundError(f"cannot write {path}: its folder does not exist")
    draft = target.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        draft.write_bytes(content)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
