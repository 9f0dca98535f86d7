//! What a gsmSCF asks of the HLR at any time, and what it is notified of.

use serde_json::{Value, json};

use super::{
    calls::{INFO_RESULT, REQUESTED_INFO},
    csi::*,
    elements::*,
    operation,
    other_csi::*,
    services::{GENERAL_BARRINGS, OPERATOR_BARRING, SS_CODE},
};
use crate::{
    codec::Content,
    syntax::{
        Adapter, Args, Fallback::*, Field, Operation, Parameter::*, Type, Type::*, at, plain,
        seconds,
    },
};

pub const OPERATIONS: &[Operation] = &[
    operation(
        5,
        "noteSubscriberDataModified",
        Required(&NOTE_MODIFIED),
        Optional(&acknowledgement("NoteSubscriberDataModifiedRes")),
    ),
    operation(
        62,
        "anyTimeSubscriptionInterrogation",
        parameter!("AnyTimeSubscriptionInterrogationArg", ASK_SUBSCRIPTION),
        Required(&SUBSCRIPTION),
    ),
    operation(
        65,
        "anyTimeModification",
        parameter!("AnyTimeModificationArg", MODIFY),
        Required(&MODIFIED),
    ),
    operation(
        71,
        "anyTimeInterrogation",
        parameter!("AnyTimeInterrogationArg", INTERROGATE),
        parameter!("AnyTimeInterrogationRes", INFO_RESULT),
    ),
    operation(
        72,
        "ss-InvocationNotification",
        parameter!("SS-InvocationNotificationArg", INVOCATION),
        Optional(&acknowledgement("SS-InvocationNotificationRes")),
    ),
    operation(
        89,
        "noteMM-Event",
        parameter!("NoteMM-EventArg", MOBILITY),
        Optional(&acknowledgement("NoteMM-EventRes")),
    ),
];

const IDENTITY: Field =
    at(0, "subscriberIdentity", Choice(&[at(0, "imsi", IMSI), at(1, "msisdn", ADDRESS)]))
        .flat()
        .required();

const fn asker(tag: u32) -> Field {
    at(tag, "gsmSCF-Address", ADDRESS).required().or(Sender)
}

const INTERROGATE: Type = Sequence(&[
    IDENTITY,
    at(1, "requestedInfo", REQUESTED_INFO).flat().required(),
    asker(3),
    container(2),
]);

/// A CSI of phase 4 is named in a second element, which overrides whatever the first says.
const CSI: Type = Enumerated(&[
    (0, "O-CSI"),
    (1, "T-CSI"),
    (2, "VT-CSI"),
    (3, "TIF-CSI"),
    (4, "GPRS-CSI"),
    (5, "MO-SMS-CSI"),
    (6, "SS-CSI"),
    (7, "M-CSI"),
    (8, "D-CSI"),
    (0, "MT-SMS-CSI"),
    (0, "MG-CSI"),
]);

const fn later_csi(tag: u32, key: &'static str) -> Field {
    const LATER: Type = Enumerated(&[
        (0, "MT-SMS-CSI"),
        (1, "MG-CSI"),
        (2, "O-IM-CSI"),
        (3, "D-IM-CSI"),
        (4, "VT-IM-CSI"),
    ]);
    at(tag, "additionalRequestedCAMEL-SubscriptionInfo", LATER).key(key)
}

const REQUESTED_SUBSCRIPTION: Type = Sequence(&[
    at(1, "requestedSS-Info", Sequence(&[plain("ss-Code", SS_CODE).required()])).flat(),
    at(2, "odb", Null),
    at(3, "requestedCAMEL-SubscriptionInfo", CSI),
    at(4, "supportedVLR-CAMEL-Phases", Null),
    at(5, "supportedSGSN-CAMEL-Phases", Null),
    container(6),
    later_csi(7, "requestedCAMEL-SubscriptionInfo"),
]);
const ASK_SUBSCRIPTION: Type = Sequence(&[
    IDENTITY,
    at(1, "requestedSubscriptionInfo", REQUESTED_SUBSCRIPTION).flat().required(),
    asker(2),
    container(3),
    at(4, "longFTN-Supported", Null),
]);

/// A forwarding is registered as well as provisioned, and a barring needs no registration.
const FORWARDING_STATUS: Type = Octets(Content::Code(&[(7, "active"), (6, "inactive")], ""), 1, 5);
const BARRING_STATUS: Type = Octets(Content::Code(&[(5, "active"), (4, "inactive")], ""), 1, 5);
const CODE: Field = at(0, "ss-Code", SS_CODE).required();
const TARGET: Type = Octets(Content::Address, 1, 20);
const SWITCHING: Type = Enumerated(&[(0, "deactivate"), (1, "activate")]);

const CHANGE_FORWARDING: Type = Sequence(&[
    CODE,
    at(1, "basicService", BASIC_SERVICE),
    at(2, "ss-Status", FORWARDING_STATUS),
    at(3, "forwardedToNumber", TARGET),
    at(5, "noReplyConditionTime", seconds(1, 100)),
    at(6, "modifyNotificationToCSE", SWITCHING),
]);
const CHANGE_BARRING: Type = Sequence(&[
    CODE,
    at(1, "basicService", BASIC_SERVICE),
    at(2, "ss-Status", BARRING_STATUS),
    at(5, "modifyNotificationToCSE", SWITCHING),
]);
const CHANGE_CSI: Type = Sequence(&[
    at(0, "requestedCamel-SubscriptionInfo", CSI).required(),
    at(1, "modifyNotificationToCSE", SWITCHING),
    at(2, "modifyCSI-State", SWITCHING),
    later_csi(4, "requestedCamel-SubscriptionInfo"),
]);
const NEW_BARRINGS: Field =
    plain("odb-GeneralData", GENERAL_BARRINGS).key("modificationRequestFor-ODB-data").required();
const CHANGE_ODB: Type = Sequence(&[at(0, "odb-data", Sequence(&[NEW_BARRINGS])).flat()]);
const MODIFY: Type = Sequence(&[
    IDENTITY,
    asker(1),
    at(2, "modificationRequestFor-CF-Info", CHANGE_FORWARDING),
    at(3, "modificationRequestFor-CB-Info", CHANGE_BARRING),
    at(4, "modificationRequestFor-CSI", CHANGE_CSI),
    container(5),
    at(6, "longFTN-Supported", Null),
    at(7, "modificationRequestFor-ODB-data", CHANGE_ODB).flat(),
]);

const FORWARDING_KEY: &str = "callForwardingData";
const BARRING_KEY: &str = "callBarringData";
const FORWARDING: Type = Sequence(&[
    plain("basicService", BASIC_SERVICE),
    at(4, "ss-Status", FORWARDING_STATUS).required().or(Named("active")),
    at(5, "forwardedToNumber", ADDRESS),
    FORWARDING_OPTIONS,
    at(7, "noReplyConditionTime", seconds(1, 100)),
]);
const BARRING: Type = Sequence(&[
    plain("basicService", BASIC_SERVICE),
    at(4, "ss-Status", BARRING_STATUS).required().or(Named("active")),
]);
const FORWARDINGS: Field =
    plain("forwardingFeatureList", List(&plain("Ext-ForwFeature", FORWARDING), 1, 32)).required();
const BARRINGS: Field =
    plain("callBarringFeatureList", List(&plain("Ext-CallBarringFeature", BARRING), 1, 32))
        .required();
const FORWARDING_INFO: Field =
    at(0, "forwardingInfoFor-CSE", Sequence(&[CODE, Field { tag: Some(1), ..FORWARDINGS }]))
        .key(FORWARDING_KEY);
const BARRING_INFO: Field =
    at(1, "callBarringInfoFor-CSE", Sequence(&[CODE, Field { tag: Some(1), ..BARRINGS }]))
        .key(BARRING_KEY);
const ODB: Type = Sequence(&[plain("odb-Data", OPERATOR_BARRING).flat()]);

const VT_CRITERIA_KEY: &str = "vt-BCSM-CAMEL-TDP-CriteriaList";
const CSIS: &[Field] = &[
    at(0, "o-CSI", O_CSI),
    at(1, O_CRITERIA_KEY, O_CRITERIA),
    at(2, "d-CSI", D_CSI).key("d-csi"),
    at(3, "t-CSI", T_CSI),
    at(4, T_CRITERIA_KEY, T_CRITERIA),
    at(5, "vt-CSI", T_CSI),
    at(6, VT_CRITERIA_KEY, T_CRITERIA),
    at(7, "tif-CSI", Null),
    at(9, "gprs-CSI", GPRS_CSI),
    at(10, "mo-sms-CSI", SMS_CSI),
    at(11, "ss-CSI", SS_CSI),
    at(12, "m-CSI", M_CSI),
    container(13),
    at(15, "mt-sms-CSI", SMS_CSI),
    at(16, SMS_CRITERIA_KEY, SMS_CRITERIA),
    at(17, "mg-csi", M_CSI),
];

const SUBSCRIPTION: Field = plain(
    "AnyTimeSubscriptionInterrogationRes",
    Sequence(&[
        at(1, FORWARDING_KEY, Sequence(&[FORWARDINGS])),
        at(2, BARRING_KEY, Sequence(&[BARRINGS])),
        at(3, "odb-Info", ODB).flat(),
        at(4, "camel-SubscriptionInfo", Sequence(CSIS)).flat(),
        at(5, "supportedVLR-CAMEL-Phases", PHASES),
        at(6, "supportedSGSN-CAMEL-Phases", PHASES),
        container(7),
    ]),
)
.flat()
.adapted(&AS_FEATURES);

const MODIFIED: Field = plain(
    "AnyTimeModificationRes",
    Sequence(&[
        at(0, "ss-InfoFor-CSE", Choice(&[FORWARDING_INFO, BARRING_INFO])).flat(),
        at(1, "camel-SubscriptionInfo", Sequence(CSIS)).flat(),
        container(2),
        at(3, "odb-Info", ODB).flat(),
    ]),
)
.flat()
.adapted(&AS_FEATURES);

const NOTE_MODIFIED: Field = plain(
    "NoteSubscriberDataModifiedArg",
    Sequence(&[
        plain("imsi", IMSI).required(),
        plain("msisdn", ADDRESS).required(),
        FORWARDING_INFO,
        BARRING_INFO,
        at(2, "odb-Info", ODB).flat(),
        at(3, "camel-SubscriptionInfo", Sequence(CSIS)).flat(),
        at(4, "allInformationSent", Null).implied(Is(true)),
        CONTAINER,
    ]),
)
.flat()
.adapted(&AS_FEATURES);

const CALL_BACK_STATE: Type = Enumerated(&[
    (0, "request"),
    (1, "recall"),
    (2, "active"),
    (3, "completed"),
    (4, "suspended"),
    (5, "frozen"),
    (6, "deleted"),
]);
const INVOCATION: Type = Sequence(&[
    at(0, "imsi", IMSI).required(),
    at(1, "msisdn", ADDRESS).required(),
    at(2, "ss-Event", SS_CODE).required(),
    at(3, "ss-EventSpecification", List(&plain("AddressString", TARGET), 1, 2)),
    container(4),
    at(5, "b-subscriberNumber", ADDRESS),
    at(6, "ccbs-RequestState", CALL_BACK_STATE),
]);

const MOBILITY: Type = Sequence(&[
    plain("serviceKey", SERVICE_KEY).required(),
    at(0, "eventMet", MM_CODE).required(),
    at(1, "imsi", IMSI).required(),
    at(2, "msisdn", ADDRESS).required(),
    at(3, "locationInformation", LOCATION),
    at(5, "supportedCAMELPhases", PHASES),
    container(6),
    at(7, "locationInformationGPRS", SGSN_LOCATION),
]);

/// MAP has a list of features for a service, and says within each CSI whether it is active.
const AS_FEATURES: Adapter = Adapter { decoded: from_features, to_encode: to_features };
const FEATURES: [(&str, &str); 2] =
    [(FORWARDING_KEY, FORWARDINGS.key), (BARRING_KEY, BARRINGS.key)];
const LISTS: Lists = &[
    ("o-CSI", O_CRITERIA_KEY),
    ("t-CSI", T_CRITERIA_KEY),
    ("vt-CSI", VT_CRITERIA_KEY),
    ("mt-sms-CSI", SMS_CRITERIA_KEY),
];

fn to_features(args: &mut Args) {
    split_criteria(args, LISTS);
    for (key, list) in FEATURES {
        let Some(Value::Object(service)) = args.get_mut(key) else { continue };
        let code = service.shift_remove(CODE.key);
        let features = json!([std::mem::take(service)]);
        service.extend(code.map(|it| (CODE.key.into(), it)));
        service.insert(list.into(), features);
    }
    let Some(active) = args.get("csi-Active").cloned() else { return };
    for csi in CSIS {
        if let Some(Value::Object(csi)) = args.get_mut(csi.key) {
            csi.insert("csi-Active".into(), active.clone());
            args.shift_remove("csi-Active");
        }
    }
}

fn from_features(args: &mut Args) {
    join_criteria(args, LISTS);
    for (key, list) in FEATURES {
        if let Some(Value::Object(service)) = args.get_mut(key)
            && let Some([Value::Object(only)]) =
                service.get(list).and_then(Value::as_array).cloned().as_deref()
        {
            service.shift_remove(list);
            service.extend(only.clone());
        }
    }
}
