#!/usr/bin/env python3
"""Makes a heuristic of MQLib a method of `maxccut reproduce --method`. See docs/methods.md.

usage: mqlib.py HEURISTIC GRAPH C SECONDS SEED OUT

It needs the program MQLib on the PATH. `MQLib -l` lists the heuristics.
"""

import shutil
import subprocess
import sys
from pathlib import Path


def main(heuristic: str, graph: str, c: str, seconds: str, seed: str, out: str) -> None:
    if c != "2":
        sys.exit("MQLib knows only two colors")
    if not shutil.which("MQLib"):
        sys.exit("MQLib is not on the PATH")
    # -nv leaves out MQLib's own check of all its solutions, as maxccut checks the last one.
    command = ["MQLib", "-h", heuristic, "-fM", graph, "-r", seconds, "-s", seed, "-nv", "-ps"]
    run = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    log, _, spins = run.stdout.partition("Solution:")
    if run.returncode or not spins:
        sys.exit(f"MQLib found no solution: {log.strip()}")
    Path(out).write_text(spins, encoding="ascii")


if __name__ == "__main__":
    if len(sys.argv) != 7:
        sys.exit(__doc__)
    main(*sys.argv[1:])
