//! The subscribers and lines of a replay.

use caravan_model::{
    Nature, Number,
    bcsm::{CallCase, Dp},
    csi::CsiKind,
    network::Plmn,
};
use serde_json::{Value, json};

use super::{SERVICE, values::Values};
use crate::{explain::origin, part::Part};

const NAMES: [&str; 6] = ["alice", "bob", "carol", "dave", "erin", "frank"];
pub const CALLER: usize = 0;

pub fn name(party: usize) -> String {
    NAMES.get(party).map_or_else(|| format!("party{}", party + 1), |name| (*name).into())
}

fn routable(number: &Number) -> Number {
    Plmn::default().plan().routable(number)
}

/// All but the served party are fixed lines, which add no signalling.
#[derive(Default)]
pub struct Cast {
    numbers: Vec<Number>,
    /// The party whose CSI triggers.
    pub served: usize,
    /// Her section of the scenario, and her entry in it.
    entry: Option<(&'static str, Value)>,
}

/// The call that an Initial DP speaks of.
pub struct Call {
    pub case: CallCase,
    pub dp: Dp,
    /// What the caller dials, and where the call would go if nothing changed it.
    pub dialled: Number,
    pub destination: Number,
}

impl Cast {
    pub fn party(&mut self, number: &Number) -> usize {
        let known = self.numbers.iter().position(|it| routable(it) == routable(number));
        known.unwrap_or_else(|| {
            self.numbers.push(number.clone());
            self.numbers.len() - 1
        })
    }

    pub fn set_up(&mut self, initial_dp: &Part, values: &mut Values) -> Call {
        let dp = initial_dp.dp().unwrap_or(Dp::CollectedInfo);
        let (case, csi) = origin(initial_dp, dp);
        let mut number = |keys: &[&str], stand_in, is_mobile: bool| {
            let number =
                values.number(keys.iter().find_map(|key| initial_dp.text(key)).unwrap_or(stand_in));
            // A subscriber's number must have an international form.
            match is_mobile && routable(&number).nature() != Nature::International {
                true => Number::international(number.digits()),
                false => number,
            }
        };
        let caller = number(&["callingPartyNumber"], "+447700900991", case == CallCase::Mo);
        let is_terminating = matches!(case, CallCase::Mt | CallCase::Vt);
        let destination =
            number(&["calledPartyBCDNumber", "calledPartyNumber"], "+447700900992", is_terminating);
        let dialled = match case {
            CallCase::Mf => number(&["redirectingPartyID"], "+447700900993", true),
            _ => destination.clone(),
        };
        self.party(&caller);
        let own = if matches!(case, CallCase::Mo | CallCase::To) { &caller } else { &dialled };
        self.served = self.party(own);
        let (section, key) =
            if case == CallCase::To { ("lines", "number") } else { ("subscribers", "msisdn") };
        let trigger = match dp {
            _ if csi == CsiKind::D => {
                json!({"numbers": [{"number": destination, "service": SERVICE}]})
            }
            Dp::RouteSelectFailure | Dp::TBusy | Dp::TNoAnswer if csi != CsiKind::To => {
                json!({dp.event_type().to_string(): SERVICE})
            }
            _ => SERVICE.into(),
        };
        let mut entry = json!({key: own, csi.to_string().to_lowercase(): trigger});
        if case == CallCase::Mf {
            entry["forward"] = json!({"unconditional": destination});
        }
        self.entry = Some((section, entry));
        Call { case, dp, dialled, destination }
    }

    pub fn write(&self, document: &mut Value) {
        for (party, number) in self.numbers.iter().enumerate() {
            match self.entry.as_ref().filter(|_| party == self.served) {
                Some((section, entry)) => document[section][name(party)] = entry.clone(),
                None => document["lines"][name(party)] = json!(number),
            }
        }
    }
}
