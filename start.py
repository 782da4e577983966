"""Set the course up in .venv and open it.

    python start.py [JupyterLab's arguments]
    python start.py test [pytest's arguments]

This file runs before anything is installed, so it uses the standard library alone.
"""

from __future__ import annotations

import contextlib
import hashlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# Holds CREATING or UPDATING while pip is at work, and afterwards a line for each finished install.
STATE = VENV / "consol-state.txt"
CREATING, UPDATING = "creating", "updating"


def fingerprint(target: str) -> str:
    """Changes when the pins do, or when the folder moves: an environment remembers where it was made."""
    recipe = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    return hashlib.sha256(recipe + os.fsencode(ROOT) + target.encode()).hexdigest()


def read_state() -> list[str]:
    return STATE.read_text(encoding="utf-8").split() if STATE.is_file() else []


def python_runs(*arguments: str) -> bool:
    try:
        return subprocess.run([str(PYTHON), *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def run(command: list[str], failure: str) -> None:
    if subprocess.run(command, cwd=ROOT).returncode:
        sys.exit(f"\n{failure}\nThen run the same command again.")


def create_environment() -> None:
    """Make .venv from nothing. The state file outlives the clearing, so this can be cut off at any point."""
    if VENV.is_dir() and any(VENV.iterdir()) and not (STATE.exists() or (VENV / "pyvenv.cfg").exists()):
        sys.exit(f"{VENV} holds files but is not a Python environment. Move it away and try again.")
    print("Making a Python environment in .venv", flush=True)
    VENV.mkdir(exist_ok=True)
    STATE.write_text(CREATING, encoding="utf-8")
    for leftover in set(VENV.iterdir()) - {STATE}:
        if leftover.is_dir() and not leftover.is_symlink():
            shutil.rmtree(leftover)
        else:
            leftover.unlink()
    run(
        [sys.executable, "-m", "venv", str(VENV)],
        "Python could not make the environment. On Debian or Ubuntu, install the python3-venv package.",
    )


def install(target: str, *, overwrite: bool) -> None:
    print("Installing the course's packages. This takes a few minutes, the first time only.", flush=True)
    if not python_runs("-m", "pip", "--version"):
        run([str(PYTHON), "-m", "ensurepip"], ".venv has no pip and cannot get one. Delete .venv.")
    pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "-c", "constraints.txt"]
    run(
        [*pip, *(["--ignore-installed"] if overwrite else []), "-e", target],
        "The install did not finish: pip's reason is above. Check the network connection and free space.",
    )


def set_up(*, tests: bool) -> None:
    targets = [".", ".[test]"] if tests else ["."]
    state = read_state()
    if CREATING in state or not python_runs("-c", "import sys; sys.exit(sys.version_info < (3, 11))"):
        create_environment()
        state = []
    elif fingerprint(targets[-1]) in state:
        return
    else:
        STATE.write_text(UPDATING, encoding="utf-8")
    # After an update that was cut off, a package may look installed and be half written.
    install(targets[-1], overwrite=UPDATING in state)
    STATE.write_text("\n".join(map(fingerprint, targets)), encoding="utf-8")


def hand_over(arguments: list[str]) -> int:
    """Run the environment's Python in this process's place, so that Ctrl+C is its to handle."""
    command = [str(PYTHON), *arguments]
    os.chdir(ROOT)
    os.environ["PATH"] = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", "")])
    if os.name != "nt":
        os.execv(PYTHON, command)
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - an older Python is just who needs to be told
        sys.exit(f"The course needs Python 3.11 or later, and this is Python {sys.version.split()[0]}.")
    tests = arguments[:1] == ["test"]
    with contextlib.suppress(KeyboardInterrupt):
        set_up(tests=tests)
        if tests:
            return hand_over(["-m", "pytest", *arguments[1:]])
        return hand_over(["-m", "consol_lib.course.lab", *arguments])
    print("\nStopped. Run the same command again to finish setting up.", file=sys.stderr)
    return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
