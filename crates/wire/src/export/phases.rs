//! The phase of each CAP dialogue. No record states it, but the CSI that the switch was given does.

use std::collections::BTreeMap;

use caravan_model::{Name, record::Flow};
use serde_json::Value;

use crate::syntax::Args;

#[derive(Default)]
pub struct Phases {
    /// By switch, service key and DP.
    provisioned: BTreeMap<(Name, u64, String), u8>,
}

fn trigger(node: &Name, key: Option<&Value>, dp: Option<&Value>) -> Option<(Name, u64, String)> {
    Some((node.clone(), key?.as_u64()?, dp?.as_str()?.into()))
}

impl Phases {
    pub fn learn(&mut self, flow: &Flow, args: &Args) {
        for csi in args.values() {
            let Some(phase) = csi["camelCapabilityHandling"].as_u64() else { continue };
            let tdps = csi["tdpList"].as_array().into_iter().flatten();
            let triggers = tdps.filter_map(|it| {
                trigger(&flow.to, it.get("serviceKey"), it.get("triggerDetectionPoint"))
            });
            self.provisioned.extend(triggers.map(|trigger| (trigger, phase as u8)));
        }
    }

    /// A network's own CSIs never travel. They are of phase 3 unless the Initial DP shows phase 4.
    pub fn of(&self, opening: &Flow, args: &Args) -> u8 {
        let dp = args.get("eventTypeBCSM").or(args.get("eventTypeSMS"));
        let trigger = trigger(&opening.from, args.get("serviceKey"), dp);
        let provisioned = trigger.and_then(|it| self.provisioned.get(&it).copied());
        match opening.message.name() {
            "initialDP" if args.contains_key("offeredCamel4Functionalities") => 4,
            "initialDP" => provisioned.unwrap_or(3),
            "initialDPSMS" => provisioned.unwrap_or(4),
            "initialDPGPRS" => 3,
            _ => 4,
        }
    }
}
