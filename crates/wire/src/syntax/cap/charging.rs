//! Call duration control, call information and charging records.

use serde_json::{Value, json};

use super::{down, elements::*, up};
use crate::syntax::{
    Adapter, Args, Fallback::*, Field, Names, Operation, Parameter, Type, Type::*, View, at, hex,
    plain, seconds, tenths,
};

pub const OPERATIONS: &[Operation] = &[
    down(34, "furnishChargingInformation", parameter!("FurnishChargingInformationArg", FURNISH)),
    down(35, "applyCharging", parameter!("ApplyChargingArg", APPLY)),
    up(36, "applyChargingReport", parameter!("ApplyChargingReportArg", CALL_RESULT)),
    up(44, "callInformationReport", Parameter::Required(&INFORMATION_REPORT)),
    down(
        45,
        "callInformationRequest",
        parameter!("CallInformationRequestArg", INFORMATION_REQUEST),
    ),
    down(46, "sendChargingInformation", parameter!("SendChargingInformationArg", SEND)),
];

const ADDRESS: Type = Choice(&[at(2, "legID", LEG), at(50, "srfConnection", SEGMENT)]);
const REPORTED_ADDRESS: Type =
    Choice(&[at(2, "legID", REPORTED_LEG), at(50, "srfConnection", SEGMENT)]);

const APPLY: Type = Sequence(&[
    at(0, "aChBillingChargingCharacteristics", Nested(&[TIME_DURATION])).flat().required(),
    at(2, "partyToCharge", LEG).or(Count(1)),
    extensions(3),
    at(50, "aChChargingAddress", ADDRESS),
]);

/// The warning tone has a place of its own in each phase.
const TIME_DURATION: Field = at(
    0,
    "timeDurationCharging",
    Sequence(&[
        at(0, "maxCallPeriodDuration", tenths(1, 864_000)).required(),
        at(1, RELEASE, Sequence(&[plain("tone", Boolean), extensions(10)]))
            .view(View::Flag)
            .until(2),
        at(1, RELEASE, Boolean).or(Is(false)).since(3),
        at(2, "tariffSwitchInterval", seconds(1, 86400)),
        at(3, "tone", Boolean).or(Is(false)).since(3).until(3),
        at(3, "audibleIndicator", AUDIBLE).flat().since(4),
        extensions(4),
    ]),
)
.flat();
const RELEASE: &str = "releaseIfdurationExceeded";

const AUDIBLE: Type = Choice(&[at(1, "burstList", BURST_LIST), plain("tone", Boolean)]);
const BURST_LIST: Type = Sequence(&[
    at(0, "warningPeriod", seconds(1, 1200)).or(Millis(30_000)),
    at(1, "bursts", BURSTS).flat().required(),
]);

const CALL_RESULT: Type = Nested(&[at(0, "timeDurationChargingResult", TIME_RESULT).flat()]);
const TIME_RESULT: Type = Sequence(&[
    at(0, "partyToCharge", REPORTED_LEG).required(),
    at(1, "timeInformation", TIME_INFORMATION).flat().required(),
    at(2, "legActive", Boolean).or(Is(true)),
    at(3, "callLegReleasedAtTcpExpiry", Null),
    extensions(4),
    at(5, "aChChargingAddress", REPORTED_ADDRESS),
]);
const TIME_INFORMATION: Type = Choice(&[
    at(0, "timeIfNoTariffSwitch", tenths(0, 864_000)),
    at(1, "timeIfTariffSwitch", TIME_IF_SWITCH).flat(),
]);
const TIME_IF_SWITCH: Type = Sequence(&[
    at(0, "timeSinceTariffSwitch", tenths(0, 864_000)).required(),
    at(1, "tariffSwitchInterval", tenths(1, 864_000)),
]);

pub const FREE_FORMAT: Field = at(0, "freeFormatData", hex(1, 160)).required();

pub const fn append(tag: u32) -> Field {
    const MODES: Type = Enumerated(&[(0, "overwrite"), (1, "append")]);
    at(tag, "appendFreeFormatData", MODES).or(Named("overwrite")).added(3)
}

const FURNISH: Type = Nested(&[at(
    0,
    "fCIBCCCAMELsequence1",
    Sequence(&[FREE_FORMAT, at(1, "partyToCharge", LEG).or(Count(1)), append(2)]),
)
.flat()]);

const E: Type = Integer(0, 8191);
const ADVICE: Type = Sequence(&[
    at(0, "e1", E),
    at(1, "e2", E),
    at(2, "e3", E),
    at(3, "e4", E),
    at(4, "e5", E),
    at(5, "e6", E),
    at(6, "e7", E),
]);
const LATER_ADVICE: Type = Sequence(&[
    at(0, "cAI-GSM0224", ADVICE).required(),
    at(1, "tariffSwitchInterval", seconds(1, 86400)),
]);
pub const FIRST_ADVICE: Type =
    Sequence(&[at(0, "aOCInitial", ADVICE).required(), at(1, "aOCSubsequent", LATER_ADVICE)]);
const ADVICE_OF_CHARGE: Type = Nested(&[
    at(0, "aOCBeforeAnswer", FIRST_ADVICE),
    at(1, "aOCAfterAnswer", LATER_ADVICE),
    at(2, "aOC-extension", Unopened),
]);

const SEND: Type = Sequence(&[
    at(0, "sCIBillingChargingCharacteristics", ADVICE_OF_CHARGE).flat().required(),
    at(1, "partyToCharge", LEG).required(),
    extensions(2),
]);

const ITEMS: Names = &[
    (0, "callAttemptElapsedTime"),
    (1, "callStopTime"),
    (2, "callConnectedElapsedTime"),
    (30, "releaseCause"),
];
const ITEM_TYPE: &str = "requestedInformationType";
const ITEM_LIST: &str = "requestedInformationList";

const INFORMATION_REQUEST: Type = Sequence(&[
    at(0, "requestedInformationTypeList", List(&plain(ITEM_TYPE, Enumerated(ITEMS)), 1, 4))
        .required(),
    extensions(2),
    at(3, "legID", LEG).or(Count(2)),
]);

const ITEM_VALUE: Type = Choice(&[
    at(0, "callAttemptElapsedTimeValue", seconds(0, 255)).key("callAttemptElapsedTime"),
    at(1, "callStopTimeValue", hex(7, 7)).key("callStopTime"),
    at(2, "callConnectedElapsedTimeValue", tenths(0, 2_147_483_647))
        .key("callConnectedElapsedTime"),
    at(30, "releaseCauseValue", CAUSE).key("releaseCause"),
]);
const ITEM: Field = plain(
    "RequestedInformation",
    Sequence(&[
        at(0, ITEM_TYPE, Enumerated(ITEMS)).required(),
        at(1, "requestedInformationValue", ITEM_VALUE).flat().required(),
    ]),
);

const INFORMATION_REPORT: Field = plain(
    "CallInformationReportArg",
    Sequence(&[
        at(0, ITEM_LIST, List(&ITEM, 1, 4)).required(),
        extensions(2),
        at(3, "legID", REPORTED_LEG).or(Count(2)),
    ]),
)
.flat()
.adapted(&Adapter { decoded: spread_items, to_encode: gather_items });

fn spread_items(args: &mut Args) {
    let Some(Value::Array(items)) = args.shift_remove(ITEM_LIST) else { return };
    for item in items {
        if let Value::Object(item) = item {
            args.extend(item.into_iter().filter(|(key, _)| key != ITEM_TYPE));
        }
    }
}

fn gather_items(args: &mut Args) {
    let item =
        |(_, name): &(i64, &str)| Some(json!({ITEM_TYPE: name, *name: args.shift_remove(*name)?}));
    let items = ITEMS.iter().filter_map(item).collect();
    args.insert(ITEM_LIST.into(), items);
}
