"""Running Caravan and finding its inputs. Whatever is missing is an error, never a skip."""

import json
import os
import re
import subprocess
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
CARAVAN = os.environ.get("CARAVAN", str(ROOT / "target/debug/caravan"))

Record = dict[str, Any]


def caravan(*arguments: str | Path, stdin: bytes = b"") -> bytes:
    done = subprocess.run([CARAVAN, *arguments], input=stdin, capture_output=True, check=False)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout


def records(*arguments: str | Path, stdin: bytes = b"") -> list[Record]:
    trace: list[Record] = json.loads(caravan(*arguments, "--format", "json", stdin=stdin))[
        "records"
    ]
    return trace


def flows(trace: list[Record], *protocols: str) -> list[Record]:
    return [it for it in trace if it.get("protocol") in protocols]


def on_the_wire(trace: list[Record], *protocols: str) -> list[Record]:
    """The call-back operations have no coding, and an MSC and its VLR are one node."""
    call_back = "registerCC-Entry", "setReportingState", "statusReport", "remoteUserFree"
    return [
        it
        for it in flows(trace, *protocols)
        if {it["from"][:4], it["to"][:4]} != {"msc-", "vlr-"}
        and not it["name"].startswith(call_back)
    ]


def findings(trace: list[Record]) -> list[Record]:
    return [it for it in trace if it["kind"] == "finding"]


def files(folder: Path, pattern: str) -> list[Path]:
    found = sorted(folder.rglob(pattern))
    assert found, f"{folder} has no {pattern}"
    return found


@cache
def run(scenario: Path) -> tuple[list[Record], bytes]:
    """Its trace and its export."""
    return records("run", scenario), caravan("run", scenario, "--format", "pcap")


@cache
def omitted(scenario: Path) -> set[tuple[str, str]]:
    """The fields that its export says it leaves out, each with its flow's name."""
    command = [CARAVAN, "run", str(scenario), "--format", "pcap"]
    said = subprocess.run(command, capture_output=True, check=True).stderr.decode()
    return set(re.findall(r"(\S+) of (\S+) is left out", said))


def fields(value: Any, path: str) -> Iterator[str]:
    yield path
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from fields(inner, f"{path}/{key}")
    elif isinstance(value, list):
        for item in value:
            yield from fields(item, path)
    elif isinstance(value, str) and value.isalpha():
        yield f"{path}={value}"


def scenarios() -> list[Path]:
    """Every example and conformance scenario, and those of the suite that send something new."""
    folders = ROOT / "static/examples", ROOT / "tests/wire/scenarios", SHARED / "conformance"
    chosen = [scenario for folder in folders for scenario in files(folder, "*.yaml")]
    seen: set[str] = set()
    for scenario in chosen + files(ROOT / "tests/scenarios", "*.yaml"):
        trace = records("run", scenario)
        sent = flows(trace, "CAP", "MAP", "ISUP", "TCAP")
        # A test of how the switch takes a faulty operation has faulty octets, and rightly so.
        faults = {"missingParameter", "parameterOutOfRange"}
        if scenario not in chosen and any(it["args"].get("error") in faults for it in sent):
            continue
        own = {field for flow in sent for field in fields(flow["args"], flow["name"])}
        if scenario not in chosen and not own <= seen:
            chosen.append(scenario)
        seen |= own
    return chosen
