"""Records as switches write them, built from the published layouts."""

import io

from rating.operations.importing import import_file

# 2026-03-10 17:00:00 UTC.
NOON = 1_773_162_000


def load(*lines, **options):
    return import_file(file=io.BytesIO("\n".join(lines).encode()), name="switch", **options)


def emi(length="0001000", *, way="1", group="1001", cic="0288", day="260310", **others):
    places = {"kind": 1, "calling": 15, "called": 30, "route": 51, "unanswered": 99}
    places |= {"from_lrn": 157, "to_lrn": 172}
    given = {"kind": "110101", "calling": "3045550100", "called": "6815550100", **others}
    fields = {7: day, 13: "10", 28: "10", 40: way, 41: group, 46: cic, 55: "120000", 61: length}
    line = [" "] * 210
    for first, text in (fields | {places[name]: text for name, text in given.items()}).items():
        line[first - 1 : first - 1 + len(text)] = text
    return "".join(line)


def _row(width, fields):
    return ",".join(str(fields.get(number, "")) for number in range(1, width + 1))


def ribbon(number=1, *, came="LINES", left="IXC", kind="STOP", zone="GMT", more=()):
    fields = {1: kind, 2: "GSX1", 3: f"0x{number:016X}", 5: zone, 6: "03/10/2026", 7: "16:59:57.5"}
    fields |= {10: 250, 14: 6000, 20: "3045550100", 21: "6815550100", 34: came, 68: left}
    return _row(200, fields | {52: '"SIP,a,b"'} | dict(more))


def broadworks(number=1, more=()):
    fields = {1: f"{number}abc", 3: "Normal", 4: "+13045550100", 6: "Originating"}
    fields |= {7: "+13045550100", 8: r'Smith\, "Jo', 9: "5550100", 10: "20260310165950.000"}
    fields |= {12: "Yes", 13: "20260310170000.500", 14: "20260310170100.600", 21: "+16815550100"}
    return _row(120, fields | {34: "77"} | dict(more))


def metaswitch_call(number=1, *, flags='connected="true"', side="TermParty", seconds=60):
    group = "<TrunkGroup><TrunkGroupId>7</TrunkGroupId></TrunkGroup>"
    connect = f"{NOON}000" if "true" in flags.partition(" ")[0] else ""
    end = f"{NOON + seconds}000" if seconds else ""
    return (
        f'<Call correlator="{number}" {flags}><OrigParty>'
        '<CallingPartyAddr type="e164">+13045550100</CallingPartyAddr>'
        f"{group * (side == 'OrigParty')}</OrigParty>"
        f"<TermParty>{group * (side == 'TermParty')}</TermParty>"
        "<RoutingInfo><DestAddr>+16815550100</DestAddr></RoutingInfo>"
        "<CarrierSelectInfo><NetworkId>0</NetworkId></CarrierSelectInfo>"
        f"<IcSeizeTime>{NOON - 11}000</IcSeizeTime><OgSeizeTime>{NOON - 10}000</OgSeizeTime>"
        f"<ConnectTime>{connect}</ConnectTime><DisconnectTime>{end}</DisconnectTime></Call>"
    )


def metaswitch(*calls):
    return f'<?xml version="1.0"?><File xmlns="urn:example"><CDRs>{"".join(calls)}</CDRs></File>'
