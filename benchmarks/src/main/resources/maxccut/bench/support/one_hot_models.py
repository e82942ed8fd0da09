"""Writes models with one-hot constraints as dimod's cqm_to_bqm turns them into QUBOs.

Arguments: a folder, and a seed. Each model goes to a JSON file, with dimod's default penalty.
"""

import itertools
import json
import math
import random
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

import dimod

Cell = tuple[int, int]
Term = tuple[Cell, Cell, int]


def table(rows: int, columns: int, terms: Iterable[Term]) -> dimod.ConstrainedQuadraticModel:
    """Return a model in which each row of a table of variables has one that is set."""
    objective = dimod.BinaryQuadraticModel("BINARY")
    for cell in itertools.product(range(rows), range(columns)):
        objective.add_variable(cell)
    for one, other, cost in terms:
        if one == other:
            objective.add_linear(one, cost)
        else:
            objective.add_quadratic(one, other, cost)
    model = dimod.ConstrainedQuadraticModel()
    model.set_objective(objective)
    for row in range(rows):
        model.add_constraint([((row, column), 1) for column in range(columns)], "==", 1)
    return model


def models(draw: random.Random) -> dict[str, dimod.ConstrainedQuadraticModel]:
    """Return groups of equal size, a coloring, a layout, a tour and jobs on machines."""

    def conflicts(n: int, k: int, density: float, most: int) -> list[Term]:
        pairs = [pair for pair in itertools.combinations(range(n), 2) if draw.random() < density]
        costs = {pair: draw.randint(1, most) for pair in pairs}
        return [((u, g), (v, g), costs[u, v]) for u, v in pairs for g in range(k)]

    def limit(name: str, shape: Cell, size: Callable[[], int], sense: str, bound: int) -> None:
        for column in range(shape[1]):
            terms = [((row, column), size()) for row in range(shape[0])]
            made[name].add_constraint(terms, sense, bound)

    places = [(draw.randrange(100), draw.randrange(100)) for _ in range(32)]
    far = [[round(math.dist(a, b)) for b in places] for a in places]
    flows = {pair: draw.randrange(10) for pair in itertools.combinations(range(25), 2)}
    sites = list(itertools.permutations(range(25), 2))
    legs = list(itertools.permutations(range(32), 2))
    made = {
        "groups": table(96, 8, conflicts(96, 8, 0.4, 1)),
        "coloring": table(300, 5, conflicts(300, 5, 0.15, 9)),
        "layout": table(
            25,
            25,
            (((i, a), (j, b), f * far[a][b]) for (i, j), f in flows.items() for a, b in sites),
        ),
        "tour": table(
            32, 32, (((i, t), (j, (t + 1) % 32), far[i][j]) for i, j in legs for t in range(32))
        ),
        "jobs": table(
            80, 6, (((i, g), (i, g), draw.randint(1, 30)) for i in range(80) for g in range(6))
        ),
    }
    limit("groups", (96, 8), lambda: 1, "==", 12)
    limit("layout", (25, 25), lambda: 1, "==", 1)
    limit("tour", (32, 32), lambda: 1, "==", 1)
    limit("jobs", (80, 6), lambda: draw.randint(1, 9), "<=", 53)
    return made


if __name__ == "__main__":
    for title, constrained in models(random.Random(int(sys.argv[2]))).items():
        bqm, _ = dimod.cqm_to_bqm(constrained)
        bqm.relabel_variables_as_integers()
        Path(sys.argv[1], f"{title}.json").write_text(json.dumps(bqm.to_serializable()))
