"""Exports, as tshark and pycrate read them and as Caravan imports them."""

import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest
from pycrate_asn1dir import TCAP_CAP

from agreement import Node, disagreements
from captures import cap_messages
from tools import Record, findings, flows, omitted, on_the_wire, records, run, scenarios

each_scenario = pytest.mark.parametrize("scenario", scenarios(), ids=lambda it: it.stem)
# pycrate leaves the BER inside their OCTET STRINGs unopened. These are the fields outside it.
NESTED = {
    "applyCharging": {"partyToCharge", "aChChargingAddress"},
    "applyChargingReport": set(),
    "furnishChargingInformation": set(),
    "furnishChargingInformationSMS": set(),
    "furnishChargingInformationGPRS": set(),
    "sendChargingInformation": {"partyToCharge"},
    "sendChargingInformationGPRS": set(),
}
# It has only the layouts of phase 4. These fields have others before it.
MOVED = {"gmscAddress", "allAnnouncementsComplete", "serviceInteractionIndicatorsTwo"}
PHASE_4 = [bytes.fromhex("0607040000011703"), bytes.fromhex("0607040000011603")]
ERRORS = {
    code()[1]: name.removeprefix("errcode_")
    for name, code in vars(TCAP_CAP.CAP_errorcodes).items()
    if name.startswith("errcode_")
}
COMPONENTS = {"invoke", "returnResult", "returnResultLast", "returnError"}


def from_pdml(element: ElementTree.Element) -> Node:
    label, _, shown = element.get("showname", element.get("show", "")).partition(": ")
    raw = element.get("value", "")
    if label == "Parameter":
        label, raw = shown.removeprefix("(").split(",")[0], raw[4:]
    words = {element.get("show", ""), shown, shown.split(" (")[0]}
    return Node(
        label.split(" = ")[-1].strip(),
        words,
        bytes.fromhex(raw) if len(raw) % 2 == 0 else b"",
        [from_pdml(it) for it in element],
    )


def components(node: Node) -> Iterator[Node]:
    if node.name in COMPONENTS:
        yield node
    elif node.name != "reject":
        for child in node.children:
            yield from components(child)


def complaints(packet: ElementTree.Element) -> list[str]:
    """tshark 4.0 fetches the octets of any Furnish or Send Charging Information GPRS as an
    integer, and complains of their length before it reads them properly."""

    def within(element: ElementTree.Element) -> list[str]:
        marks = "_ws.malformed", "_ws.expert.message"
        return [
            it.get("showname", "") for it in element.iter() if it.get("name", "").startswith(marks)
        ]

    found = within(packet)
    misread = {
        "camel.FurnishChargingInformationGPRSArg",
        "camel.sCIGPRSBillingChargingCharacteristics",
    }
    for field in (it for it in packet.iter() if it.get("name") in misread):
        own = [
            f"Message: Trying to fetch an unsigned integer with length {field.get('size')}",
            "Malformed Packet",
        ]
        if within(field) == own:
            for complaint in own:
                found.remove(complaint)
    return found


def unexplained(scenario: Path, flow: Record, node: Node) -> set[str]:
    """Only ISUP, and an operation that the switch refuses, may have a field with no place."""
    may_omit = flow["protocol"] == "ISUP" or findings(run(scenario)[0])
    wrong = set(disagreements(flow, node))
    return {it for it in wrong if not (may_omit and (it, flow["name"]) in omitted(scenario))}


def is_kind(flow: Record, component: Node) -> bool:
    operation, _, suffix = flow["name"].partition(".")
    if suffix:
        return component.name.lower().startswith(f"return{suffix}")
    words = {word.lower() for it in component.walk() for word in it.words}
    return component.name == "invoke" and operation.lower() in words


@each_scenario
def test_tshark_finds_the_same_operations_and_values(scenario: Path) -> None:
    trace, pcap = run(scenario)
    # Checksums are the one thing that its default settings would not look at.
    command = ["tshark", "-r", "-", "-T", "pdml", "-o", "sctp.checksum:CRC-32C"]
    pdml = ElementTree.fromstring(
        subprocess.check_output(command, input=pcap, stderr=subprocess.DEVNULL)
    )
    assert [it for packet in pdml for it in complaints(packet)] == []

    def layers(name: str) -> list[Node]:
        return [from_pdml(it) for it in pdml.iter("proto") if it.get("name") == name]

    short_messages = iter(layers("gsm_sms"))
    for protocol, layer in ("CAP", "camel"), ("MAP", "gsm_map"):
        read = [component for it in layers(layer) for component in components(it)]
        for flow, component in zip(on_the_wire(trace, protocol), read, strict=True):
            assert is_kind(flow, component), flow
            if flow["name"] == "registerSS":
                # Its subscriber is named where the dialogue opens.
                opened = [it for tcap in layers("tcap") for it in tcap.walk()]
                component.children += [it for it in opened if it.name == "IMSI"]
            if flow["name"].endswith("ForwardSM"):
                component.children.append(next(short_messages))
            assert unexplained(scenario, flow, component) == set(), flow
    for flow, message in zip(flows(trace, "ISUP"), layers("isup"), strict=True):
        assert unexplained(scenario, flow, message) == set(), flow


def from_pycrate(name: str, value: Any) -> Node:
    match value:
        case dict():
            return Node(name, set(), b"", [from_pycrate(*it) for it in value.items()])
        case list():
            return Node(name, set(), b"", [from_pycrate("item", it) for it in value])
        case (str(chosen), inner):
            return Node(name, {chosen}, b"", [from_pycrate(chosen, inner)])
        case (int(bits), int(count)):
            return Node(name, set(), (bits << -count % 8).to_bytes(-(-count // 8)), [])
        case int() if name == "local":
            return Node(name, {str(value), ERRORS.get(value, "")}, b"", [])
        case bytes():
            return Node(name, set(), value, [])
    return Node(name, {str(value)}, b"", [])


@each_scenario
def test_pycrate_agrees_on_every_operation_that_it_decodes(scenario: Path) -> None:
    trace, pcap = run(scenario)
    syntax, sent = TCAP_CAP.TCAP_CAP_Messages.TCAP_CAP_Message, iter(flows(trace, "CAP"))
    latest = set()
    for message in cap_messages(pcap):
        syntax.from_ber(message)
        for component in components(from_pycrate("message", syntax())):
            flow = next(sent)
            if any(context in message for context in PHASE_4):
                latest.add(flow["dialogue"])
            # It has no type for a few operations, and leaves their arguments unknown.
            if not any(it.name.startswith("_unk_") for it in component.walk()):
                opened = NESTED.get(flow["name"], set(flow["args"]))
                opened = opened if flow["dialogue"] in latest else opened - MOVED
                assert opened & unexplained(scenario, flow, component) == set(), flow
    assert next(sent, None) is None


def spelt_out(flow: Record) -> Any:
    """A scenario may leave out which alternative of a CHOICE it means, and the octets cannot."""
    if flow["name"] == "connectToResource" and "ipRoutingAddress" not in flow["args"]:
        return {"resourceAddress": "none"} | flow["args"]
    return flow["args"] or ({"allRequests": True} if flow["name"] == "cancel" else {})


@each_scenario
def test_an_export_imports_with_the_same_flows_and_no_new_finding(scenario: Path) -> None:
    trace, pcap = run(scenario)
    imported = records("import", "-", stdin=pcap)
    impossible = {name for _, name in omitted(scenario)} if findings(trace) else set()

    def said(trace: list[Record]) -> list[Any]:
        cap = flows(trace, "CAP")
        return [(it["name"], it["name"] in impossible or spelt_out(it)) for it in cap]

    assert said(imported) == said(trace)
    start = min((it["at"] for it in on_the_wire(trace, "CAP", "MAP", "ISUP")), default=0)
    for finding in findings(imported):
        assert any(abs(it["at"] - start - finding["at"]) <= 2 for it in findings(trace)), finding
