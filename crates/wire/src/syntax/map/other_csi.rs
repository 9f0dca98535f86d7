//! The CSIs that are not for calls: short messages, GPRS, mobility and supplementary services.

use super::{csi::*, elements::*, services::SS_CODE};
use crate::syntax::{Field, Type, Type::*, at, plain};

const SMS_DP: Type = Enumerated(&[(1, "sms-CollectedInfo"), (2, "sms-DeliveryRequested")]);
const GPRS_DP: Type = Enumerated(&[
    (1, "attach"),
    (2, "attachChangeOfPosition"),
    (11, "pdp-ContextEstablishment"),
    (12, "pdp-ContextEstablishmentAcknowledgement"),
    (14, "pdp-ContextChangeOfPosition"),
]);

macro_rules! csi {
    ($list:literal, $item:literal, $dp:literal, $dps:expr, $handling:literal) => {{
        const TDP: Type = Sequence(&[
            at(0, $dp, $dps).key(DP).required(),
            at(1, "serviceKey", SERVICE_KEY).required(),
            at(2, "gsmSCF-Address", ADDRESS).required(),
            at(3, $handling, HANDLING).key("defaultCallHandling").required(),
            container(4),
        ]);
        const MEMBERS: &[Field] = &[
            at(0, $list, List(&plain($item, TDP), 1, 10)).key(TDPS),
            at(1, "camelCapabilityHandling", CAPABILITY),
            container(2),
            at(3, "notificationToCSE", Null),
            at(4, "csi-Active", Null),
        ];
        Sequence(MEMBERS)
    }};
}

pub const SMS_CSI: Type = csi!(
    "sms-CAMEL-TDP-DataList",
    "SMS-CAMEL-TDP-Data",
    "sms-TriggerDetectionPoint",
    SMS_DP,
    "defaultSMS-Handling"
);
pub const GPRS_CSI: Type = csi!(
    "gprs-CamelTDPDataList",
    "GPRS-CamelTDPData",
    "gprs-TriggerDetectionPoint",
    GPRS_DP,
    "defaultSessionHandling"
);

const TPDU_TYPE: Type =
    Enumerated(&[(0, "sms-DELIVER"), (1, "sms-SUBMIT-REPORT"), (2, "sms-STATUS-REPORT")]);
const SMS_CRITERION: Type = Sequence(&[
    plain("sms-TriggerDetectionPoint", SMS_DP).key(DP).required(),
    at(0, "tpdu-TypeCriterion", List(&plain("MT-SMS-TPDU-Type", TPDU_TYPE), 1, 5)),
]);
pub const SMS_CRITERIA: Type = List(&plain("MT-smsCAMELTDP-Criteria", SMS_CRITERION), 1, 5);

pub const MM_CODE: Type = indicator(&[
    (0x00, "location-update-in-same-VLR"),
    (0x01, "location-update-to-other-VLR"),
    (0x02, "IMSI-attach"),
    (0x03, "MS-initiated-IMSI-detach"),
    (0x04, "network-initiated-IMSI-detach"),
    (0x80, "routeing-area-update-in-same-SGSN"),
    (0x81, "routeing-area-update-from-new-SGSN"),
    (0x82, "routeing-area-update-disconnect-by-detach"),
    (0x83, "GPRS-attach"),
    (0x84, "MS-initiated-GPRS-detach"),
    (0x85, "network-initiated-GPRS-detach"),
]);

/// An MG-CSI has the same layout.
pub const M_CSI: Type = Sequence(&[
    plain("mobilityTriggers", List(&plain("MM-Code", MM_CODE), 1, 10)).key("events").required(),
    plain("serviceKey", SERVICE_KEY).required(),
    at(0, "gsmSCF-Address", ADDRESS).required(),
    container(1),
    at(2, "notificationToCSE", Null),
    at(3, "csi-Active", Null),
]);

const SS_DATA: Type = Sequence(&[
    plain("ss-EventList", List(&plain("SS-Code", SS_CODE), 1, 10)).key("events").required(),
    plain("gsmSCF-Address", ADDRESS).required(),
    container(0),
]);
pub const SS_CSI: Type = Sequence(&[
    plain("ss-CamelData", SS_DATA).flat().required(),
    CONTAINER,
    at(0, "notificationToCSE", Null),
    at(1, "csi-Active", Null),
]);
