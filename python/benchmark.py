"""Times proofs of many small graphs from Python, and shows the JVM's memory. Needs Linux."""

import random
import re
import time
from pathlib import Path

import networkx as nx

import maxccut

BATCH = 500
BATCHES = 10


def jvm_megabytes() -> int:
    (jvm,) = Path("/proc/thread-self/children").read_text().split()
    (kilobytes,) = re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{jvm}/status").read_text())
    return int(kilobytes) >> 10


def main() -> None:
    rng = random.Random(1)
    print("graphs  proved  seconds  JVM's MB")
    for batch in range(1, BATCHES + 1):
        graphs = [nx.random_regular_graph(3, 2 * rng.randint(10, 30), rng) for _ in range(BATCH)]
        began = time.perf_counter()
        proved = sum(maxccut.prove(graph, c=2).optimal for graph in graphs)
        seconds = time.perf_counter() - began
        print(f"{batch * BATCH:6}  {proved:6}  {seconds:7.2f}  {jvm_megabytes():8}", flush=True)


if __name__ == "__main__":
    main()
