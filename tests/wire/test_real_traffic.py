"""The public captures and vectors beside the repository, against what is written about them."""

import json
import re
from pathlib import Path
from typing import Any

import pytest

from tools import SHARED, Record, caravan, files, findings, flows, records

FOLDER = SHARED / "captures"
VECTORS = [json.loads(line) for line in (FOLDER / "vectors.jsonl").read_text().splitlines()]


def listed(capture: Path) -> str:
    """Its cell in the column "Operations found by tshark"."""
    rows = (FOLDER / "SOURCES.md").read_text().splitlines()
    (row,) = [it for it in rows if it.startswith(f"| `{capture.name}` |")]
    return row.split("|")[7]


def operations(cell: str, protocol: str) -> set[str]:
    """The names after a protocol's: words with a capital inside, or after a comma or colon."""
    found = re.search(rf"{protocol}(?: v\d)?:? (.*)", re.sub(r"No CAP|\(.*?\)", "", cell))
    items = found[1].split(";")[0].split(",") if found else []
    return {item.split()[0] for item in items} - {"errors"}


@pytest.mark.parametrize("capture", files(FOLDER, "*.*cap*"), ids=lambda it: it.name)
def test_a_capture_has_the_listed_operations(capture: Path) -> None:
    trace, cell = records("import", capture), listed(capture)
    for protocol in "CAP", "MAP", "ISUP":
        names = {it["name"].split(".")[0] for it in flows(trace, protocol)}
        assert names == operations(cell, protocol), protocol
    assert any(it["name"].endswith(".error") for it in flows(trace, "MAP")) == ("errors" in cell)


def is_wrong(vector: dict[str, Any]) -> bool:
    """pycrate also fails where it lacks a type, and on the bare NULL of the phases before 4."""
    excused = "no usable type" in vector.get("note", "") or vector["hex"] == "0500"
    return not vector["decodes"] and not excused


@pytest.mark.parametrize("vector", VECTORS, ids=lambda it: it["op"])
def test_a_vector_decodes_with_a_warning_if_it_is_wrong(vector: dict[str, Any]) -> None:
    name = vector["op"] + (".result" if vector["part"] == "result" else "")
    hints = [] if vector["part"] == "tcap" else ["--operation", name]
    trace = records("decode", vector["hex"], *hints)
    assert [it["name"] for it in flows(trace, "CAP")] == vector.get("ops", [name])
    if is_wrong(vector):
        assert any(it["severity"] == "warning" for it in findings(trace))
    elif vector["decodes"]:
        assert findings(trace) == []


def essence(trace: list[Record]) -> list[Any]:
    """CAP flows, without the elements that each switch adds of its own."""
    shared = {
        "initialDP": ["serviceKey", "eventTypeBCSM", "callingPartyNumber", "calledPartyBCDNumber"]
    }
    return [
        (it["name"], {key: it["args"].get(key) for key in shared.get(it["name"]) or it["args"]})
        for it in flows(trace, "CAP")
    ]


def test_the_replay_of_a_whole_prepaid_call_reproduces_it() -> None:
    capture = FOLDER / "mts-prepaid-call.pcap"
    captured = records("import", capture)
    assert findings(captured) == []
    kept = caravan("import", capture, "--format", "scenario", "--keep-numbers")
    replayed = records("run", "-", stdin=kept)
    assert findings(replayed) == []
    for (name, args), (own_name, own) in zip(essence(captured), essence(replayed), strict=True):
        assert (name, args) == (own_name, {key: own.get(key) for key in args})

    anonymous = caravan("import", capture, "--format", "scenario")
    names = [name for name, _ in essence(records("run", "-", stdin=anonymous))]
    assert names == [name for name, _ in essence(captured)]
    for number in re.findall(r"\d{9,}", json.dumps(flows(captured, "CAP"))):
        assert number[-7:].encode() not in anonymous
