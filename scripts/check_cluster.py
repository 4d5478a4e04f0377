"""A cluster of four hosts through the faults of a real network, for `scripts/check-cluster`.

Hosts 1 to 3 are members, and host 4 calls. Packets take 1 ms each way.
"""

import json
import os
import secrets
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from namespaces import CHORDWISE, Network, await_listening, network

SECRET = "CHORDWISE_CLUSTER_SECRET"
SEED = f"{Network.address(1)}:5701"
CALLER = 4
PATIENCE = ("--patience", "4")
SECONDS_TO_RETURN = 10
MEMORY_LIMIT = 600e6


def require(condition: bool, failure: object) -> None:
    if not condition:
        raise SystemExit(f"FAILED: {failure}")


class Member:
    """A member's process, and the others that it has told of."""

    def __init__(self, hosts: Network, host: int, *options: str, java: str = "") -> None:
        joining = ("--join", SEED) if host > 1 else ()
        self.address = f"{hosts.address(host)}:5701"
        self.log: list[str] = []
        self.process = hosts.start(host, "member", "--port", "5701", "--threads", "1", "--no-warm-up", *joining,
                                   *options, environment={"CHORDWISE_JAVA_OPTIONS": java})

    def started(self) -> "Member":
        await_listening(self.process)
        threading.Thread(target=self.listen, daemon=True).start()
        return self

    def listen(self) -> None:
        for line in self.process.stderr or []:
            self.log.append(line)

    def sees(self, other: "Member") -> bool:
        news = [line for line in self.log if f"Member {other.address} " in line]
        return bool(news) and news[-1].endswith("has joined\n")

    def peak_bytes(self) -> int:
        lines = Path(f"/proc/{self.process.pid}/status").read_text().splitlines()
        return next(1024 * int(line.split()[1]) for line in lines if line.startswith("VmHWM"))

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()


def await_that(condition: Callable[[], bool], failure: str, seconds: float = 30) -> None:
    end = time.monotonic() + seconds
    while not condition():
        require(time.monotonic() < end, failure)
        time.sleep(0.05)


def await_whole(members: list[Member], after: str) -> None:
    began = time.monotonic()
    await_that(lambda: all(a.sees(b) for a in members for b in members if a is not b),
               f"the members are apart {SECONDS_TO_RETURN} s after {after}", SECONDS_TO_RETURN)
    print(f"ok: together {time.monotonic() - began:.1f} s after {after}", flush=True)


def generate(folder: Path, *family: str) -> str:
    file = str(folder / "-".join(family))
    subprocess.run([CHORDWISE, "generate", *family, "--output", file], check=True)
    return file


def solve(hosts: Network, file: str, *options: str, meanwhile: Callable[[str], None] = lambda line: None) -> Any:
    process = hosts.start(CALLER, "solve", file, "--threads", "1", "--join", SEED, "--json", "--table", *options)
    log = ""
    for line in process.stderr or []:
        log += line
        meanwhile(line)
    return json.loads(process.communicate()[0] or "{}") | {"log": log}


def check_faults(hosts: Network, folder: Path) -> None:
    file = generate(folder, "cut", "20", "40")
    options = ("--method", "completion", "--members", "4", "--time-limit", "60", *PATIENCE)
    optimum = json.loads(subprocess.check_output([CHORDWISE, "solve", file, "--json"]))["dualObjective"]

    def require_solved(report: Any, how: str) -> None:
        require(report.get("status") == "optimal" and abs(report["dualObjective"] / optimum - 1) < 1e-6, report)
        require([member["work"] > 0 for member in report["members"]] == 4 * [True], report)
        print(f"ok: four members solve in {report['seconds']:.1f} s, {how}", flush=True)

    early = [member.started() for member in [Member(hosts, 2, *PATIENCE), Member(hosts, 3, *PATIENCE)]]
    members = [Member(hosts, 1, *PATIENCE).started(), *early]
    await_whole(members, "the start of the one that the others join")
    require(any(f"No member answers at {SEED}" in line for line in early[0].log), early[0].log)

    def partition(line: str) -> None:
        if line.startswith("   2 "):
            hosts.drop(3, 100)

    hosts.drop(2, 1)
    report = solve(hosts, file, *options, meanwhile=partition)
    require_solved(report, "while one loses 1% of its packets and another is cut off")
    require(len(report["warnings"]) == 1 and members[2].address in report["warnings"][0], report)
    hosts.drop(2, 0)
    hosts.drop(3, 0)
    await_whole(members, "a partition has healed")

    members[1].process.send_signal(signal.SIGSTOP)
    await_that(lambda: not members[0].sees(members[1]), "a frozen member is not missed")
    time.sleep(2)  # for Hazelcast to drop it too
    members[1].process.send_signal(signal.SIGCONT)
    await_whole(members, "a frozen member was continued")

    members[0].kill()
    members[0] = Member(hosts, 1, *PATIENCE).started()
    await_whole(members, "the first member has restarted")
    require_solved(solve(hosts, file, *options), "after all that")
    for member in members:
        member.kill()


def check_small_heap(hosts: Network, folder: Path) -> None:
    member = Member(hosts, 1, java="-Xms48m -Xmn8m -Xmx48m")
    file = generate(folder, "norm", "100", "1000")
    member.started()
    await_that(lambda: any("without a secret" in line for line in member.log), f"no warning in {member.log}")
    log = solve(hosts, file, "--method", "interior")["log"]
    require(f"Member {SEED} cannot take part" in log and "Java heap" in log, log)
    print("ok: a member whose heap is too small is named, and one without a secret warns", flush=True)
    member.kill()


def check_memory(hosts: Network, folder: Path, whole: bool) -> None:
    """B has 16,000 rows, and takes 1 GB."""
    file = generate(folder, "theta", "400", "15999")
    limit = ("--memory-limit", str(MEMORY_LIMIT / 1e6))
    options = ("--method", "interior", *limit, *(() if whole else ("--iteration-limit", "1")))
    alone = subprocess.run([CHORDWISE, "solve", file, *options], capture_output=True, text=True)
    require(alone.returncode == 2 and "memory" in alone.stderr, alone)
    hosts.delay = 0
    members = [member.started() for member in [Member(hosts, host, *limit) for host in (1, 2, 3)]]
    report = solve(hosts, file, *options, "--members", "4")
    require(report.get("status") == ("optimal" if whole else "iteration-limit"), report)
    peak = max(member.peak_bytes() for member in members)
    require(peak < MEMORY_LIMIT, f"a member has taken {peak} bytes")
    print(f"ok: four members of at most {peak / 1e6:.0f} MB make {report['iterations']} iterations with m = 16,000"
          f" in {report['seconds']:.0f} s, which one refuses", flush=True)


def main() -> None:
    known = ["faults", "heap", "memory", "whole"]
    wanted = sys.argv[1:] or known[:2]
    require(set(wanted) <= set(known), f"the checks are {', '.join(known)}")
    with tempfile.TemporaryDirectory() as folder:
        for check in wanted:
            os.environ.pop(SECRET, None)
            with network(4, 0.001, 9000 if check == "faults" else 65000) as hosts:
                if check == "faults":
                    os.environ[SECRET] = secrets.token_hex(16)
                    check_faults(hosts, Path(folder))
                elif check == "heap":
                    check_small_heap(hosts, Path(folder))
                else:
                    check_memory(hosts, Path(folder), check == "whole")


if __name__ == "__main__":
    main()
