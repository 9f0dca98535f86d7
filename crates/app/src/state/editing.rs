//! Every change that the page makes to the scenario's text.

use caravan_model::{
    Name,
    record::Body,
    step::{Action, PartyState},
};
use caravan_scenario::{
    Diagnostic, Scenario,
    edit::{self, Sequel},
    expecting, guide,
    link::Cursor,
};
use serde_json::{Value, json};

use super::{Aim, Document, Drawer, Notice, Question, State, script::Branch};
use crate::examples::STOCK_SERVICES;

/// How many expectations acting in the past may take out. Each means reading the text again.
const MOST_WITHDRAWN: usize = 100;

impl State {
    /// Reruns with a new text. A cursor at the end stays at the end, and any other returns to its
    /// place even if a half-typed value has cut the run short in between.
    pub(super) fn rewrite(&mut self, text: String) {
        let ahead = self.is_at_end().then(|| self.cursor.now - self.trace.end);
        let ahead = ahead.filter(|_| !matches!(self.aim, Some(Aim::At(_))));
        let (cursor, ahead) = self.anchor.unwrap_or((self.destination(), ahead));
        self.load(text);
        self.head_for(ahead.map_or(Aim::At(cursor), Aim::End));
        (self.anchor, self.own) = (Some((cursor, ahead)), true);
    }

    fn or_report<T>(&mut self, outcome: Result<T, Diagnostic>) -> Option<T> {
        let report = |it: Diagnostic| {
            let words = format!("That is not possible: {}. {}", it.message, it.help);
            (self.notice, self.playing) = (Some(Notice::Problem(words)), false);
        };
        outcome.map_err(report).ok()
    }

    pub(super) fn rewrite_or_report(&mut self, text: Result<String, Diagnostic>) {
        if let Some(text) = self.or_report(text) {
            self.rewrite(text);
        }
    }

    pub(super) fn edit(&mut self, path: &[String], value: &Value) {
        let path: Vec<&str> = path.iter().map(String::as_str).collect();
        let steps = self.document.steps().filter(|_| path == ["steps"]);
        let steps: Option<Value> = steps.map(|it| it.iter().cloned().collect());
        let old = steps.as_ref().or(self.document.at(&path));
        let leaf = old.and_then(|old| changed_leaf(old, value));
        self.undoably(leaf.map(|leaf| format!("{}{leaf}", path.join("/"))), |it| {
            it.rewrite_or_report(edit::update(&it.document.text, &path, value));
            // A form offers the stock services as if the scenario had them.
            if let Some((name, rules)) = it.missing_stock_service() {
                it.add_service(name, Some(rules));
            }
        });
    }

    fn missing_stock_service(&self) -> Option<(&'static str, &'static str)> {
        let message = &self.document.mistake.as_ref()?.diagnostic.message;
        STOCK_SERVICES.into_iter().find(|(name, _)| *message == format!("unknown service `{name}`"))
    }

    pub(super) fn add_service(&mut self, name: &str, rules: Option<&str>) {
        let services = &self.trace.network.services;
        let key = (1..).find(|key| services.iter().all(|it| it.key.0 != *key)).unwrap_or_default();
        let body = format!("key: {key}\n{}", rules.unwrap_or_default());
        self.rewrite_or_report(edit::set_yaml(&self.document.text, &["services", name], &body));
    }

    pub(super) fn expect(&mut self, record: usize) {
        let Some(item) = self.trace.records.get(record).map(expecting) else { return };
        let focus = self.focus;
        self.rewrite_or_report(edit::push(&self.document.text, &["expect"], &item));
        (self.focus, self.view.drawer) = (focus, Some(Drawer::Expectations));
    }

    /// A switch may exist only because a step that is dropped moved someone to it.
    fn may_lose_switch(&self, branch: &Branch) -> bool {
        branch.dropped > 0 && !self.trace.network.switches.is_empty()
    }

    /// The steps that have happened at the cursor and then a party's action or another step, if
    /// that can be written without reading the whole text.
    fn sequel(&self, act: Option<(&Name, &Action)>, step: Option<&Value>) -> Option<Sequel> {
        let (document, branch) = (&self.document, self.trace.branch(self.cursor));
        let list = document.list.as_ref().filter(|_| !self.may_lose_switch(&branch))?;
        list.continued(&document.text, branch.kept, branch.wait, act, step)
    }

    /// The text with the steps that have happened at the cursor, and then a party's action.
    pub fn text_until_cursor(&self, act: Option<(&Name, &Action)>) -> Result<String, Diagnostic> {
        if let Some(sequel) = self.sequel(act, None) {
            return Ok(sequel.text);
        }
        let branch = self.trace.branch(self.cursor);
        let mut text = edit::continue_steps(&self.document.text, branch.kept, branch.wait, act)?;
        // An expectation or a note may name a switch that only a dropped step moved to.
        for _ in (0..MOST_WITHDRAWN).filter(|_| self.may_lose_switch(&branch)) {
            let Err(diagnostic) = Scenario::parse(&text) else { break };
            match &edit::path_at(&text, diagnostic.span.start)[..] {
                [list, item, ..] if list == "expect" || list == "notes" => {
                    text = edit::update(&text, &[list, item], &Value::Null)?;
                }
                _ => break,
            }
        }
        Ok(text)
    }

    /// Writes in what has happened at the cursor, and then an action or another step. The run goes
    /// on if it is at its end, and else starts again.
    fn go_on(
        &mut self,
        act: Option<(&Name, &Action)>,
        step: Option<&Value>,
    ) -> Result<(), Diagnostic> {
        let kept = self.trace.branch(self.cursor).kept;
        if let Some(sequel) = self.sequel(act, step) {
            let (document, steps) = self.document.continued(kept, sequel);
            match self.trace.continued(kept, steps) {
                Some(trace) => self.extend(document, trace),
                None => self.load(document.text.to_string()),
            }
            return Ok(());
        }
        let mut text = self.text_until_cursor(act)?;
        if let Some(step) = step {
            text = edit::push(&text, &["steps"], step)?;
        }
        match Document::new(text) {
            (Document { mistake: Some(mistake), .. }, _) => return Err(mistake.diagnostic),
            read => self.start(read),
        }
        Ok(())
    }

    /// Writes the time that has passed beyond the last step into the text.
    pub(super) fn catch_up(&mut self) {
        let outcome = self.go_on(None, None);
        self.or_report(outcome);
    }

    /// Goes on from the cursor with a new step.
    fn fork(&mut self, act: Option<(&Name, &Action)>, step: Option<&Value>) {
        let (dropped, before) = (self.trace.branch(self.cursor).dropped, self.trace.clone());
        let outcome = self.go_on(act, step);
        let Some(()) = self.or_report(outcome) else { return };
        self.head_for(Aim::LastStep);
        self.notice = (dropped > 0).then_some(Notice::Forked(dropped, before));
        (self.playing, self.own, self.waived) = (true, true, None);
    }

    pub(super) fn take_step(&mut self, step: &Value) {
        let from = self.cursor;
        self.fork(None, Some(step));
        if self.trace.last_step().is_none() {
            self.head_for(Aim::At(from));
        }
    }

    pub(super) fn let_ring(&mut self, party: &Name) {
        /// Other timers may expire first, but no scenario needs more.
        const MOST_TIMERS: usize = 50;
        let (from, before) = (self.cursor, self.trace.clone());
        let dropped = before.branch(from).dropped;
        self.catch_up();
        for _ in 0..MOST_TIMERS {
            let rings = self.trace.party(party, usize::MAX).noticed.state == PartyState::Ringing;
            let Some(now) = self.trace.next_expiry.filter(|_| rings && self.trace.is_whole())
            else {
                break;
            };
            self.cursor = Cursor { shown: self.trace.records.len(), now };
            self.catch_up();
        }
        self.head_for(Aim::At(from));
        self.notice = (dropped > 0).then_some(Notice::Forked(dropped, before));
        (self.playing, self.own) = (true, true);
    }

    pub(super) fn act(&mut self, party: &Name, action: &Action) {
        let before = self.clone();
        self.fork(Some((party, action)), None);
        if self.document == before.document || !self.trace.is_whole() {
            return;
        }
        if !self.trace.ends_with_action() {
            // The animation was still catching up with a step that makes this one impossible.
            let now = self.trace.end;
            *self = before;
            return self.place(self.trace.settled(self.cursor, now));
        }
        // `busy` is about later calls, but whoever presses it also means the one that is arriving.
        if *action == Action::Busy
            && self.trace.party(party, usize::MAX).noticed.state == PartyState::Ringing
        {
            let notice = self.notice.take();
            self.act(party, &Action::Reject);
            self.notice = notice;
        }
    }

    pub(super) fn make_rule(&mut self, question: &Question, send: Value) {
        let Some(Body::Flow(flow)) = self.trace.records.get(question.arrival).map(|it| &it.body)
        else {
            return;
        };
        let (service, when) = (&*question.service, guide::when(&flow.message));
        let rule = json!({"when": when, "send": send});
        let add = |text: &str| edit::push(text, &["services", service, "rules"], &rule);
        let words = if question.manual {
            self.take_step(&json!({service: {"send": send}}));
            if let Some(text) = self.or_report(add(&self.document.text)) {
                self.load(text);
            }
            format!(
                "Sent, and kept as the last rule of {service}. Rules run once it is not manual."
            )
        } else {
            let Some(text) = self.or_report(add(&self.document.text)) else { return };
            self.load(text);
            self.head_for(Aim::At(self.cursor));
            (self.playing, self.own, self.waived) = (true, true, None);
            format!("{service} now answers every {when} in this way.")
        };
        self.notice.get_or_insert(Notice::Information(words));
    }
}

/// The path of the one text that differs, if nothing else does: a field that is being typed in.
fn changed_leaf(old: &Value, new: &Value) -> Option<String> {
    let pairs: Vec<(String, _, _)> = match (old, new) {
        (Value::String(_), Value::String(_)) => return Some(String::new()),
        (Value::Object(old), Value::Object(new)) if old.keys().eq(new.keys()) => {
            old.iter().zip(new.values()).map(|((key, a), b)| (key.clone(), a, b)).collect()
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            old.iter().zip(new).enumerate().map(|(at, (a, b))| (at.to_string(), a, b)).collect()
        }
        _ => return None,
    };
    let mut changed = pairs.into_iter().filter(|(_, a, b)| a != b);
    let (key, old, new) = changed.next().filter(|_| changed.next().is_none())?;
    Some(format!("/{key}{}", changed_leaf(old, new)?))
}
