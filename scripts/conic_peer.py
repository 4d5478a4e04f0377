"""Solves an SDPA file by Clarabel or SCS, for `scripts/benchmark compare`.

usage: conic_peer.py clarabel|scs FILE

It prints the iterations, and the errors of the equations and of the gap as DIMACS defines them.
Both solvers minimise c'z with A z + s = b and s in the cones, which is the file's dual problem.
"""

import re
import sys
from dataclasses import dataclass
from typing import Any

import numpy
import scipy.sparse

TOLERANCE = 1e-7


@dataclass
class Conic:
    """The rows of the scalars come first, and then each matrix block as a packed triangle."""

    a: Any
    b: Any
    c: Any
    scalars: int
    orders: list[int]


def read(path: str, lower_by_columns: bool) -> Conic:
    with open(path, encoding="utf-8") as file:
        lines = [re.sub(r"=.*|[,(){}]", " ", line) for line in file if line.lstrip()[:1] not in ("", '"', "*")]
    numbers = numpy.array(" ".join(lines).split(), float)
    m, blocks = int(numbers[0]), int(numbers[1])
    sizes, c, listed = numpy.split(numbers[2:], [blocks, blocks + m])
    sizes = sizes.astype(int)
    is_matrix = sizes > 1
    lengths = numpy.where(is_matrix, sizes * (sizes + 1) // 2, abs(sizes))
    sequence = numpy.argsort(is_matrix, kind="stable")
    first = numpy.empty(blocks, int)
    first[sequence] = numpy.cumsum(lengths[sequence]) - lengths[sequence]

    entries = listed.reshape(-1, 5)
    matrix, block = entries[:, 0].astype(int), entries[:, 1].astype(int) - 1
    low, high = (numpy.sort(entries[:, 2:4], axis=1).astype(int) - 1).T
    if lower_by_columns:
        place = low * (2 * sizes[block] - low - 1) // 2 + high
    else:
        place = high * (high + 1) // 2 + low
    rows = first[block] + numpy.where(is_matrix[block], place, low)
    values = -entries[:, 4] * numpy.where(low == high, 1, numpy.sqrt(2))
    data = scipy.sparse.csc_matrix((values, (rows, matrix)), shape=(lengths.sum(), m + 1))
    scalars = int(lengths[~is_matrix].sum())
    return Conic(data[:, 1:], data[:, 0].toarray()[:, 0], c, scalars, sizes[is_matrix].tolist())


def by_scs(problem: Conic) -> tuple[int, Any, Any, Any]:
    import scs

    data = {"A": problem.a, "b": problem.b, "c": problem.c}
    cones = {"l": problem.scalars, "s": problem.orders}
    found = scs.solve(data, cones, eps_abs=TOLERANCE, eps_rel=TOLERANCE, verbose=False)
    return found["info"]["iter"], found["x"], found["s"], found["y"]


def by_clarabel(problem: Conic) -> tuple[int, Any, Any, Any]:
    import clarabel

    settings = clarabel.DefaultSettings()
    settings.verbose = False
    for name in ("tol_feas", "tol_gap_abs", "tol_gap_rel"):
        setattr(settings, name, TOLERANCE)
    # With the default merging, Clarabel can report a wrong optimum.
    settings.chordal_decomposition_merge_method = "parent_child"
    cones = [clarabel.NonnegativeConeT(problem.scalars), *map(clarabel.PSDTriangleConeT, problem.orders)]
    no_quadratic = scipy.sparse.csc_matrix((problem.c.size, problem.c.size))
    found = clarabel.DefaultSolver(no_quadratic, problem.c, problem.a, problem.b, cones, settings).solve()
    return found.iterations, numpy.array(found.x), numpy.array(found.s), numpy.array(found.z)


def main(solver: str, path: str) -> None:
    problem = read(path, lower_by_columns=solver == "scs")
    iterations, z, slack, x = {"scs": by_scs, "clarabel": by_clarabel}[solver](problem)
    primal, dual = -problem.b @ x, problem.c @ z
    errors = [
        numpy.linalg.norm(problem.a.T @ x + problem.c) / (1 + abs(problem.c).max()),
        numpy.linalg.norm(problem.a @ z + slack - problem.b) / (1 + abs(problem.b).max()),
        abs(dual - primal) / (1 + abs(primal) + abs(dual)),
        abs(slack @ x) / (1 + abs(primal) + abs(dual)),
    ]
    print("iterations:", iterations)
    if numpy.isfinite(errors).all():
        print("errors:", *errors)


if __name__ == "__main__":
    main(*sys.argv[1:])
