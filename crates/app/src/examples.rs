//! The scenarios and services that come with the page.

pub struct Example {
    /// What it shows, in a few words.
    pub topic: &'static str,
    pub text: &'static str,
}

macro_rules! example {
    ($file:literal, $topic:literal) => {
        Example {
            topic: $topic,
            text: include_str!(concat!("../../../static/examples/", $file, ".yaml")),
        }
    };
}

pub const FIRST_VISIT: Example = example!("prepaid", "O-CSI, Apply Charging");

pub const EMPTY: &str = "caravan: 1\ntitle: New scenario\n";

pub const GROUPS: [(&str, &[Example]); 7] = [
    (
        "Start here",
        &[
            FIRST_VISIT,
            example!("two-telephones", "Start your own"),
            example!("short-numbers", "VPN: trigger criteria, Connect"),
        ],
    ),
    (
        "Outgoing calls and charging",
        &[
            example!("freephone", "D-CSI"),
            example!("top-up", "gsmSRF, Prompt and Collect"),
            example!("keys-in-a-call", "DTMF, automatic rearm"),
            example!("home-zone", "Change of position, Advice of Charge"),
        ],
    ),
    (
        "Incoming calls",
        &[
            example!("screening", "T-CSI, two interrogations"),
            example!("hunting", "Follow-on calls, no-answer timer"),
            example!("voicemail", "T_Busy as a trigger"),
            example!("visited-msc", "VT-CSI, change of position"),
        ],
    ),
    (
        "Call party handling",
        &[
            example!("conference", "Initiate Call Attempt, Move Leg"),
            example!("parallel-hunting", "Several call segments"),
            example!("wake-up", "A call that the gsmSCF starts"),
            example!("missed-call", "A trigger, then a new call"),
        ],
    ),
    (
        "Messages, data and USSD",
        &[
            example!("shared-balance", "O-CSI, MO-SMS-CSI, GPRS-CSI"),
            example!("data-bundle", "GPRS-CSI, charging by volume"),
            example!("ussd-top-up", "UG-CSI, a menu"),
        ],
    ),
    (
        "Mobility and subscriber data",
        &[
            example!("roaming-welcome", "M-CSI"),
            example!("location-routing", "Any Time Interrogation"),
            example!("forwarding-by-ussd", "Any Time Modification"),
        ],
    ),
    (
        "Limits and faults",
        &[
            example!("silent-scf", "Tssf, default call handling"),
            example!("televoting", "Call Gap"),
            example!("roaming", "Older phases abroad"),
        ],
    ),
];

impl Example {
    /// Read from the text, since parsing every example would slow the start.
    pub fn title(&self) -> &'static str {
        self.text.lines().find_map(|line| line.strip_prefix("title: ")).unwrap_or_default()
    }
}

macro_rules! service {
    ($name:literal) => {
        ($name, include_str!(concat!("../../../static/services/", $name, ".yaml")))
    };
}

/// Services that a form can add to a scenario, by name. Each lacks only its key.
pub const STOCK_SERVICES: [(&str, &str); 5] = [
    service!("watch-outgoing"),
    service!("watch-incoming"),
    service!("prepaid"),
    service!("allow"),
    service!("refuse"),
];

/// The stock service that suits a CSI: the two BCSMs have different events.
pub fn first_service(csi: &str) -> Option<&'static str> {
    match csi {
        "o-csi" | "d-csi" => Some("watch-outgoing"),
        "t-csi" | "vt-csi" => Some("watch-incoming"),
        _ => None,
    }
}
