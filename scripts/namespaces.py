"""Test hosts for a cluster: network namespaces that reach each other through a delay line, and nothing else.

Each host has a tun device. A thread here reads its packets, holds them, and writes them to the host that they are for.
It needs root, and works where the kernel has no netem. Loss and partitions are rules of nftables.
"""

import fcntl
import os
import select
import signal
import struct
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

CHORDWISE = os.environ.get("CHORDWISE", str(Path(__file__).resolve().parent.parent / "chordwise"))
TUNSETIFF = 0x400454CA
TUN_WITHOUT_HEADER = 0x1001
LARGEST_PACKET = 65000
LAST_BYTE_OF_DESTINATION = 19


def run(*command: str, text: str = "") -> None:
    subprocess.run(command, input=text, text=True, check=True)


class Network:
    """Hosts 1, 2, and so on. `delay` is in seconds each way, and may be changed at any time."""

    def __init__(self, hosts: int, delay: float, packet_bytes: int, cleanup: ExitStack) -> None:
        self.delay = delay
        self.cleanup = cleanup
        self.devices: dict[int, int] = {}
        self.open = True
        for host in range(1, hosts + 1):
            self.add(host, packet_bytes)
        line = threading.Thread(target=self.carry)
        line.start()
        cleanup.callback(line.join)
        cleanup.callback(setattr, self, "open", False)

    @staticmethod
    def name(host: int) -> str:
        return f"cw{os.getpid()}-{host}"

    @staticmethod
    def address(host: int) -> str:
        return f"192.0.2.{host}"

    def add(self, host: int, packet_bytes: int) -> None:
        name = self.name(host)
        run("ip", "netns", "add", name)
        self.cleanup.callback(run, "ip", "netns", "delete", name)
        device = os.open("/dev/net/tun", os.O_RDWR)
        self.cleanup.callback(os.close, device)
        fcntl.ioctl(device, TUNSETIFF, struct.pack("16sH", name.encode(), TUN_WITHOUT_HEADER))
        self.devices[host] = device
        run("ip", "link", "set", name, "netns", name)
        run("ip", "-n", name, "link", "set", "lo", "up")
        run("ip", "-n", name, "address", "add", f"{self.address(host)}/24", "dev", name)
        run("ip", "-n", name, "link", "set", name, "mtu", str(packet_bytes), "txqueuelen", "5000", "up")

    def carry(self) -> None:
        os.nice(-10)  # on Linux, of this thread alone: busy cores must not lengthen the delay
        held: deque[tuple[float, bytes]] = deque()
        while self.open:
            wait = max(0.0, held[0][0] - time.monotonic()) if held else 0.1
            for device in select.select(list(self.devices.values()), [], [], wait)[0]:
                packet = os.read(device, LARGEST_PACKET)
                if packet[0] >> 4 == 4 and packet[LAST_BYTE_OF_DESTINATION] in self.devices:
                    held.append((time.monotonic() + self.delay, packet))
            while held and held[0][0] <= time.monotonic():
                packet = held.popleft()[1]
                os.write(self.devices[packet[LAST_BYTE_OF_DESTINATION]], packet)

    def drop(self, host: int, percent: int) -> None:
        """From now on loses so many of the packets to and from a host. 100 is a partition, and 0 heals it."""
        rule = f"numgen random mod 100 < {percent} drop;" if 0 < percent < 100 else "drop;"
        rules = "flush ruleset\n"
        if percent > 0:
            rules += f"""table ip faults {{
                chain arriving {{ type filter hook input priority 0; iifname != "lo" {rule} }}
                chain leaving {{ type filter hook output priority 0; oifname != "lo" {rule} }}
            }}"""
        run("ip", "netns", "exec", self.name(host), "nft", "-f", "-", text=rules)

    def start(self, host: int, *arguments: str, environment: dict[str, str] | None = None) -> "subprocess.Popen[str]":
        """Starts the command on a host. It is killed when the network goes."""
        command = ["ip", "netns", "exec", self.name(host), CHORDWISE, *arguments, "--interface", self.address(host)]
        pipe = subprocess.PIPE
        process = subprocess.Popen(command, stdout=pipe, stderr=pipe, text=True, env=os.environ | (environment or {}))
        self.cleanup.callback(process.wait)
        self.cleanup.callback(process.kill)
        return process


@contextmanager
def network(hosts: int, delay: float, packet_bytes: int = LARGEST_PACKET) -> Iterator[Network]:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("Terminated"))  # so that the hosts are removed
    with ExitStack() as cleanup:
        yield Network(hosts, delay, packet_bytes, cleanup)


def await_listening(member: "subprocess.Popen[str]") -> None:
    assert member.stdout is not None and member.stderr is not None
    if not member.stdout.readline().startswith("listening on"):
        raise SystemExit(f"A member did not start: {member.stderr.read()}")
