"""Whether another decoder's tree says what a flow's `args` say. It shares nothing with Caravan's
tables: names come from the other decoder, and units and codings from the standards."""

import copy
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pycrate_asn1dir.MAP import MAP_CH_DataTypes, MAP_MS_DataTypes

from tools import Record


@dataclass
class Node:
    name: str
    # The ways in which the decoder shows its value.
    words: set[str]
    octets: bytes
    children: list["Node"]

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


# What other decoders call a field, where that is not its name in a trace, in lower case.
ALIASES = {
    "cause": ["allcallsegments", "cause indicator", "rp-cause", "releasesmsarg"],
    "error": ["errcode", "errorcode"],
    "gmsc-Address": ["gmsc-orgsmscf-address"],
    "forwardingReason": ["forwardingoptions"],
    "tdpList": [
        "o-bcsmcameltdpdatalist",
        "t-bcsmcameltdpdatalist",
        "dp-analysedinfocriterialist",
        "sms-camel-tdp-datalist",
        "gprs-cameltdpdatalist",
    ],
    "triggerDetectionPoint": [
        f"{it}triggerdetectionpoint" for it in ("o-bcsm", "t-bcsm", "sms-", "gprs-")
    ],
    "defaultCallHandling": ["defaultsms-handling", "defaultsessionhandling"],
    "ussd-String": ["ussd string"],
    "events": ["mobilitytriggers", "ss-eventlist"],
    "sms-criteria": ["mt-smscameltdp-criterialist"],
    "callForwardingData": ["forwardinginfofor-cse"],
    "callBarringData": ["callbarringinfofor-cse"],
    "requestedCAMEL-SubscriptionInfo": ["additionalrequestedcamel-subscriptioninfo"],
    "requestedCamel-SubscriptionInfo": ["additionalrequestedcamel-subscriptioninfo"],
    "serviceCentreAddress": ["servicecentreaddressda", "servicecentreaddressoa"],
    "o-criteria": ["o-bcsmcameltdp-criterialist", "o-bcsmcameltdpcriterialist"],
    "t-criteria": ["t-bcsm-camel-tdp-criterialist", "vt-bcsm-camel-tdp-criterialist"],
    "causeValueCriteria": ["o-causevaluecriteria", "t-causevaluecriteria"],
    "callingPartysCategory": ["calling party's category"],
    "digits": ["subsequent number"],
}
# tshark shows ISUP's optional parameters by their codes in ITU-T Q.763 table 5 and ANSI T1.113.
PARAMETERS = {
    "callingPartyNumber": 10,
    "redirectingPartyID": 11,
    "destinationAddress": 12,
    "redirectionInformation": 19,
    "cug-Interlock": 26,
    "basicService": 29,
    "uui": 32,
    "connectedNumber": 33,
    "originalCalledPartyID": 40,
    "basicService2": 48,
    "hopCounter": 61,
    "locationNumber": 63,
    "correlationID": 101,
    "scfID": 102,
    "carrier": 197,
    "naOliInfo": 234,
    "chargeNumber": 235,
}
SUBSCRIPTION = {
    "forwardingInfo",
    "callBarringInfo",
    "odb-Data",
    "cug-Info",
    "clip",
    "clir",
    "cw",
    "aoci",
}
INDICATORS = {
    "chargeIndicator",
    "ccbsPossible",
    "genericNumbers",
    "event",
    "presentationRestricted",
    "cug-OutgoingAccess",
    "callingPartyRestrictionIndicator",
    "conferenceTreatmentIndicator",
    "callDiversionTreatmentIndicator",
}
TPDU = {"destination", "originator", "text", "statusReportRequest", "tpduType", "delivered"}
RECODED = (
    {"insertSubscriberData": SUBSCRIPTION | {"apns"}, "registerSS": SUBSCRIPTION}
    | dict.fromkeys(["IAM", "ACM", "CPG", "ANM", "REL"], INDICATORS)
    | dict.fromkeys(["mo-ForwardSM", "mt-ForwardSM"], TPDU)
)
SS_CODES = {
    "unconditional": "cfu",
    "busy": "cfb",
    "no-reply": "cfnry",
    "not-reachable": "cfnrc",
    "outgoing": "baoc",
    "outgoing-international": "boic",
    "outgoing-international-except-home": "boicExHC",
    "outgoing-when-roaming": "baoc",
    "incoming": "baic",
    "incoming-when-roaming": "bicRoam",
}
INDICATED = {
    "ccbsPossible": "Diagnostic: 81",
    "presentationRestricted": "indicator: presentation restricted",
    "cug-OutgoingAccess": "outgoing access allowed",
    "inbandInformation": "In-band information indicator: 1",
    "remoteHold": "Notification indicator: 121",
    "remoteRetrieval": "Notification indicator: 122",
    "rejectConferenceRequest": "Conference acceptance indicator: 2",
    "acceptConferenceRequest": "Conference acceptance indicator: 1",
    "callDiversionNotAllowed": "Call to be diverted indicator: 2",
    "callDiversionAllowed": "Call to be diverted indicator: 1",
}
OF_A_TDP = {"triggerDetectionPoint", "serviceKey", "gsmSCF-Address", "defaultCallHandling"}
TENTHS = {
    "maxCallPeriodDuration",
    "timeIfNoTariffSwitch",
    "timeSinceTariffSwitch",
    "callConnectedElapsedTime",
    "burstInterval",
    "toneDuration",
    "toneInterval",
}
CAUSES = {"cause", "busyCause", "failureCause", "releaseCause"}
# TS 29.002 17.7.9 and 17.7.10, TS 23.078 4.6.1.8.2, ITU-T Q.763 3.45 and 3.57.
CODES = {
    "speech": ["11", "8090a3"],
    "fax": ["62", "9090a3"],
    "video": ["1f", "8890a6"],
    "data": ["17", "8890"],
    # SS-Status, SS-Code and MM-Code of TS 29.002.
    "active": ["07", "05"],
    "inactive": ["06", "04"],
    "location-update-in-same-VLR": ["00"],
    "location-update-to-other-VLR": ["01"],
    "IMSI-attach": ["02"],
    "MS-initiated-IMSI-detach": ["03"],
    "routeing-area-update-in-same-SGSN": ["80"],
    "routeing-area-update-from-new-SGSN": ["81"],
    "routeing-area-update-disconnect-by-detach": ["82"],
    "GPRS-attach": ["83"],
    "MS-initiated-GPRS-detach": ["84"],
    "network-initiated-GPRS-detach": ["85"],
}
# The bits of ODB-GeneralData.
BARRINGS = {
    "outgoing": 0,
    "outgoing-international": 1,
    "outgoing-international-except-home": 2,
    "outgoing-when-roaming": 18,
    "incoming": 19,
    "incoming-when-roaming": 20,
}
SPELLINGS = {
    "continue": {"continueCall", "continueTransaction"},
    "release": {"releaseCall", "releaseTransaction"},
    "all": {"-1"},
    "operatorBarring": {"callBarred"},
    "sms-DeliveryRequested": {"sms-DeliveryRequest"},
}
FORWARDING = {"notReachable": 0, "busy": 1, "noReply": 2, "unconditional": 3}
REDIRECTING = {"busy": 1, "noReply": 2, "unconditional": 3, "deflection": 4, "notReachable": 6}
BIT_STRINGS = {
    "supportedCamelPhases": MAP_MS_DataTypes.SupportedCamelPhases,
    "supportedCAMELPhases": MAP_MS_DataTypes.SupportedCamelPhases,
    "supportedVLR-CAMEL-Phases": MAP_MS_DataTypes.SupportedCamelPhases,
    "supportedSGSN-CAMEL-Phases": MAP_MS_DataTypes.SupportedCamelPhases,
    "offeredCamel4Functionalities": MAP_MS_DataTypes.OfferedCamel4Functionalities,
    "offeredCamel4CSIs": MAP_MS_DataTypes.OfferedCamel4CSIs,
    "specificCSI-Withdraw": MAP_MS_DataTypes.SpecificCSI_Withdraw,
    "suppressMTSS": MAP_CH_DataTypes.SuppressMTSS,
}


def swapped(octets: bytes) -> str:
    return "".join(f"{octet:02x}"[::-1] for octet in octets)


def numbers(octets: bytes) -> Iterator[str]:
    """What the octets are as a MAP address, an ISUP number, a generic number or bare digits."""
    yield swapped(octets).rstrip("f")
    if octets:
        prefix = {1: "+", 2: "national:"}.get(octets[0] >> 4 & 7, "")
        yield prefix + swapped(octets[1:]).rstrip("f").translate(str.maketrans("ab", "*#"))
    keys = str.maketrans("bc", "*#")
    for number in octets, octets[1:]:
        if len(number) > 2:
            prefix = {4: "+", 3: "national:"}.get(number[0] & 127, "")
            digits = swapped(number[2:]).translate(keys)
            yield prefix + digits[: len(digits) - (number[0] >> 7)]
    if octets and octets[0] < 0x40:
        digits = swapped(octets[1:]).translate(keys)
        yield {13: "national:", 14: "+"}.get(octets[0] & 31, "") + digits[
            : len(digits) - (octets[0] >> 5)
        ]
    yield "".join(f"{octet:x}" for octet in octets).translate(keys)


def escaped(text: str) -> str:
    return text.replace("\n", r"\n")


def says(node: Node, key: str, value: Any, flow: str) -> bool:
    if isinstance(value, bool):
        return bool(node.words & {"False"}) != value
    if isinstance(value, int | float):
        tenths = key in TENTHS or (key, flow) == ("tariffSwitchInterval", "applyChargingReport")
        count = round(value * (10 if tenths else 1000 if key == "gapInterval" else 1))
        if key in CAUSES and len(node.octets) > 1:
            return node.octets[1] == 0x80 | count
        return str(count) in node.words or (count < 256 and node.octets == bytes([count]))
    codes = [value, *CODES.get(value, [])]
    if key.endswith(("TreatmentIndicator", "RestrictionIndicator")):
        codes = ["02" if re.search("^reject|NotAllowed|Restricted", value) else "01"]
    if key == "callTypeCriteria":
        return {"enabling": "forwarded", "inhibiting": "notForwarded"}[value] in node.words
    if key == "forwardingReason":
        return node.octets == bytes([FORWARDING[value] << 2])
    if key == "ussd-String":
        # tshark also shows the return that fills seven spare bits.
        filler = r"\r" if value.isascii() else ""
        return bool({escaped(value), escaped(value) + filler} & node.words)
    if key == "accessPointName":
        return node.octets == b"".join(bytes([len(it)]) + it.encode() for it in value.split("."))
    if key.lower() == "requestedcamel-subscriptioninfo":
        return value.lower() in {it.lower() for it in node.words}
    if key in {"ss-Code", "ss-Event", "events"} and any(
        it.startswith(f"{value} -") for it in node.words
    ):
        return True
    return (
        bool({value, *SPELLINGS.get(value, [])} & node.words)
        or node.octets.hex() in codes
        or value in numbers(node.octets)
    )


def agrees(node: Node, key: str, value: Any, flow: str) -> bool:
    if key == "redirectionInformation":
        second = REDIRECTING[value["redirectingReason"]] << 4 | value["redirectionCounter"]
        return node.octets[-1:] == bytes([second])
    if key in {"odb-Data", "modificationRequestFor-ODB-data"}:
        general = next(it.octets for it in node.walk() if it.name == "odb-GeneralData")
        bits = "".join(f"{octet:08b}" for octet in general)
        return {at for at, bit in enumerate(bits) if bit == "1"} == {BARRINGS[it] for it in value}
    if (bit_string := BIT_STRINGS.get(key.split("In")[0])) and isinstance(value, list):
        bits = "".join(f"{octet:08b}" for octet in node.octets).ljust(64, "0")
        names = {name.lower() for name, bit in bit_string._cont.items() if bits[bit] == "1"}
        return names == {f"phase{it}" if isinstance(it, int) else it.lower() for it in value}
    if key == "alertingPattern" and len(node.octets) == 1:
        return bool(value.endswith(node.octets.hex()))
    if key == "price":
        return swapped(node.octets) == f"{value:08}"
    if isinstance(value, dict):
        return not any(missing(node, value, flow))
    if isinstance(value, list):
        # tshark may put an item's details beside it, instead of within it.
        items = [it for it in node.children if it.name == node.children[0].name]
        pairs = zip(items, value, strict=False)
        return len(items) == len(value) and all(agrees(a, key, b, flow) for a, b in pairs)
    if isinstance(value, bool):
        return says(node, key, value, flow)
    return any(says(it, key, value, flow) for it in node.walk())


def missing(node: Node, args: dict[str, Any], flow: str) -> Iterator[str]:
    for key, value in args.items():
        names = {
            it.lower().replace(" ", "")
            for it in (key, f"{key}Value", f"t={PARAMETERS.get(key)}", *ALIASES.get(key, []))
        }
        found = [it for it in node.walk() if it.name.lower().replace(" ", "") in names]
        if not any(agrees(it, key, value, flow) for it in found) and (found or value is not False):
            yield key


def as_in_map(args: dict[str, Any], flow: str) -> dict[str, Any]:
    """MAP has a TDP's criteria in a list beside the CSI, and names no DP in a D-CSI."""
    args = copy.deepcopy(args)
    # These have no place in MAP.
    args.get("ss-CSI", {}).pop("serviceKey", None)
    if flow == "anyTimeSubscriptionInterrogation.result":
        for service in "callForwardingData", "callBarringData":
            args.get(service, {}).pop("ss-Code", None)
    if "tif-CSI" in args:
        args.pop("csi-Active", None)
    for csi, kind in ("o-CSI", "o"), ("t-CSI", "t"), ("vt-CSI", "t"), ("mt-sms-CSI", "sms"):
        for tdp in args.get(csi, {}).get("tdpList", []):
            criteria = {key: tdp.pop(key) for key in list(tdp) if key not in OF_A_TDP}
            if criteria:
                args.setdefault(f"{kind}-criteria", []).append(criteria)
    for tdp in args.get("d-csi", {}).get("tdpList", []):
        del tdp["triggerDetectionPoint"]
    return args


def shown(key: str, value: Any) -> Iterator[str]:
    """What tshark must show of a field that MAP or ISUP says in another way than a trace."""
    match key, value:
        case "forwardingInfo", dict():
            for kind, target in value.items():
                yield f"ss-Code: {SS_CODES[kind]} -"
                yield (target["to"] if kind == "no-reply" else target).lstrip("+")
        case "callBarringInfo", list():
            yield from (f"ss-Code: {SS_CODES[it]} -" for it in value)
        case "odb-Data", list():
            yield "odb-GeneralData"
        case "cug-Info", dict():
            yield from (f"cug-Interlock: {it['interlock']}" for it in value["groups"])
        case "clip" | "clir" | "cw" | "aoci", _:
            yield f"ss-Code: {key} -"
        case "apns", list():
            yield from (f"APN: {it}" for it in value)
        case "destination" | "originator", str():
            yield f"Digits: {value.lstrip('+').removeprefix('national:')}"
        case "text", str():
            yield f"SMS text: {escaped(value)}"
        case "statusReportRequest", True:
            yield "TP-SRR: A status report is requested"
        case "tpduType", str():
            yield "TP-MTI: SMS-" + value.removeprefix("sms-").replace("-", " ")
        case "delivered", bool():
            yield "Short message received by the SME" if value else "SM Validity Period Expired"
        case "genericNumbers", list():
            yield from (
                f"Generic Number: {it.lstrip('+').removeprefix('national:')}" for it in value
            )
        case "chargeIndicator", str():
            yield f"Charge indicator: {['No indication', 'No charge', 'Charge'][int(value, 16)]}"
        case _:
            yield INDICATED[key if value is True else value]


def disagreements(flow: Record, node: Node) -> list[str]:
    args = as_in_map(flow["args"], flow["name"])
    recoded = {key: args.pop(key) for key in RECODED.get(flow["name"], set()) & set(args)}
    text = "\n".join(f"{it.name}: {word}" for it in node.walk() for word in it.words)
    wrong = [
        key for key, value in recoded.items() if not all(it in text for it in shown(key, value))
    ]
    return wrong + list(missing(node, args, flow["name"]))
