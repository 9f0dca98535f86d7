//! Supplementary services. A run has them as a scenario writes them, and MAP as lists of features.

use serde_json::{Value, json};

use super::{csi::CRITERIA_BESIDE, elements::*};
use crate::{
    codec::Content,
    syntax::{Adapter, Args, Field, Names, Type, Type::*, at, hex, plain, seconds},
};

const SS_CODES: Names = &[
    (0x11, "clip"),
    (0x12, "clir"),
    (0x21, "cfu"),
    (0x24, "cd"),
    (0x29, "cfb"),
    (0x2a, "cfnry"),
    (0x2b, "cfnrc"),
    (0x31, "ect"),
    (0x41, "cw"),
    (0x43, "ccbs-A"),
    (0x51, "multiPTY"),
    (0x71, "aoci"),
    (0x92, "baoc"),
    (0x93, "boic"),
    (0x94, "boicExHC"),
    (0x9a, "baic"),
    (0x9b, "bicRoam"),
];
pub const SS_CODE: Type = indicator(SS_CODES);

const CODE: Field = plain("ss-Code", SS_CODE).required();
const SERVICE: Field = plain("basicService", BASIC_SERVICE);
const STATUS: Field = at(4, "ss-Status", hex(1, 5)).required();

const FORWARDING: Type = Sequence(&[
    SERVICE,
    STATUS,
    at(5, "forwardedToNumber", ADDRESS),
    FORWARDING_OPTIONS,
    at(7, "noReplyConditionTime", seconds(1, 100)),
]);
const FORWARDINGS: Field =
    plain("forwardingFeatureList", List(&plain("Ext-ForwFeature", FORWARDING), 1, 32));
const BARRING: Field = plain("Ext-CallBarringFeature", Sequence(&[SERVICE, STATUS]));
const BARRINGS: Field = plain("callBarringFeatureList", List(&BARRING, 1, 32));

const GROUP_OPTIONS: Type =
    Enumerated(&[(0, "noCUG-Restrictions"), (1, "cugIC-CallBarred"), (2, "cugOG-CallBarred")]);
const GROUP: Type = Sequence(&[
    plain("cug-Index", Integer(0, 32767)).required(),
    plain("cug-Interlock", hex(4, 4)).required(),
    plain("intraCUG-Options", GROUP_OPTIONS).required(),
]);
const GROUP_FEATURE: Type = Sequence(&[
    SERVICE,
    plain("preferentialCUG-Indicator", Integer(0, 32767)),
    plain("interCUG-Restrictions", Octets(Content::Octet, 1, 1)).required(),
]);
const GROUPS: Type = Sequence(&[
    plain("cug-SubscriptionList", List(&plain("CUG-Subscription", GROUP), 0, 10)).required(),
    plain("cug-FeatureList", List(&plain("CUG-Feature", GROUP_FEATURE), 1, 32)),
]);

const ANY_SERVICE: Type = Choice(&[
    at(0, "forwardingInfo", Sequence(&[CODE, FORWARDINGS])),
    at(1, "callBarringInfo", Sequence(&[CODE, BARRINGS])),
    at(2, "cug-Info", GROUPS),
    at(3, "ss-Data", Sequence(&[CODE, STATUS])),
    at(4, "emlpp-Info", Unopened),
]);
pub const PROVISIONED: Type = List(&plain("Ext-SS-Info", ANY_SERVICE), 1, 30);

/// The bits that a scenario can set have its names, and the others their numbers from 1.
pub const GENERAL_BARRINGS: Type = Bits(
    &[
        "outgoing",
        "outgoing-international",
        "outgoing-international-except-home",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "outgoing-when-roaming",
        "incoming",
        "incoming-when-roaming",
    ],
    15,
);
pub const OPERATOR_BARRING: Type =
    Sequence(&[plain("odb-GeneralData", GENERAL_BARRINGS).key("odb-Data").required()]);

pub const REGISTER: Field = plain(
    "RegisterSS-Arg",
    Sequence(&[
        CODE,
        SERVICE,
        at(4, "forwardedToNumber", Octets(Content::Address, 1, 20)),
        at(5, "noReplyConditionTime", seconds(5, 30)),
    ]),
)
.flat()
.adapted(&Adapter { decoded: |_| {}, to_encode: register });

pub const REGISTERED: Field = plain(
    "SS-Info",
    Choice(&[
        at(0, "forwardingInfo", Unopened),
        at(1, "callBarringInfo", Unopened),
        at(3, "ss-Data", Unopened),
    ]),
)
.flat();

/// Provisioned, registered and active; and the same for a service that needs no registration.
const REGISTERED_STATUS: &str = "07";
const ACTIVE_STATUS: &str = "05";

/// Takes each forwarding out of `forwardingInfo`, as its code and its fields in MAP.
fn take_forwarding(args: &mut Args) -> Option<(&'static str, Args)> {
    let kinds = [
        ("unconditional", "cfu"),
        ("busy", "cfb"),
        ("no-reply", "cfnry"),
        ("not-reachable", "cfnrc"),
    ];
    let all = args.get_mut("forwardingInfo")?.as_object_mut()?;
    let next = kinds.into_iter().find_map(|(key, code)| Some((code, all.shift_remove(key)?)));
    if all.is_empty() {
        args.shift_remove("forwardingInfo");
    }
    let (code, target) = next?;
    let mut fields = Args::new();
    fields.insert("forwardedToNumber".into(), target.get("to").unwrap_or(&target).clone());
    fields.extend(target.get("after").map(|it| ("noReplyConditionTime".into(), it.clone())));
    Some((code, fields))
}

/// One registration holds one forwarding, so any more are left without a place.
fn register(args: &mut Args) {
    match take_forwarding(args) {
        Some((code, fields)) => {
            args.extend([("ss-Code".into(), code.into())].into_iter().chain(fields))
        }
        None => drop(args.entry("ss-Code").or_insert("cfu".into())),
    }
}

pub fn provision(args: &mut Args) {
    (CRITERIA_BESIDE.to_encode)(args);
    let mut services = Vec::new();
    while let Some((code, mut fields)) = take_forwarding(args) {
        fields.insert("ss-Status".into(), REGISTERED_STATUS.into());
        services
            .push(json!({"forwardingInfo": {"ss-Code": code, "forwardingFeatureList": [fields]}}));
    }
    let barrings = args.shift_remove("callBarringInfo").unwrap_or_default();
    for barring in barrings.as_array().into_iter().flatten() {
        let code = match barring.as_str() {
            Some("outgoing-international") => "boic",
            Some("outgoing-international-except-home") => "boicExHC",
            Some("incoming") => "baic",
            Some("incoming-when-roaming") => "bicRoam",
            _ => "baoc",
        };
        let features = json!([{"ss-Status": ACTIVE_STATUS}]);
        services.push(
            json!({"callBarringInfo": {"ss-Code": code, "callBarringFeatureList": features}}),
        );
    }
    services.extend(args.shift_remove("cug-Info").map(|it| json!({"cug-Info": groups(&it)})));
    for code in ["clip", "clir", "cw", "aoci"] {
        if args.shift_remove(code).is_some() {
            services.push(json!({"ss-Data": {"ss-Code": code, "ss-Status": ACTIVE_STATUS}}));
        }
    }
    if !services.is_empty() {
        args.insert("provisionedSS".into(), services.into());
    }
}

fn groups(subscription: &Value) -> Value {
    let flag = |of: &Value, key: &str| u8::from(of[key] == true);
    let group = |it: &Value| {
        let barred = (2 * flag(it, "outgoing-barred")).max(flag(it, "incoming-barred"));
        let (index, interlock) = (&it["index"], &it["interlock"]);
        json!({"cug-Index": index, "cug-Interlock": interlock, "intraCUG-Options": barred})
    };
    let groups: Vec<_> =
        subscription["groups"].as_array().into_iter().flatten().map(group).collect();
    let access = flag(subscription, "outgoing-access") + 2 * flag(subscription, "incoming-access");
    let mut feature = Args::from_iter([("interCUG-Restrictions".into(), access.into())]);
    feature.extend(
        subscription.get("preferential").map(|it| ("preferentialCUG-Indicator".into(), it.clone())),
    );
    json!({"cug-SubscriptionList": groups, "cug-FeatureList": [feature]})
}
