"""Each notebook's run time and memory, and each explorer's frame against plotting afresh under `interact`."""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path
from typing import Any

from jupyter_client.manager import start_new_kernel

from consol_lib.course.outputs import read_notebook

ROOT = Path(__file__).parents[1]


def run(client: Any, code: str) -> str:
    printed: list[str] = []

    def keep(message: dict[str, Any]) -> None:
        if message["msg_type"] == "error":
            raise RuntimeError(message["content"]["evalue"])
        if message["msg_type"] == "stream":
            printed.append(message["content"]["text"])

    client.execute_interactive(code, output_hook=keep, store_history=False, timeout=900)
    return "".join(printed)


def measure(path: Path) -> dict[str, Any]:
    start = time.perf_counter()
    manager, client = start_new_kernel(cwd=str(ROOT))

    def ask(call: str) -> Any:
        return json.loads(run(client, f"print(_json.dumps(_bench.{call}))"))

    try:
        for cell in read_notebook(path).cells:
            if cell.cell_type == "code":
                run(client, cell.source)
        seconds = time.perf_counter() - start
        run(client, "import json as _json; from benchmarks import in_kernel as _bench")
        found = {"run": ask("megabytes()")}
        for key, count in (("warm", 200), ("moved", 1000)):
            run(client, f"_moves = _bench.moves({count})")
            for _ in range(count):  # a request each, as from a browser, so that no pictures queue up
                run(client, "next(_moves)")
            found[key] = ask("megabytes()")
        found["frames"] = ask("frame_times()")
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
    return {"seconds": seconds, **found}


def main(patterns: list[str]) -> None:
    paths = sorted(
        path for pattern in patterns or ["*.ipynb", "[!.]*/*.ipynb"] for path in ROOT.glob(f"notebooks/{pattern}")
    )
    print("| Notebook | Run (s) | Kernel (MB) | After 200 moves | After 1,000 more |\n|---|---|---|---|---|")
    frames = []
    for path in paths:
        m = measure(path)
        print(
            f"| {path.stem} | {m['seconds']:.1f} | {m['run']:.0f} | {m['warm']:.0f} | {m['moved']:.0f} |",
            flush=True,
        )
        frames += [row | {"notebook": path.stem} for row in m["frames"]]
    print("\n| Notebook | Control | Rescales | Frame (ms) | Afresh (ms) | Ratio |\n|---|---|---|---|---|---|")
    for row in sorted(frames, key=lambda row: row["afresh"] / row["ours"]):
        times = f"{1000 * row['ours']:.0f} | {1000 * row['afresh']:.0f} | {row['afresh'] / row['ours']:.1f}"
        print(f"| {row['notebook']} | {row['control']} | {'yes' if row['rescales'] else 'no'} | {times} |")


if __name__ == "__main__":
    main(sys.argv[1:])
