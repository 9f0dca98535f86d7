//! What a call has left on its state model: the way that it took, and how its DPs are armed.

use caravan_model::{
    bcsm::{Arming, Bcsm, Point, Way},
    record::Subject,
};

use super::{BcsmScene, Place, detour, edges};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Passage {
    Untaken,
    Taken,
    /// Taken, and no part of the basic call.
    Unusual,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stroke {
    pub from: Point,
    pub to: Point,
    pub passage: Passage,
    pub route: Vec<(i32, i32)>,
}

/// The basic transitions and every move of the path. Taken ones come last, to be drawn over those
/// that share their route.
pub fn strokes(bcsm: Bcsm, path: &[(usize, Point)]) -> Vec<Stroke> {
    let moves = || path.windows(2).map(|it| (it[0].1, it[1].1));
    let drawn = edges(bcsm).filter_map(|edge| {
        let (from, to) = (edge.transition.from, edge.transition.to);
        let passage = match (moves().any(|it| it == (from, to)), edge.transition.way) {
            (true, Way::Basic) => Passage::Taken,
            (true, _) => Passage::Unusual,
            (false, Way::Basic) => Passage::Untaken,
            (false, _) => return None,
        };
        Some(Stroke { from, to, passage, route: edge.route })
    });
    let mut strokes: Vec<_> = drawn.collect();
    for (from, to) in moves().filter(|(from, to)| from != to) {
        if !strokes.iter().any(|it| (it.from, it.to) == (from, to)) {
            let route = detour(bcsm, from, to);
            strokes.push(Stroke { from, to, passage: Passage::Unusual, route });
        }
    }
    strokes.sort_by_key(|it| it.passage);
    strokes
}

/// How a DP is armed, on its upper edge.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Badge {
    pub arming: Arming,
    /// A TDP that was met, and whose criteria were not.
    pub missed: bool,
    pub words: String,
    pub left: i32,
    pub top: i32,
    pub width: i32,
}

impl BcsmScene<'_> {
    /// From right to left. Legs that are armed alike share a badge.
    pub fn badges(&self, place: Place) -> Vec<Badge> {
        let Point::Dp(dp) = place.point else { return Vec::new() };
        let triggered = self.reasons.iter().rev().find_map(|it| match it.2.subject {
            Subject::Trigger { dp: at, csi: Some(_), triggered } if at == dp => Some(triggered),
            _ => None,
        });
        let mut left = place.right() + 4;
        let badges = [Arming::EdpN, Arming::EdpR, Arming::TdpR].into_iter().filter_map(|arming| {
            let armed = || self.armed.iter().filter(|it| (it.0, it.2) == (dp, arming));
            armed().next()?;
            let legs = armed().filter_map(|it| it.1).filter(|_| dp.is_disconnect());
            let legs: Vec<_> = legs.map(|it| it.to_string()).collect();
            let missed = arming == Arming::TdpR && triggered == Some(false);
            let words = match (missed, legs.is_empty()) {
                (true, _) => "no trigger".into(),
                (_, true) => arming.to_string(),
                _ => format!("{}: {arming}", legs.join(",")),
            };
            let width = 10 + 5 * words.len() as i32;
            left -= width + 2;
            Some(Badge { arming, missed, words, left, top: place.top() - 10, width })
        });
        badges.collect()
    }
}
