//! What every kind of SSF has: a state with its Tssf, EDPs that are reported, and a relationship
//! that follows from both (TS 23.078 4.2.2).

use caravan_model::{
    DialogueId, Duration, LegId,
    bcsm::{Arming, Dp},
    csi::CsiKind,
    message::{cap::MonitorMode, report::MessageType},
    record::{Entered, Relationship, SsfState, Subject, TimerName},
};

use crate::{
    calendar::{DAY, SECOND},
    cap::{Outcome, RELATIONSHIP_RULES, within},
    net::{Net, Site, Timer},
};

pub const KEEPS_CONTROL: &str = "An EDP-R is armed, so the gsmSCF keeps control";
pub const ONLY_HEARS: &str = "No EDP-R is armed, so the gsmSCF only hears reports";
pub const NOTHING_LEFT: &str = "Nothing is armed or pending, so the relationship ends";

#[derive(Clone, Debug, Hash)]
pub struct Machine {
    pub site: Option<Site>,
    pub state: SsfState,
    /// The value that Tssf restarts with in this state.
    pub patience: Duration,
    /// The next [`Self::enter`] starts Tssf afresh.
    pub is_stale: bool,
    tssf: Option<Timer>,
}

impl Machine {
    pub fn new(site: Option<Site>) -> Self {
        Self { site, state: SsfState::Idle, patience: Duration::ZERO, is_stale: false, tssf: None }
    }

    pub fn reset_timer(&mut self, value: Duration) -> Outcome {
        check_timer_value(value)?;
        self.patience = value;
        Ok(())
    }

    /// The one place where an SSF's state changes.
    pub fn enter(
        &mut self,
        net: &mut Net,
        kind: fn(SsfState) -> Entered,
        (state, why): (SsfState, &'static str),
        dialogue: DialogueId,
    ) {
        let has_changed = std::mem::replace(&mut self.state, state) != state;
        if has_changed {
            let interacts = state != SsfState::WaitingForInstructions;
            self.patience =
                if interacts { net.plmn().tssf_user_interaction } else { net.plmn().tssf };
        }
        if !state.is_waiting() {
            net.stop(&mut self.tssf);
        } else if has_changed || self.is_stale {
            net.restart(&mut self.tssf, TimerName::Tssf, self.patience);
        }
        self.is_stale = false;
        if has_changed {
            net.state(kind(state), Some(dialogue), why, RELATIONSHIP_RULES);
        }
    }

    pub fn expires(&mut self, timer: Timer) -> bool {
        timer.claim(&mut self.tssf)
    }
}

pub fn relate(
    net: &mut Net,
    current: &mut Relationship,
    csi: Option<CsiKind>,
    (relationship, why): (Relationship, &'static str),
) {
    if std::mem::replace(current, relationship) != relationship {
        net.decide(Subject::Relationship { csi, relationship }, why, RELATIONSHIP_RULES);
    }
}

pub fn arming_for(mode: MonitorMode) -> Arming {
    match mode {
        MonitorMode::Interrupted => Arming::EdpR,
        MonitorMode::NotifyAndContinue => Arming::EdpN,
        MonitorMode::Transparent => Arming::Disarmed,
    }
}

/// Says that an armed EDP is met, and how it is reported. `what` is what may be suspended.
pub fn announce(
    net: &mut Net,
    (dp, leg): (Dp, LegId),
    reported: Arming,
    what: &str,
) -> MessageType {
    let (reason, message_type) = match reported {
        Arming::EdpR => (
            [dp.name(), " is armed as an EDP-R, so ", what, " waits for the gsmSCF"].concat(),
            MessageType::Request,
        ),
        _ => (
            [dp.name(), " is armed as an EDP-N, so the gsmSCF is told and ", what, " goes on"]
                .concat(),
            MessageType::Notification,
        ),
    };
    net.decide(Subject::Event { dp, leg, reported }, reason, RELATIONSHIP_RULES);
    message_type
}

pub fn check_timer_value(value: Duration) -> Outcome {
    within("timervalue", value, SECOND..=DAY)
}
