//! What an SGSN and the HLR tell each other.

use serde_json::{Value, json};

use super::{csi::*, elements::*, other_csi::*};
use crate::{
    codec::Content,
    syntax::{Args, Fallback::*, Field, Type, Type::*, at, hex, plain},
};

const CAPABILITY: Type = Sequence(&[
    container(1),
    at(4, "supportedCamelPhases", PHASES),
    at(6, "offeredCamel4CSIs", OFFERED_CSIS),
]);
pub const UPDATE_GPRS: Type = Sequence(&[
    plain("imsi", IMSI).required(),
    plain("sgsn-Number", ADDRESS).required().or(Sender),
    // 192.0.2.1, which is kept for documentation.
    plain("sgsn-Address", hex(5, 17)).required().or(Named("04c0000201")),
    CONTAINER,
    at(0, "sgsn-Capability", CAPABILITY).flat(),
]);

const CSIS: &[Field] = &[
    at(0, "gprs-CSI", GPRS_CSI),
    at(1, "mo-sms-CSI", SMS_CSI),
    container(2),
    at(3, "mt-sms-CSI", SMS_CSI),
    at(4, SMS_CRITERIA_KEY, SMS_CRITERIA),
    at(5, "mg-csi", M_CSI),
];
pub const SGSN_CSIS: Field = at(17, "sgsn-CAMEL-SubscriptionInfo", Sequence(CSIS));

/// The simulator has only the name. The rest is IPv4 at best effort.
const CONTEXT: Type = Sequence(&[
    plain("pdp-ContextId", Integer(1, 50)).required(),
    at(16, "pdp-Type", hex(2, 2)).required().or(Named("f121")),
    at(18, "qos-Subscribed", hex(3, 3)).required().or(Named("23921f")),
    at(20, "apn", Octets(Content::Apn, 2, 63)).required(),
]);
const CONTEXTS: Field = at(1, "gprsDataList", List(&plain("PDP-Context", CONTEXT), 1, 50));
pub const GPRS_DATA: Field = at(
    16,
    "gprsSubscriptionData",
    Sequence(&[plain("completeDataListIncluded", Null), CONTEXTS.required(), container(2)]),
);

/// Only its receiver tells an SGSN's Insert Subscriber Data from a VLR's.
pub fn address_to_sgsn(args: &mut Args) {
    (CRITERIA_BESIDE.to_encode)(args);
    let csis: Args = CSIS.iter().filter_map(|it| args.shift_remove_entry(it.key)).collect();
    if !csis.is_empty() {
        args.insert(SGSN_CSIS.key.into(), csis.into());
    }
    if let Some(Value::Array(names)) = args.get("apns").filter(|it| **it != json!([])) {
        let contexts: Vec<_> =
            (1..).zip(names).map(|(id, name)| json!({"pdp-ContextId": id, "apn": name})).collect();
        let data = json!({"completeDataListIncluded": true, "gprsDataList": contexts});
        args.shift_remove("apns");
        args.insert(GPRS_DATA.key.into(), data);
    }
}

/// In `args` the CSIs stand side by side, whichever node they are for.
pub fn lift_csis(args: &mut Args) {
    if let Some(Value::Object(csis)) = args.shift_remove(SGSN_CSIS.key) {
        args.extend(csis);
    }
    (CRITERIA_BESIDE.decoded)(args);
}
