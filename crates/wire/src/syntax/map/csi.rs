//! CAMEL subscription information. In `args` a TDP holds its own criteria, which MAP sends in a
//! list beside the CSI.

use serde_json::Value;

use super::elements::*;
use crate::{
    codec::Content,
    syntax::{Adapter, Args, Fallback::Named, Field, Type, Type::*, at, plain},
};

pub const TDPS: &str = "tdpList";
pub const DP: &str = "triggerDetectionPoint";
pub const O_CRITERIA_KEY: &str = "o-BcsmCamelTDP-CriteriaList";
pub const T_CRITERIA_KEY: &str = "t-BCSM-CAMEL-TDP-CriteriaList";
pub const SMS_CRITERIA_KEY: &str = "mt-smsCAMELTDP-CriteriaList";

const O_DP: Field = plain(
    "o-BcsmTriggerDetectionPoint",
    Enumerated(&[(2, "collectedInfo"), (4, "routeSelectFailure")]),
)
.key(DP)
.required();
const T_DP: Field = plain(
    "t-BcsmTriggerDetectionPoint",
    Enumerated(&[(12, "termAttemptAuthorized"), (13, "tBusy"), (14, "tNoAnswer")]),
)
.key(DP)
.required();
pub const SERVICE_KEY: Type = Integer(0, 2_147_483_647);
const KEY: Field = plain("serviceKey", SERVICE_KEY).required();
pub const HANDLING: Type = Enumerated(&[(0, "continue"), (1, "release")]);
pub const CAPABILITY: Type = Integer(1, 16);

macro_rules! csi {
    ($list:literal, $item:literal, $dp:expr) => {{
        const TDP: Type = Sequence(&[
            $dp,
            KEY,
            at(0, "gsmSCF-Address", ADDRESS).required(),
            at(1, "defaultCallHandling", HANDLING).required(),
            container(2),
        ]);
        const MEMBERS: &[Field] = &[
            plain($list, List(&plain($item, TDP), 1, 10)).key(TDPS).required(),
            CONTAINER,
            at(0, "camelCapabilityHandling", CAPABILITY),
            at(1, "notificationToCSE", Null),
            at(2, "csi-Active", Null),
        ];
        Sequence(MEMBERS)
    }};
}

pub const O_CSI: Type = csi!("o-BcsmCamelTDPDataList", "O-BcsmCamelTDPData", O_DP);
pub const T_CSI: Type = csi!("t-BcsmCamelTDPDataList", "T-BcsmCamelTDPData", T_DP);

const DIALLED: Field = plain(
    "DP-AnalysedInfoCriterium",
    Sequence(&[
        plain("dialledNumber", ADDRESS).required(),
        KEY,
        plain("gsmSCF-Address", ADDRESS).required(),
        plain("defaultCallHandling", HANDLING).required(),
        CONTAINER,
    ]),
);

pub const D_CSI: Type = Sequence(&[
    at(0, "dp-AnalysedInfoCriteriaList", List(&DIALLED, 1, 10)).key(TDPS),
    at(1, "camelCapabilityHandling", CAPABILITY),
    container(2),
    at(3, "notificationToCSE", Null),
    at(4, "csi-Active", Null),
]);

const SERVICES: Type = List(&plain("Ext-BasicServiceCode", BASIC_SERVICE), 1, 5);
const CAUSES: Type = List(&plain("CauseValue", Octets(Content::Octet, 1, 1)), 1, 5);
const NUMBER_CRITERIA: Type = Sequence(&[
    at(0, "matchType", Enumerated(&[(0, "inhibiting"), (1, "enabling")]))
        .required()
        .or(Named("enabling")),
    at(1, "destinationNumberList", List(&plain("ISDN-AddressString", ADDRESS), 1, 10)),
    at(2, "destinationNumberLengthList", List(&plain("length", Integer(1, 15)), 1, 3)),
]);

const O_CRITERION: Type = Sequence(&[
    O_DP,
    at(0, "destinationNumberCriteria", NUMBER_CRITERIA).flat(),
    at(1, "basicServiceCriteria", SERVICES),
    // "forwarded" enables the trigger for forwarded calls, and "notForwarded" inhibits it.
    at(2, "callTypeCriteria", Enumerated(&[(0, "enabling"), (1, "inhibiting")])),
    at(3, "o-CauseValueCriteria", CAUSES).key("causeValueCriteria"),
    container(4),
]);
const T_CRITERION: Type = Sequence(&[
    T_DP,
    at(0, "basicServiceCriteria", SERVICES),
    at(1, "t-CauseValueCriteria", CAUSES).key("causeValueCriteria"),
]);
pub const O_CRITERIA: Type = List(&plain("O-BcsmCamelTDP-Criteria", O_CRITERION), 1, 10);
pub const T_CRITERIA: Type = List(&plain("T-BCSM-CAMEL-TDP-Criteria", T_CRITERION), 1, 10);

pub const CRITERIA_BESIDE: Adapter = Adapter {
    decoded: |args| join_criteria(args, LISTS),
    to_encode: |args| split_criteria(args, LISTS),
};

/// Each CSI, and the list that has its criteria.
pub type Lists = &'static [(&'static str, &'static str)];

const LISTS: Lists = &[
    ("o-CSI", O_CRITERIA_KEY),
    ("t-CSI", T_CRITERIA_KEY),
    ("vt-CSI", T_CRITERIA_KEY),
    ("mt-sms-CSI", SMS_CRITERIA_KEY),
];
const OF_THE_TDP: [&str; 4] = [DP, "serviceKey", "gsmSCF-Address", "defaultCallHandling"];

fn tdps<'a>(args: &'a mut Args, csi: &str) -> impl Iterator<Item = &'a mut Args> + use<'a> {
    let list = args.get_mut(csi).and_then(|csi| csi.get_mut(TDPS)?.as_array_mut());
    list.into_iter().flatten().filter_map(Value::as_object_mut)
}

pub fn join_criteria(args: &mut Args, lists: Lists) {
    for &(csi, list) in lists {
        let Some(Value::Array(mut criteria)) = args.get_mut(list).map(Value::take) else {
            continue;
        };
        for tdp in tdps(args, csi).take(10) {
            if let Some(at) = criteria.iter().position(|it| it.get(DP) == tdp.get(DP))
                && let Value::Object(own) = criteria.remove(at)
            {
                tdp.extend(own);
            }
        }
        match criteria.is_empty() {
            true => args.shift_remove(list),
            false => args.insert(list.into(), criteria.into()),
        };
    }
    for tdp in tdps(args, "d-csi") {
        tdp.shift_insert(0, DP.into(), "analyzedInformation".into());
    }
}

pub fn split_criteria(args: &mut Args, lists: Lists) {
    for &(csi, list) in lists {
        let split = |tdp: &mut Args| {
            let mut criteria = tdp.clone();
            criteria.retain(|key, _| key == DP || !OF_THE_TDP.contains(&key.as_str()));
            tdp.retain(|key, _| OF_THE_TDP.contains(&key.as_str()));
            (criteria.len() > 1).then_some(Value::Object(criteria))
        };
        let criteria: Vec<_> = tdps(args, csi).filter_map(split).collect();
        if !criteria.is_empty() {
            args.insert(list.into(), criteria.into());
        }
    }
    for tdp in tdps(args, "d-csi") {
        tdp.shift_remove(DP);
    }
}
