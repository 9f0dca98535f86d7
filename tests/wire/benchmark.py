"""Times `caravan import` against tshark on the same captures of CAP traffic.

usage: python3 tests/wire/benchmark.py [PATH OF CARAVAN]
"""

import heapq
import os
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from captures import frames, tcap

HERE = Path(__file__).parent
CALLS_A_SECOND = 50
COMPARED = 100_000
SIZES = [COMPARED, 250_000, 500_000, 1_000_000]
RUNS = 3
# In the frames that Caravan exports.
TSN, STREAM_SEQUENCE = 50, 56


class Cost(NamedTuple):
    wall: float
    cpu: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.wall:6.2f} s, {self.cpu:6.2f} s of CPU, {self.mebibytes:4.0f} MiB"


def traffic(call: list[tuple[float, bytes]], calls: int) -> Iterator[tuple[float, bytes]]:
    """Overlapping copies of a call, each with its own transaction ids and numbers."""

    def copies(at: float, frame: bytes) -> Iterator[tuple[float, bytes]]:
        for index in range(calls):
            own = frame
            for tag in b"\x48\x49":
                for side in 0, 1 << 31:
                    old, new = (struct.pack(">BBI", tag, 4, side | n) for n in (dialogue, index))
                    own = own.replace(old, new)
            digits = bytes.fromhex(f"{index:06}")
            yield at + index / CALLS_A_SECOND, own.replace(b"\x09\x00\x10", digits)

    begin = tcap(call[0][1]) or b""
    dialogue = int.from_bytes(begin[begin.index(b"\x48\x04") + 2 :][:4])
    return heapq.merge(*(copies(at, frame) for at, frame in call), key=lambda it: it[0])


def write_capture(path: Path, export: bytes, messages: int) -> int:
    """Returns how many messages it holds, which is a whole number of calls."""
    call = [(at, frame) for at, frame in frames(export) if tcap(frame)]
    calls = -(-messages // len(call))
    with path.open("wb") as out:
        out.write(export[:24])
        sent: dict[bytes, int] = {}
        for at, frame in traffic(call, calls):
            count = sent[frame[:12]] = sent.get(frame[:12], 0) + 1
            numbered = bytearray(frame)
            struct.pack_into(">I", numbered, TSN, count)
            struct.pack_into(">H", numbered, STREAM_SEQUENCE, count & 0xFFFF)
            out.write(struct.pack("<4I", int(at), int(at % 1 * 1e6), len(frame), len(frame)))
            out.write(numbered)
    return calls * len(call)


def measure(command: list[str], output: Path) -> Cost:
    with output.open("wb") as out:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=out, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{command[0]} failed")
    return Cost(
        time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024
    )


def best(command: list[str], output: Path) -> Cost:
    return min(measure(command, output) for _ in range(RUNS))


def compare(caravan: str, capture: Path, output: Path, ours: Cost, messages: int) -> None:
    peer = best(["tshark", "-r", str(capture), "-T", "fields", "-e", "camel.local"], output)
    with output.open() as lines:
        if sum(1 for line in lines if line.strip()) != messages:
            sys.exit("tshark did not decode every message")
    print(f"  tshark          {peer}")
    json = best([caravan, "import", str(capture), "--format", "json"], output)
    print(f"  --format json   {json}")
    for name, cost in ("text", ours), ("json", json):
        wall, cpu, memory = (theirs / own for theirs, own in zip(peer, cost, strict=True))
        print(
            f"  {name}: {wall:.1f} times as fast ({cpu:.1f} by CPU), in 1/{memory:.1f} of the memory"
        )


def main() -> None:
    caravan = sys.argv[1] if len(sys.argv) > 1 else str(HERE / "../../target/release/caravan")
    export = subprocess.check_output([caravan, "run", HERE / "benchmark.yaml", "--format", "pcap"])
    with tempfile.TemporaryDirectory() as folder:
        capture, output = Path(folder, "calls.pcap"), Path(folder, "output")
        for size in SIZES:
            messages = write_capture(capture, export, size)
            ours = best([caravan, "import", str(capture)], output)
            with output.open() as lines:
                if f"{messages} messages" not in next(lines) or any("!" in it for it in lines):
                    sys.exit("caravan lost messages, or found fault with them")
            print(f"{messages:7} messages  {ours}, {ours.cpu / messages * 1e6:.1f} µs each")
            if size == COMPARED:
                compare(caravan, capture, output, ours, messages)


if __name__ == "__main__":
    main()
