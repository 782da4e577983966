"""Laying the course out in a student's folder, without touching their work.

A record in the folder holds the hash of each file as it was laid out. A file that still has that hash is ours
to update. Any other file is the student's.
"""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path

from consol_lib.errors import InputError
from consol_lib.saving import write_whole

FOLDERS = ("notebooks", "exercises", "solutions", "docs")
RECORD, RECORD_FORMAT = ".consol-course.json", 1


@dataclass(frozen=True)
class Report:
    """What became of each file. `outdated` are those of the `kept` that the course has changed since."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)


def course_root() -> Path:
    """Inside the package when it came from a wheel, and the checkout otherwise."""
    packed = Path(__file__).parent / "files"
    return packed if packed.is_dir() else Path(__file__).parents[2]


def copy_course(destination: Path, source: Path, *, solutions: bool = True) -> Report:
    """Nothing is written if nothing has changed, and nothing is ever deleted."""
    if not any((source / folder).is_dir() for folder in FOLDERS):
        raise InputError(f"{source} has no notebooks/ or exercises/ folder. Name a copy of the course.")
    if destination.exists() and not destination.is_dir():
        raise InputError(f"{destination} is a file. Name a folder for the course, new or existing.")
    if any(destination.resolve().is_relative_to((source / folder).resolve()) for folder in FOLDERS):
        raise InputError(f"{destination} is inside the course's own files. Name a folder elsewhere.")
    destination.mkdir(parents=True, exist_ok=True)
    laid_out, report = _read_record(destination / RECORD), Report()
    before = dict(laid_out)
    for name in _file_names(source):
        if name.startswith("solutions/") and not solutions:
            continue
        content, target = (source / name).read_bytes(), destination / name
        ours, theirs = _hash(content), _hash(target.read_bytes()) if target.is_file() else None
        if theirs == ours:
            laid_out[name] = ours
        elif target.is_symlink() or (target.exists() and theirs != laid_out.get(name, "")):
            report.kept.append(name)
            if laid_out.get(name, ours) != ours:
                report.outdated.append(name)
        else:
            target.parent.mkdir(parents=True, exist_ok=True)
            write_whole(target, content)
            laid_out[name] = ours
            (report.updated if theirs else report.added).append(name)
    if laid_out != before:
        record = {"format": RECORD_FORMAT, "files": laid_out}
        write_whole(destination / RECORD, json.dumps(record, indent=1, sort_keys=True).encode())
    return report


def _file_names(source: Path) -> list[str]:
    files = (path.relative_to(source) for folder in FOLDERS for path in (source / folder).rglob("*") if path.is_file())
    private = (".", "my_progress")  # whoever owns the source may have done the exercises there
    return sorted(path.as_posix() for path in files if not any(part.startswith(private) for part in path.parts))


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _read_record(path: Path) -> dict[str, str]:
    """A missing or damaged record is no danger: every file that differs then counts as the student's."""
    try:
        record = json.loads(path.read_bytes())
        return dict(record["files"]) if record["format"] == RECORD_FORMAT else {}
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return {}
