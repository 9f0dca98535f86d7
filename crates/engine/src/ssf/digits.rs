//! Collecting DTMF for the mid-call DPs (Mid Call Control Info, TS 23.078 4.6.2.19.2).

use caravan_model::{
    Clause, Keys,
    message::{cap::MidCallControlInfo, report::EventSpecificInformation},
    record::TimerName,
};

use super::Ssf;
use crate::net::{Net, Timer};

const CLAUSE: Clause = "TS 23.078 4.6.2.19";

#[derive(Clone, Debug, Default)]
pub struct Collector {
    /// The input from its start digits on, or as much of those as has come.
    keys: String,
    pub timer: Option<Timer>,
}

fn text(keys: &Option<Keys>) -> &str {
    keys.as_ref().map_or("", Keys::as_str)
}

impl Collector {
    pub fn reset(&mut self, net: &mut Net) {
        self.keys.clear();
        net.stop(&mut self.timer);
    }

    fn push(
        &mut self,
        net: &mut Net,
        info: &MidCallControlInfo,
        key: char,
    ) -> Option<EventSpecificInformation> {
        let start = text(&info.start_digit);
        self.keys.push(key);
        while !self.keys.is_empty()
            && !self.keys.starts_with(start)
            && !start.starts_with(&self.keys)
        {
            self.keys.remove(0);
        }
        let after_start = self.keys.strip_prefix(start);
        let ends_with = |keys| matches!(after_start, Some(it) if !text(keys).is_empty() && it.ends_with(text(keys)));
        let full = self.keys.len() >= info.maximum_number_of_digits.into();
        if self.keys.is_empty() {
            net.explain(format!("Key {key} is ignored: collection starts with {start}"), CLAUSE);
            self.reset(net);
        } else if ends_with(&info.cancel_digit) {
            net.explain("The cancel digit erases the input", CLAUSE);
            self.reset(net);
        } else if ends_with(&info.end_of_reply_digit) || (full && after_start.is_some()) {
            return Some(self.complete(net, info.minimum_number_of_digits));
        } else {
            net.explain(format!("Collected so far: {}", self.keys), CLAUSE);
            net.restart(&mut self.timer, TimerName::InterDigit, info.inter_digit_timeout);
        }
        None
    }

    /// TS 23.078 4.6.1.6.2: which element carries the keys depends on their number alone.
    fn complete(&mut self, net: &mut Net, minimum: u8) -> EventSpecificInformation {
        let keys = Some(self.keys.chars().collect());
        let mut detail = EventSpecificInformation::default();
        match self.keys.len() >= minimum.into() {
            true => detail.dtmf_digits_completed = keys,
            false => detail.dtmf_digits_time_out = keys,
        }
        self.reset(net);
        detail
    }
}

impl Ssf {
    pub fn wants_keys(&self) -> bool {
        self.edps.iter().any(|edp| edp.dp.is_mid_call())
    }

    /// Returns the mid-call event once the key completes one.
    pub fn collect(&mut self, net: &mut Net, key: char) -> Option<EventSpecificInformation> {
        match &self.edps.iter().find(|edp| edp.dp.is_mid_call())?.mid_call {
            Some(info) => self.digits.push(net, info, key),
            None => {
                self.digits.keys.push(key);
                Some(self.digits.complete(net, 1))
            }
        }
    }

    pub(super) fn digits_timed_out(&mut self, net: &mut Net) -> Option<EventSpecificInformation> {
        let info = self.edps.iter().find_map(|edp| edp.mid_call.as_ref())?;
        if !self.digits.keys.starts_with(text(&info.start_digit)) {
            net.explain("The start digits were not completed, so collection starts afresh", CLAUSE);
            self.digits.reset(net);
            return None;
        }
        Some(self.digits.complete(net, info.minimum_number_of_digits))
    }
}
