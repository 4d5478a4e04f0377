"""Times two members against one thread, for `scripts/benchmark cluster`.

g is what the second core can give: twice the time of one solve, over the time of two at once.
Each member has one thread, and its start is left out. The run with delay needs root.
"""

import argparse
import json
import subprocess
from statistics import median

from namespaces import CHORDWISE, await_listening, network

RUNS = ("alone", "pair", "members", "delayed")


def seconds(solve: "subprocess.Popen[str]", members: int = 0) -> float:
    out, err = solve.communicate()
    report = json.loads(out or "{}")
    working = sum(each.get("work", each.get("nodes")) > 0 for each in report.get("members", []))
    if not (report.get("status") == "optimal" or report.get("exact")) or working != members:
        raise SystemExit(f"The solve did not end as it should: {out}{err or ''}")
    return float(report["seconds"])


def start(*arguments: str) -> "subprocess.Popen[str]":
    return subprocess.Popen([CHORDWISE, *arguments], stdout=subprocess.PIPE, text=True)


def measure(kind: str, solve: list[str], delay: float) -> float:
    if kind == "alone":
        return seconds(start(*solve))
    if kind == "pair":
        return max(seconds(each) for each in [start(*solve), start(*solve)])
    if kind == "members":
        return seconds(start(*solve, "--members", "2"), 2)
    with network(2, delay) as hosts:
        await_listening(hosts.start(1, "member", "--port", "5701", "--threads", "1"))
        return seconds(hosts.start(2, *solve, "--join", f"{hosts.address(1)}:5701"), 2)


def report(case: str, times: dict[str, list[float]]) -> None:
    """A ratio is taken within each round, since a machine's speed drifts."""

    def ratios(above: str, below: str, factor: float) -> list[float]:
        return [factor * a / b for a, b in zip(times.get(above, []), times.get(below, []), strict=False)]

    figures = {f"seconds, {kind}": values for kind, values in times.items()} | {
        "g": ratios("alone", "pair", 2),
        "times as fast on two members": ratios("alone", "members", 1),
        "that over g": ratios("pair", "members", 1 / 2),
        "share of the speed kept with delay": ratios("members", "delayed", 1),
    }
    for name, values in figures.items():
        if values:
            print(f"{case} {name}: median {median(values):.2f} ({min(values):.2f} to {max(values):.2f})", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark cluster", description=__doc__)
    parser.add_argument("cases", nargs="+", metavar="FILE:METHOD", help="the method exact is a graph's maximum cut")
    parser.add_argument("--delay", type=float, default=1, help="milliseconds each way (default: 1)")
    parser.add_argument("--runs", default=",".join(RUNS), help="some of %(default)s")
    parser.add_argument("--rounds", type=int, default=1, help="how often to make each run (default: 1)")
    arguments = parser.parse_args()
    kinds = arguments.runs.split(",")
    if not set(kinds) <= set(RUNS) or not all(":" in case for case in arguments.cases):
        parser.error(f"a case is FILE:METHOD, and the runs are {', '.join(RUNS)}")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    for case in arguments.cases:
        file, method = case.rsplit(":", 1)
        solve = ["maxcut", file, "--exact"] if method == "exact" else ["solve", file, "--method", method]
        times: dict[str, list[float]] = {kind: [] for kind in kinds}
        for _ in range(arguments.rounds):
            for kind, values in times.items():
                values.append(measure(kind, [*solve, "--threads", "1", "--json"], arguments.delay / 1000))
                print(f"{case} {kind}: {values[-1]:.1f} s", flush=True)
        report(case, times)


if __name__ == "__main__":
    main()
