//! What the person notices.

use caravan_model::{
    Cause,
    message::cap::{Burst, ChargeAdvice},
    record::{Advice, Body, Party, SecondCall, Sound},
    step::PartyState,
};

use super::Telephone;
use crate::{
    directory::NodeId,
    net::{Net, Timer},
    srf::Heard,
};

#[derive(Clone, Debug, Default, Hash)]
pub struct Senses {
    /// The bursts that are left, and whether one is sounding.
    beeps: Option<(Burst, bool)>,
    timer: Option<Timer>,
    /// How the last call ended, until that is recorded.
    ending: (Option<Cause>, Option<Advice>),
    /// What the trace last said of her own telephone, and of the speech path.
    noticed: Party,
    heard: Option<Heard>,
}

impl Senses {
    pub fn end_call(&mut self, net: &mut Net, cause: Option<Cause>, advice: Option<Advice>) {
        net.stop(&mut self.timer);
        self.beeps = None;
        let total = advice.map(|advice| Advice {
            milliunits: advice.meter(net.now),
            since: net.now,
            tariff: ChargeAdvice::default(),
        });
        self.ending = (cause, total);
    }
}

impl Telephone {
    pub fn state(&self) -> PartyState {
        match self.foreground() {
            None => PartyState::Idle,
            Some(it) if it.holding || (it.held_by_other && !self.joined) => PartyState::Held,
            Some(it) => it.stage,
        }
    }

    pub fn hear_beeps(&mut self, net: &mut Net, bursts: Burst) {
        net.stop(&mut self.senses.timer);
        self.senses.beeps = Some((bursts, true));
        self.senses.timer = Some(net.delay(bursts.length()));
    }

    pub fn expire(&mut self, net: &mut Net, timer: Timer) {
        match self.senses.beeps.take_if(|_| timer.claim(&mut self.senses.timer)) {
            Some((bursts, false)) => self.hear_beeps(net, bursts),
            Some((mut bursts, true)) if bursts.number_of_bursts > 1 => {
                bursts.number_of_bursts -= 1;
                self.senses.beeps = Some((bursts, false));
                self.senses.timer = Some(net.delay(bursts.burst_interval));
            }
            _ => {}
        }
    }

    /// All that her telephone shows and sounds by itself.
    pub(super) fn perceived(&self) -> Party {
        let mut party = Party::default();
        self.describe_call(&mut party);
        self.screen.describe(&mut party);
        self.packet.describe(&mut party);
        party
    }

    fn describe_call(&self, party: &mut Party) {
        let Some(call) = self.foreground() else { return };
        let other = self.connections.iter().find(|it| it.circuit != call.circuit);
        let beeps = self.senses.beeps.filter(|(_, sounding)| *sounding).map(|_| Sound::Tone);
        party.state = self.state();
        party.hears = beeps.or(call.ringback.then_some(Sound::Ringback));
        (party.identity, party.withheld) = (call.identity.clone(), call.withheld);
        party.alerting_pattern = call.alerting_pattern.clone();
        (party.holding, party.advice) = (call.holding, call.advice);
        party.second = other.map(|other| match other.stage {
            PartyState::Ringing => SecondCall::Waiting,
            _ if self.joined => SecondCall::Joined,
            _ => SecondCall::Held,
        });
    }

    pub fn has_news(&self) -> bool {
        self.senses.noticed != self.perceived()
    }

    /// Records what she notices, if it has changed.
    pub fn notice(&mut self, net: &mut Net, with: Vec<NodeId>, heard: Option<Heard>) {
        let mut party = self.perceived();
        if party == self.senses.noticed && self.with == with && self.senses.heard == heard {
            return;
        }
        self.screen.news = None;
        (self.senses.noticed, self.senses.heard, self.with) =
            (self.perceived(), heard.clone(), with);
        party.party = net.me().name.clone();
        party.with = self.with.iter().map(|it| net.directory.entry(*it).name.clone()).collect();
        party.with.sort();
        if let Some(heard) = heard.filter(|_| party.hears != Some(Sound::Tone)) {
            (party.hears, party.says, party.tone) = (Some(heard.sound), heard.words, heard.tone);
        }
        let (cause, total) = std::mem::take(&mut self.senses.ending);
        (party.cause, party.advice) = (cause, party.advice.or(total));
        net.record(Body::Party(party.into()));
    }
}
