#!/usr/bin/env python3
"""A small solver to copy from, for `maxccut reproduce --method`. See docs/methods.md.

usage: descent.py GRAPH C SECONDS SEED OUT

It moves single vertices while that gains, recolors a few at random, and
descends again. Whenever it beats its best coloring, it writes OUT anew.
"""

import random
import sys
import time
from pathlib import Path

Neighbors = list[list[tuple[int, int]]]

KICK = 3


def read_graph(path: str) -> Neighbors:
    """Reads the line `n m`, and then `u v weight` for each edge, with vertices from 1."""
    with Path(path).open(encoding="ascii") as lines:
        neighbors: Neighbors = [[] for _ in range(int(next(lines).split()[0]))]
        for line in lines:
            u, v, weight = map(int, line.split())
            neighbors[u - 1].append((v - 1, weight))
            neighbors[v - 1].append((u - 1, weight))
    return neighbors


def write_coloring(path: str, colors: list[int]) -> None:
    """Writes a color to a line. The rename keeps a reader from seeing half of the file."""
    with Path(path + ".new").open("w", encoding="ascii") as out:
        out.writelines(f"{color + 1}\n" for color in colors)
    Path(path + ".new").replace(path)


def weight_by_color(edges: list[tuple[int, int]], colors: list[int], c: int) -> list[int]:
    weights = [0] * c
    for neighbor, weight in edges:
        weights[colors[neighbor]] += weight
    return weights


def descend(neighbors: Neighbors, colors: list[int], c: int, todo: set[int]) -> int:
    """Moves vertices until no move gains, beginning with those in todo. Returns the gain."""
    gain = 0
    while todo:
        v = todo.pop()
        weights = weight_by_color(neighbors[v], colors, c)
        best = min(range(c), key=weights.__getitem__)
        if weights[best] < weights[colors[v]]:
            gain += weights[colors[v]] - weights[best]
            colors[v] = best
            todo.update(neighbor for neighbor, _ in neighbors[v])
    return gain


def kick(neighbors: Neighbors, colors: list[int], c: int, chance: random.Random) -> int:
    """Recolors a few vertices at random and descends. Returns the gain, which may be negative."""
    gain = 0
    todo: set[int] = set()
    for v in chance.choices(range(len(colors)), k=KICK):
        weights = weight_by_color(neighbors[v], colors, c)
        color = chance.randrange(c)
        gain += weights[colors[v]] - weights[color]
        colors[v] = color
        todo.update([v], (neighbor for neighbor, _ in neighbors[v]))
    return gain + descend(neighbors, colors, c, todo)


def main(graph: str, c: int, seconds: float, seed: int, out: str) -> None:
    end = time.monotonic() + seconds
    chance = random.Random(seed)
    neighbors = read_graph(graph)
    colors = [chance.randrange(c) for _ in neighbors]
    descend(neighbors, colors, c, set(range(len(colors))))
    write_coloring(out, colors)
    while time.monotonic() < end:
        trial = colors.copy()
        gain = kick(neighbors, trial, c, chance)
        if gain >= 0:
            colors = trial
        if gain > 0:
            write_coloring(out, colors)


if __name__ == "__main__":
    if len(sys.argv) != 6:
        sys.exit(__doc__)
    main(sys.argv[1], int(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4]), sys.argv[5])
