//! Keeping the VLR and the HLR in step.

use super::{csi::*, elements::*, operation, other_csi::*, services::*, sgsn::*};
use crate::{
    codec::Content,
    syntax::{Adapter, Fallback::*, Field, Operation, Parameter::*, Type, Type::*, at, hex, plain},
};

pub const OPERATIONS: &[Operation] = &[
    operation(
        2,
        "updateLocation",
        parameter!("UpdateLocationArg", UPDATE),
        parameter!("UpdateLocationRes", UPDATED),
    ),
    operation(3, "cancelLocation", Required(&CANCEL), Optional(&CANCELLED)),
    operation(7, "insertSubscriberData", Required(&INSERT), Optional(&INSERTED)),
    operation(
        8,
        "deleteSubscriberData",
        parameter!("DeleteSubscriberDataArg", DELETE),
        Optional(&DELETED),
    ),
    operation(10, "registerSS", Required(&REGISTER), Optional(&REGISTERED)),
    operation(
        23,
        "updateGprsLocation",
        parameter!("UpdateGprsLocationArg", UPDATE_GPRS),
        parameter!("UpdateGprsLocationRes", UPDATED),
    ),
    operation(
        57,
        "restoreData",
        parameter!("RestoreDataArg", RESTORE),
        parameter!("RestoreDataRes", RESTORED),
    ),
];

const SUBSCRIBER: Field = plain("imsi", IMSI).required();
const HLR_NUMBER: Field = plain("hlr-Number", ADDRESS).required().or(Sender);
const CAPABILITY: Field = at(
    6,
    "vlr-Capability",
    Sequence(&[
        at(0, "supportedCamelPhases", PHASES),
        CONTAINER,
        at(4, "longFTN-Supported", Null),
        at(6, "offeredCamel4CSIs", OFFERED_CSIS),
    ]),
)
.flat();

const UPDATE: Type = Sequence(&[
    SUBSCRIBER,
    at(1, "msc-Number", ADDRESS).required().or(Sender),
    plain("vlr-Number", ADDRESS).required().or(Sender),
    at(10, "lmsi", hex(4, 4)),
    CONTAINER,
    CAPABILITY,
]);
const UPDATED: Type = Sequence(&[HLR_NUMBER, CONTAINER]);

const RESTORE: Type = Sequence(&[SUBSCRIBER, plain("lmsi", hex(4, 4)), CONTAINER, CAPABILITY]);
const RESTORED: Type = Sequence(&[HLR_NUMBER, plain("msNotReachable", Null), CONTAINER]);

const IDENTITY: Type = Choice(&[
    SUBSCRIBER,
    plain("imsi-WithLMSI", Sequence(&[SUBSCRIBER, plain("lmsi", hex(4, 4)).required()])).flat(),
]);
const CANCELLATION: Type = Enumerated(&[
    (0, "updateProcedure"),
    (1, "subscriptionWithdraw"),
    (2, "initialAttachProcedure"),
]);
const CANCEL: Field = at(
    3,
    "CancelLocationArg",
    Sequence(&[
        plain("identity", IDENTITY).flat().required(),
        plain("cancellationType", CANCELLATION),
        CONTAINER,
    ]),
)
.flat();
const CANCELLED: Field = acknowledgement("CancelLocationRes");

const VLR_CSIS: Type = Sequence(&[
    at(0, "o-CSI", O_CSI),
    container(1),
    at(2, "ss-CSI", SS_CSI),
    at(4, O_CRITERIA_KEY, O_CRITERIA),
    at(3, "tif-CSI", Null),
    at(5, "m-CSI", M_CSI),
    at(6, "mo-sms-CSI", SMS_CSI),
    at(7, "vt-CSI", T_CSI),
    at(8, T_CRITERIA_KEY, T_CRITERIA),
    at(9, "d-CSI", D_CSI).key("d-csi"),
    at(10, "mt-sms-CSI", SMS_CSI),
    at(11, SMS_CRITERIA_KEY, SMS_CRITERIA),
]);

const INSERT: Field = plain(
    "InsertSubscriberDataArg",
    Sequence(&[
        at(0, "imsi", IMSI),
        at(1, "msisdn", ADDRESS),
        at(2, "category", Octets(Content::Octet, 1, 1)),
        at(
            3,
            "subscriberStatus",
            Enumerated(&[(0, "serviceGranted"), (1, "operatorDeterminedBarring")]),
        ),
        at(4, "bearerServiceList", Unopened),
        at(6, "teleserviceList", Unopened),
        at(7, "provisionedSS", PROVISIONED),
        at(8, "odb-Data", OPERATOR_BARRING).flat(),
        at(13, "vlrCamelSubscriptionInfo", VLR_CSIS).flat(),
        container(14),
        carrier(15),
        GPRS_DATA,
        SGSN_CSIS,
    ]),
)
.flat()
.adapted(&Adapter { decoded: lift_csis, to_encode: provision });
const INSERTED: Field = plain(
    "InsertSubscriberDataRes",
    Sequence(&[
        at(6, "supportedCamelPhases", PHASES),
        container(7),
        at(8, "offeredCamel4CSIs", OFFERED_CSIS),
    ]),
)
.flat();

const CSI_NAMES: &[&str] = &[
    "O-CSI",
    "SS-CSI",
    "TIF-CSI",
    "D-CSI",
    "VT-CSI",
    "MO-SMS-CSI",
    "M-CSI",
    "GPRS-CSI",
    "T-CSI",
    "MT-SMS-CSI",
    "MG-CSI",
];
const DELETE: Type = Sequence(&[
    at(0, "imsi", IMSI).required(),
    at(2, "ss-List", List(&plain("SS-Code", SS_CODE), 1, 30)),
    at(9, "camelSubscriptionInfoWithdraw", Null),
    container(6),
    at(15, "specificCSI-Withdraw", Bits(CSI_NAMES, 8)),
]);
const DELETED: Field = acknowledgement("DeleteSubscriberDataRes");
