//! The steps of a replay: what people do to make the switch report what it did.

use std::collections::BTreeMap;

use caravan_model::{
    Cause, Duration, Number,
    bcsm::{Bcsm, Dp},
    network::Plmn,
};
use serde_json::{Value, json};

use super::{
    cast::{CALLER, Call, Cast, name},
    values::Values,
};
use crate::part::Part;

const NO_CIRCUIT: u64 = 34;

/// The party on a leg other than the first.
struct Leg {
    party: usize,
    routed: Duration,
    answered: bool,
}

#[derive(Default)]
pub struct People {
    cast: Cast,
    legs: BTreeMap<u64, Leg>,
    /// Where the call goes if the service lets it.
    dialled: Option<Number>,
    /// The number would be an emergency call in the simulator, which no service sees.
    dials_emergency: bool,
    bcsm: Option<Bcsm>,
    steps: Vec<(Duration, Value)>,
    /// How long a call rang until the network gave up.
    no_answer: Option<Duration>,
    has_ring_timer: bool,
    /// The service or the switch ends the call, so nobody need hang up.
    is_ending: bool,
    /// The step in which the caller hangs up only because nothing else explains a final report.
    unexplained_end: Option<usize>,
    /// The grant, if the call is released when that is used up, and the talk time before it.
    final_grant: Option<Duration>,
    talked: Duration,
    /// How long each announcement took.
    lengths: BTreeMap<u64, Duration>,
    playing: Option<(u64, Duration)>,
}

impl People {
    pub fn new(opening: &Part, values: &mut Values) -> Self {
        let mut people = Self::default();
        if opening.invokes("initialDP") {
            let Call { case, dp, dialled, destination } = people.cast.set_up(opening, values);
            people.bcsm = Some(case.bcsm());
            people.dials_emergency = Plmn::default().emergency.contains(&dialled);
            people.act(Duration::ZERO, CALLER, json!({"dial": dialled}));
            if dp.is_failure() {
                let party = people.cast.party(&destination);
                people.fail(party, dp, opening.count("cause"));
            } else {
                people.dialled = Some(destination);
            }
        }
        people
    }

    pub fn step(&mut self, at: Duration, step: Value) {
        self.steps.push((at, step));
    }

    fn act(&mut self, at: Duration, party: usize, action: Value) {
        self.step(at, json!({name(party): action}));
    }

    /// A failure without ringing is arranged before the call is made.
    fn fail(&mut self, party: usize, dp: Dp, captured: Option<u64>) {
        let bcsm = self.bcsm.unwrap_or(Bcsm::Originating);
        let usual = [Cause::USER_BUSY.0.into(), Cause::NO_ANSWER.0.into(), NO_CIRCUIT];
        let mut causes = captured.into_iter().chain(usual);
        let cause = causes.find(|cause| Dp::for_failure(bcsm, Cause(*cause as u8)) == dp);
        self.steps.insert(
            0,
            (Duration::ZERO, json!({name(party): {"fail-with": cause.unwrap_or(NO_CIRCUIT)}})),
        );
    }

    fn route(&mut self, at: Duration, leg: u64, number: Number) {
        let party = self.cast.party(&number);
        self.legs.insert(leg, Leg { party, routed: at, answered: false });
    }

    pub fn instruct(&mut self, at: Duration, parts: &[Part], values: &mut Values) {
        for part in parts {
            let destination = part.text("destinationRoutingAddress").map(|it| values.number(it));
            match (part.name, destination) {
                ("connect", Some(number)) => {
                    (self.dialled, self.is_ending) = (None, false);
                    self.route(at, part.count("legToBeConnected").unwrap_or(2), number);
                }
                ("initiateCallAttempt", Some(number)) => {
                    self.route(at, part.count("legToBeCreated").unwrap_or(3), number)
                }
                ("continue" | "continueWithArgument", _) => {
                    if let Some(number) = self.dialled.take() {
                        self.route(at, 2, number);
                    }
                    let resumed = part.count("legID").and_then(|leg| self.legs.get_mut(&leg));
                    resumed.into_iter().filter(|leg| !leg.answered).for_each(|leg| leg.routed = at);
                }
                ("releaseCall" | "disconnectLeg", _) => self.is_ending = true,
                ("applyCharging", _) => {
                    self.final_grant = part
                        .time("maxCallPeriodDuration")
                        .filter(|_| part.flag("releaseIfdurationExceeded"))
                }
                ("playAnnouncement", _) => {
                    self.playing = part.count("elementaryMessageID").map(|id| (id, at))
                }
                ("requestReportBCSMEvent", _) => {
                    let events =
                        part.args.get("bcsmEvents").and_then(Value::as_array).into_iter().flatten();
                    self.has_ring_timer |=
                        events.into_iter().any(|it| it.get("applicationTimer").is_some());
                }
                _ => {}
            }
        }
    }

    /// An answer that was not reported is placed by the talk time, or else at the routeing.
    fn answer(&mut self, leg: u64, at: Option<Duration>) {
        let Some(leg) = self.legs.get_mut(&leg).filter(|leg| !leg.answered) else { return };
        leg.answered = true;
        let (at, party) = (at.unwrap_or_default().max(leg.routed), leg.party);
        self.act(at, party, "answer".into());
    }

    pub fn report(&mut self, at: Duration, parts: &[Part], values: &mut Values) {
        for part in parts {
            let split = part
                .time("timeSinceTariffSwitch")
                .map(|it| it + part.time("tariffSwitchInterval").unwrap_or_default());
            let talked = part
                .time("timeIfNoTariffSwitch")
                .or(split)
                .or(part.time("callConnectedElapsedTime"));
            if let Some(talked) = talked.filter(|it| *it > Duration::ZERO) {
                self.answer(2, Some(at - talked));
            }
            let ran_out = part.flag("callLegReleasedAtTcpExpiry")
                || self
                    .final_grant
                    .zip(talked)
                    .is_some_and(|(grant, talked)| talked >= self.talked + grant);
            self.talked = talked.filter(|_| part.flag("legActive")).unwrap_or(self.talked);
            self.is_ending |= ran_out;
            if part.dp().is_some_and(Dp::is_mid_call) {
                self.answer(2, None);
            }
            if let Some(keys) = ["digitsResponse", "dTMFDigitsCompleted", "dTMFDigitsTimeOut"]
                .iter()
                .find_map(|key| values.keys(part.text(key)?))
            {
                self.act(
                    at,
                    if part.dp().is_some() { self.cast.served } else { CALLER },
                    json!({"keys": keys}),
                );
            }
            let is_over =
                part.invokes("specializedResourceReport") && !part.flag("firstAnnouncementStarted");
            if let (true, Some((id, since))) = (is_over, self.playing) {
                self.lengths.insert(id, at - since);
            }
        }
        for part in parts.iter().filter(|part| part.invokes("eventReportBCSM")) {
            match (part.dp(), part.text("calledPartyNumber")) {
                (Some(Dp::CollectedInfo), Some(number)) => self.dial_on(at, values.number(number)),
                (Some(dp), _) => self.event(at, part, dp),
                (None, _) => {}
            }
        }
        // A final report, where no event says who left.
        let is_final = |it: &Part| {
            it.invokes("callInformationReport")
                || (it.invokes("applyChargingReport") && !it.flag("legActive"))
        };
        if parts.iter().any(is_final) && !std::mem::replace(&mut self.is_ending, true) {
            self.unexplained_end = Some(self.steps.len());
            self.act(at, CALLER, "hang-up".into());
        }
    }

    /// Replaced numbers do not continue one another, so then only the time passes.
    fn dial_on(&mut self, at: Duration, whole: Number) {
        let more =
            self.dialled.as_ref().and_then(|so_far| whole.digits().strip_prefix(so_far.digits()));
        if let Some(more) = more.filter(|it| !it.is_empty()) {
            self.act(at, CALLER, json!({"keys": more}));
            self.dialled = Some(whole);
        }
    }

    fn event(&mut self, at: Duration, report: &Part, dp: Dp) {
        let number = report.count("legID").filter(|leg| dp.legs().len() > 1 || *leg > 2);
        let number = number.unwrap_or(dp.legs().first().map_or(1, |leg| leg.0.into()));
        if dp.ends_connection() {
            self.is_ending = true;
            // The event may come in a message after the reports, and explains them.
            if let Some(guess) = self.unexplained_end.take().filter(|it| it + 1 == self.steps.len())
            {
                self.steps.remove(guess);
            }
        }
        let changes_service = matches!(dp, Dp::OServiceChange | Dp::TServiceChange);
        if dp.is_answer() || dp.is_disconnect() || changes_service {
            self.answer(number.max(2), Some(at).filter(|_| dp.is_answer()));
        }
        let (party, routed) =
            self.legs.get(&number).map_or((CALLER, at), |leg| (leg.party, leg.routed));
        let cause = report.count("busyCause").or(report.count("failureCause"));
        let has_rung = at - routed >= Duration::from_secs(1);
        match dp {
            _ if dp.is_disconnect() || dp.is_abandon() => self.act(at, party, "hang-up".into()),
            _ if dp.is_no_answer() && self.has_ring_timer => {}
            _ if dp.is_no_answer() => {
                self.no_answer = Some((at - routed).max(Duration::from_secs(1)))
            }
            Dp::OBusy | Dp::TBusy
                if has_rung && cause.is_none_or(|it| it == u64::from(Cause::USER_BUSY.0)) =>
            {
                self.act(at, party, "reject".into())
            }
            _ if dp.is_failure() => self.fail(party, dp, cause),
            _ if changes_service => {
                let service = report
                    .text("ext-basicServiceCode")
                    .filter(|it| ["speech", "video"].contains(it));
                let by_callee = report.text("initiatorOfServiceChange") == Some("b-side");
                let party = self.legs.get(&2).filter(|_| by_callee).map_or(CALLER, |leg| leg.party);
                self.act(at, party, json!({"change-service": service.unwrap_or("speech")}));
            }
            _ if dp.is_change_of_position() => {
                self.act(at, self.cast.served, json!({"move": {"cell": self.steps.len() + 2}}))
            }
            _ => {}
        }
    }

    pub fn write(&self, document: &mut Value, values: &Values) {
        self.cast.write(document);
        for id in &values.announcements {
            let length =
                self.lengths.get(id).copied().unwrap_or_default().max(Duration::from_millis(100));
            document["announcements"][id.to_string()] = json!({"length": length.to_string()});
        }
        let home = &mut document["networks"]["home"];
        if let Some(time) = self.no_answer {
            home["no-answer"] = time.to_string().into();
        }
        if self.dials_emergency {
            home["emergency"] = json!([]);
        }
    }

    /// In the order of time, with the waits between them.
    pub fn steps(mut self, end: Duration) -> Value {
        self.steps.sort_by_key(|(at, _)| *at);
        let (mut steps, mut now) = (Vec::new(), Duration::ZERO);
        for (at, step) in
            self.steps.into_iter().map(|(at, step)| (at, Some(step))).chain([(end, None)])
        {
            steps.extend((at > now).then(|| json!({"wait": (at - now).to_string()})));
            steps.extend(step);
            now = at;
        }
        steps.into()
    }
}
