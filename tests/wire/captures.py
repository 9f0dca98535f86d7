"""Takes apart the captures that Caravan exports, without its help."""

import struct
from collections.abc import Iterator

# After Ethernet, IPv4, SCTP with one chunk, and M3UA up to its service indicator.
SERVICE, USER_PART = 82, 86
UDT, XUDT = 0x09, 0x11
CAP_SUBSYSTEM = 146


def frames(pcap: bytes) -> Iterator[tuple[float, bytes]]:
    at = 24
    while at < len(pcap):
        seconds, micros, length = struct.unpack_from("<3I", pcap, at)
        yield seconds + micros / 1e6, pcap[at + 16 : at + 16 + length]
        at += 16 + length


def tcap(frame: bytes) -> bytes | None:
    """The SCCP data of a frame that is addressed to CAP."""
    sccp = frame[USER_PART:]
    if frame[SERVICE] != 3:
        return None
    first = 2 if sccp[0] == UDT else 3
    called, data = (first + index + sccp[first + index] for index in (0, 2))
    return sccp[data + 1 : data + 1 + sccp[data]] if sccp[called + 2] == CAP_SUBSYSTEM else None


def cap_messages(pcap: bytes) -> Iterator[bytes]:
    """Whole TCAP messages. An export sends the segments of one in a row."""
    message = b""
    for _, frame in frames(pcap):
        if (data := tcap(frame)) is None:
            continue
        message += data
        sccp = frame[USER_PART:]
        if sccp[0] != XUDT or sccp[6 + sccp[6] + 2] & 15 == 0:
            yield message
            message = b""
