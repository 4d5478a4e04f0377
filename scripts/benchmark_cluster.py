"""Times two members against one thread, for `scripts/benchmark cluster`.

g is what the second core can give: twice the time of one solve, over the time of two at once.
Each member has one thread, and its start is left out. The run with delay needs root.
"""

import argparse
import json
import subprocess
from pathlib import Path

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


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark cluster", description=__doc__)
    parser.add_argument("cases", nargs="+", metavar="FILE:METHOD", help="the method exact is a graph's maximum cut")
    parser.add_argument("--delay", type=float, default=1, help="milliseconds each way (default: 1)")
    parser.add_argument("--runs", default=",".join(RUNS), help="some of %(default)s")
    parser.add_argument("--record", type=Path, help="keeps the times, so that the runs can be made at different times")
    arguments = parser.parse_args()
    if not set(arguments.runs.split(",")) <= set(RUNS) or not all(":" in case for case in arguments.cases):
        parser.error(f"a case is FILE:METHOD, and the runs are {', '.join(RUNS)}")
    record = json.loads(arguments.record.read_text()) if arguments.record and arguments.record.exists() else {}
    for case in arguments.cases:
        file, method = case.rsplit(":", 1)
        solve = ["maxcut", file, "--exact"] if method == "exact" else ["solve", file, "--method", method]
        times = record.setdefault(case, {})
        for kind in arguments.runs.split(","):
            times[kind] = measure(kind, [*solve, "--threads", "1", "--json"], arguments.delay / 1000)
            print(f"{case} {kind}: {times[kind]:.1f} s", flush=True)
            if arguments.record:
                arguments.record.write_text(json.dumps(record))
        if set(times) == set(RUNS):
            g = 2 * times["alone"] / times["pair"]
            gain = times["alone"] / times["members"]
            print(f"{case}: g = {g:.2f}. Two members are {gain:.2f} times as fast as one thread, or {gain / g:.2f} g."
                  f" With delay they keep {times['members'] / times['delayed']:.2f} of that.")


if __name__ == "__main__":
    main()
