//! Collecting DTMF for the mid-call DPs (Mid Call Control Info, TS 23.078 4.6.2.19.2).

use caravan_model::{
    Clause, Keys,
    message::{cap::MidCallControlInfo, report::EventSpecificInformation},
    record::TimerName,
};

use super::{Expiry, Ssf};
use crate::{
    digits::{Effect, Grammar, Reply},
    net::{Net, Timer},
};

const CLAUSE: Clause = "TS 23.078 4.6.2.19";

#[derive(Clone, Debug, Default, Hash)]
pub struct Collector {
    reply: Reply,
    timer: Option<Timer>,
}

pub fn grammar(info: &MidCallControlInfo) -> Grammar<'_> {
    Grammar {
        least: info.minimum_number_of_digits,
        most: info.maximum_number_of_digits,
        start: &info.start_digit,
        end: &info.end_of_reply_digit,
        cancel: &info.cancel_digit,
    }
}

/// TS 23.078 4.6.1.6.2: which element carries the keys depends on their number alone.
fn detail(keys: Result<Keys, Keys>) -> Box<EventSpecificInformation> {
    Box::new(EventSpecificInformation {
        dtmf_digits_completed: keys.clone().ok(),
        dtmf_digits_time_out: keys.err(),
        ..EventSpecificInformation::default()
    })
}

impl Collector {
    pub fn reset(&mut self, net: &mut Net) {
        self.reply = Reply::default();
        net.stop(&mut self.timer);
    }

    fn push(
        &mut self,
        net: &mut Net,
        info: &MidCallControlInfo,
        key: char,
    ) -> Option<Box<EventSpecificInformation>> {
        let effect = self.reply.push(grammar(info), key);
        let reason = match effect {
            Effect::Ended => {
                net.stop(&mut self.timer);
                return Some(detail(self.reply.take(info.minimum_number_of_digits)));
            }
            Effect::Ignored => {
                let start = info.start_digit.clone().unwrap_or_default();
                format!("Key {key} is ignored: collection starts with {start}")
            }
            Effect::Cancelled => "The cancel digit erases the input".into(),
            Effect::Added => format!("Collected so far: {}", self.reply.so_far()),
        };
        net.explain(reason, CLAUSE);
        match effect {
            Effect::Added => {
                net.restart(&mut self.timer, TimerName::InterDigit, info.inter_digit_timeout)
            }
            _ => self.reset(net),
        }
        None
    }
}

impl Ssf {
    pub fn wants_keys(&self) -> bool {
        self.edps.iter().any(|edp| edp.dp.is_mid_call())
    }

    /// Returns the mid-call event once the key completes one.
    pub fn collect(&mut self, net: &mut Net, key: char) -> Option<Box<EventSpecificInformation>> {
        match &self.edps.iter().find(|edp| edp.dp.is_mid_call())?.event.mid_call_control_info {
            Some(info) => self.digits.push(net, info, key),
            None => Some(detail(Ok([key].into_iter().collect()))),
        }
    }

    pub(super) fn expire_digits(&mut self, net: &mut Net, timer: Timer) -> Option<Expiry> {
        let edp = self.edps.iter().find(|edp| edp.dp.is_mid_call())?;
        let info = edp
            .event
            .mid_call_control_info
            .as_ref()
            .filter(|_| timer.claim(&mut self.digits.timer))?;
        if self.digits.reply.has_started(grammar(info)) {
            return Some(Expiry::MidCall(
                edp.leg,
                detail(self.digits.reply.take(info.minimum_number_of_digits)),
            ));
        }
        net.explain("The start digits were not completed, so collection starts afresh", CLAUSE);
        self.digits.reset(net);
        Some(Expiry::Handled)
    }
}
