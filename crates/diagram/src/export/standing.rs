//! A state model at a moment, which every format draws in its own way.

use std::collections::BTreeMap;

use caravan_model::{Duration, bcsm::Point};

use super::Document;
use crate::bcsm::{Badge, BcsmScene, Machines, Place, Stroke, bcsm_of, places, strokes};

#[derive(Clone, Copy, PartialEq)]
pub enum Visit {
    Never,
    Past,
    Current,
}

pub struct Stop {
    pub place: Place,
    pub visit: Visit,
    pub badges: Vec<Badge>,
}

impl Stop {
    pub fn is_dp(&self) -> bool {
        matches!(self.place.point, Point::Dp(_))
    }

    /// Its badges as one phrase.
    pub fn arming(&self) -> Option<String> {
        let words: Vec<_> = self.badges.iter().rev().map(|it| &*it.words).collect();
        (!words.is_empty()).then(|| words.join(", "))
    }
}

pub struct Standing<'a> {
    pub scene: &'a BcsmScene<'a>,
    pub now: Duration,
    pub stops: Vec<Stop>,
    pub strokes: Vec<Stroke>,
}

impl<'a> Standing<'a> {
    pub fn new(document: &Document, scene: &'a BcsmScene<'a>) -> Self {
        let bcsm = scene.latest.case.bcsm();
        let stops = places(bcsm).into_iter().map(|place| {
            let visit = match scene.path.iter().rev().position(|it| it.1 == place.point) {
                None => Visit::Never,
                Some(0) => Visit::Current,
                Some(_) => Visit::Past,
            };
            Stop { place, visit, badges: scene.badges(place) }
        });
        let now = document.now.or(document.records.last().map(|it| it.at)).unwrap_or_default();
        Self { scene, now, stops: stops.collect(), strokes: strokes(bcsm, &scene.path) }
    }

    /// Such as "O-BCSM (MO) in msc-alice for alice, at 00:04".
    pub fn caption(&self) -> String {
        format!("{}, at {}", self.scene.whereabouts(), self.now.timestamp())
    }

    /// Such as "gsmSSF: Monitoring. Relationship: control."
    pub fn control(&self) -> String {
        let states: Vec<_> = self.scene.ssfs.iter().map(|it| it.2.name()).collect();
        let states = if states.is_empty() { "Idle".into() } else { states.join(", ") };
        let kinds: Vec<_> = self.scene.relationships.iter().map(|it| it.1.to_string()).collect();
        let kinds = if kinds.is_empty() { "none".into() } else { kinds.join(", ") };
        format!("{}: {states}. Relationship: {kinds}.", self.scene.ssf_name())
    }

    /// Each stroke with the numbers of its ends among the stops. In their order, the successful call
    /// comes first, which keeps it straight in an automatic layout.
    pub fn links(&self) -> impl Iterator<Item = (usize, usize, &Stroke)> {
        let number = |point| self.stops.iter().position(|it| it.place.point == point);
        let links =
            self.strokes.iter().filter_map(|it| Some((number(it.from)?, number(it.to)?, it)));
        let mut links: Vec<_> = links.collect();
        links.sort_by_key(|it| (it.0, it.1));
        links.into_iter()
    }
}

impl<'a> Document<'a> {
    /// The state models of every call so far, in the order of their numbers.
    pub fn bcsms(&self) -> Vec<BcsmScene<'a>> {
        let mut calls: BTreeMap<_, Machines> = BTreeMap::new();
        let mut homes = BTreeMap::new();
        for (index, record) in self.records.iter().enumerate() {
            // A BCSM stays with the call in which it began.
            if let Some(bcsm) = bcsm_of(&record.body) {
                let home = *homes.entry(bcsm).or_insert(record.call);
                calls.entry(home).or_default().follow(self.records, index);
            }
        }
        let mut all: Vec<_> = calls.into_values().flat_map(|it| it.scenes(self.records)).collect();
        all.sort_by_key(|it| it.latest.bcsm);
        all
    }
}
