//! Short messages and USSD.

use super::{elements::*, operation};
use crate::{
    codec::{Content, from_hex, text, to_hex, tpdu},
    syntax::{
        Adapter, Args, Fallback::*, Field, Operation, Parameter::*, Type, Type::*, at, hex, plain,
    },
};

pub const OPERATIONS: &[Operation] = &[
    operation(44, "mt-ForwardSM", Required(&DELIVER), Optional(&DELIVERED)),
    operation(
        45,
        "sendRoutingInfoForSM",
        parameter!("RoutingInfoForSM-Arg", ASK_ROUTE),
        parameter!("RoutingInfoForSM-Res", ROUTE),
    ),
    operation(46, "mo-ForwardSM", Required(&SUBMIT), Optional(&SUBMITTED)),
    operation(
        47,
        "reportSM-DeliveryStatus",
        parameter!("ReportSM-DeliveryStatusArg", STATUS),
        Optional(&STATUS_NOTED),
    ),
    operation(59, "processUnstructuredSS-Request", Required(&USSD), Required(&USSD_REPLY)),
    operation(60, "unstructuredSS-Request", Required(&USSD), Optional(&USSD_REPLY)),
    operation(61, "unstructuredSS-Notify", Required(&USSD), None),
    operation(
        64,
        "alertServiceCentre",
        parameter!("AlertServiceCentreArg", Sequence(&[RECIPIENT, CENTRE])),
        None,
    ),
    operation(
        66,
        "readyForSM",
        parameter!("ReadyForSM-Arg", READY),
        Optional(&acknowledgement("ReadyForSM-Res")),
    ),
];

const CENTRE_KEY: &str = "serviceCentreAddress";
const LONG_ADDRESS: Type = Octets(Content::Address, 1, 20);
const CENTRE: Field = plain(CENTRE_KEY, LONG_ADDRESS).required();
const RECIPIENT: Field = plain("msisdn", ADDRESS).required();

const TO_CENTRE: Field = at(4, "serviceCentreAddressDA", LONG_ADDRESS).key(CENTRE_KEY);
const FROM_CENTRE: Field = at(4, "serviceCentreAddressOA", LONG_ADDRESS).key(CENTRE_KEY);
const TO_MOBILE: Field = at(0, "imsi", IMSI);
const TO_LMSI: Field = at(1, "lmsi", hex(4, 4));
const TO_NOBODY: Field = at(5, "noSM-RP-DA", Null);
const FROM_NOBODY: Field = at(5, "noSM-RP-OA", Null);
const TPDU: Field = plain(tpdu::KEY, hex(1, 200));
const OPENED: Adapter = Adapter { decoded: tpdu::open, to_encode: tpdu::assemble };

const SUBMIT: Field = plain(
    "MO-ForwardSM-Arg",
    Sequence(&[
        plain("sm-RP-DA", Choice(&[TO_CENTRE.required().or(Receiver), TO_NOBODY]))
            .flat()
            .required(),
        plain("sm-RP-OA", Choice(&[at(2, "msisdn", ADDRESS).required().or(Sender), FROM_NOBODY]))
            .flat()
            .required(),
        TPDU.required(),
        CONTAINER,
        plain("imsi", IMSI),
    ]),
)
.flat()
.adapted(&OPENED);
const SUBMITTED: Field = plain("MO-ForwardSM-Res", Sequence(&[TPDU, CONTAINER])).flat();

const DELIVER: Field = plain(
    "MT-ForwardSM-Arg",
    Sequence(&[
        plain("sm-RP-DA", Choice(&[TO_MOBILE, TO_LMSI, TO_NOBODY])).flat().required(),
        plain("sm-RP-OA", Choice(&[FROM_CENTRE, FROM_NOBODY])).flat().required(),
        TPDU.required(),
        plain("moreMessagesToSend", Null),
        CONTAINER,
    ]),
)
.flat()
.adapted(&OPENED);
const DELIVERED: Field = plain("MT-ForwardSM-Res", Sequence(&[TPDU, CONTAINER])).flat();

const ASK_ROUTE: Type = Sequence(&[
    at(0, "msisdn", ADDRESS).required(),
    at(1, "sm-RP-PRI", Boolean).required().implied(Is(true)),
    at(2, CENTRE_KEY, LONG_ADDRESS).required(),
    container(6),
    at(7, "gprsSupportIndicator", Null).implied(Is(true)),
]);
const NODES: Type = Sequence(&[
    at(1, "networkNode-Number", ADDRESS).required(),
    plain("lmsi", hex(4, 4)),
    CONTAINER,
    at(5, "gprsNodeIndicator", Null),
    at(
        6,
        "additional-Number",
        Either(&[at(0, "msc-Number", ADDRESS), at(1, "sgsn-Number", ADDRESS)]),
    ),
]);
const ROUTE: Type = Sequence(&[
    plain("imsi", IMSI).required(),
    at(0, "locationInfoWithLMSI", NODES).flat().required(),
    container(4),
]);

const OUTCOME: Type = Enumerated(&[
    (0, "memoryCapacityExceeded"),
    (1, "absentSubscriber"),
    (2, "successfulTransfer"),
]);
const STATUS: Type = Sequence(&[
    RECIPIENT,
    CENTRE,
    plain("sm-DeliveryOutcome", OUTCOME).required().or(Named("absentSubscriber")),
    container(1),
]);
const STATUS_NOTED: Field =
    plain("ReportSM-DeliveryStatusRes", Sequence(&[plain("storedMSISDN", ADDRESS), CONTAINER]))
        .flat();

const READY: Type = Sequence(&[
    at(0, "imsi", IMSI).required(),
    plain("alertReason", Enumerated(&[(0, "ms-Present"), (1, "memoryAvailable")]))
        .required()
        .or(Named("ms-Present")),
    plain("alertReasonIndicator", Null),
    CONTAINER,
]);

const SCHEME: Field = plain("ussd-DataCodingScheme", Octets(Content::Octet, 1, 1)).required();
const STRING: Field = plain("ussd-String", hex(1, 160)).required();
const AS_TEXT: Adapter = Adapter { decoded: read_ussd, to_encode: write_ussd };
const USSD: Field = plain(
    "USSD-Arg",
    Sequence(&[SCHEME, STRING, plain("alertingPattern", hex(1, 1)), at(0, "msisdn", ADDRESS)]),
)
.flat()
.adapted(&AS_TEXT);
const USSD_REPLY: Field = plain("USSD-Res", Sequence(&[SCHEME, STRING])).flat().adapted(&AS_TEXT);

/// A string that is no text stays as hex, beside its coding scheme.
fn read_ussd(args: &mut Args) {
    let read = || {
        let scheme = args.get(SCHEME.key)?.as_u64()?.try_into().ok()?;
        text::from_ussd(scheme, &from_hex(args.get(STRING.key)?.as_str()?)?)
    };
    if let Some(words) = read() {
        args.shift_remove(SCHEME.key);
        args.insert(STRING.key.into(), words.into());
    }
}

fn write_ussd(args: &mut Args) {
    if let Some((scheme, octets)) =
        args.get(STRING.key).and_then(|it| it.as_str()).map(text::to_ussd)
    {
        args.insert(SCHEME.key.into(), scheme.into());
        args.insert(STRING.key.into(), to_hex(&octets).into());
    }
}
