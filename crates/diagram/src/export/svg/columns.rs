//! Where the lifelines of a ladder stand.

use super::{
    Canvas, Font, Ink, MARGIN,
    canvas::Paint,
    rows::{CHIP, GIST, NAME, TIME},
};
use crate::export::rungs::Rungs;

pub const HEAD_HEIGHT: i32 = 40;
pub const TIMER_LANE: i32 = 15;

const NODE: Font = Font::bold(12.5, Ink::Text);
const ROLE: Font = Font::plain(10.0, Ink::Muted);
const NARROWEST_LADDER: i32 = 640;
/// A label may push two lifelines this far apart. After that it wraps.
const WIDEST_GAP: i32 = 200;

pub struct Columns {
    pub centres: Vec<i32>,
    head_widths: Vec<i32>,
    /// Where the timers' lanes begin, after the times.
    pub timers: i32,
    /// Labels stay between these two.
    pub left: i32,
    pub right: i32,
    pub width: i32,
}

impl Columns {
    pub fn new(rungs: &Rungs) -> Self {
        let times = rungs.rungs.iter().filter_map(|it| it.time.as_deref());
        let timers = MARGIN + times.map(|it| TIME.width(it)).max().unwrap_or(0) + 10;
        let left = timers + TIMER_LANE * rungs.lifelines.timer_lanes as i32 + 4;
        let columns = rungs.ladder.columns.iter();
        let head = |name: &str, role: &str| NODE.width(name).max(ROLE.width(role)).max(60) + 20;
        let head_widths: Vec<_> = columns.map(|it| head(&it.name, rungs.role(it))).collect();
        let mut gaps = gaps(rungs, &head_widths);
        let spare = NARROWEST_LADDER - MARGIN - left - gaps.iter().sum::<i32>();
        widen(&mut gaps, spare);
        let edges = gaps.iter().scan(left, |x, gap| {
            *x += gap;
            Some(*x)
        });
        let mut centres: Vec<_> = edges.collect();
        let right = centres.pop().unwrap_or(left);
        Self { centres, head_widths, timers, left, right, width: right + MARGIN }
    }

    pub fn centre(&self, column: usize) -> i32 {
        self.centres.get(column).copied().unwrap_or(self.left)
    }

    pub fn draw_heads(&self, canvas: &mut Canvas, rungs: &Rungs, top: i32) {
        let places = self.centres.iter().zip(&self.head_widths);
        for (column, (&x, &width)) in rungs.ladder.columns.iter().zip(places) {
            let paint = Paint::outlined(Ink::Sunken, Ink::StrongLine);
            canvas.rectangle((x - width / 2, top), (width, HEAD_HEIGHT), 7, paint);
            canvas.centred((x, top + 14), &column.name, NODE);
            canvas.centred((x, top + 29), rungs.role(column), ROLE);
        }
    }
}

/// The room before each lifeline, and after the last.
fn gaps(rungs: &Rungs, heads: &[i32]) -> Vec<i32> {
    let half =
        |column: Option<usize>| column.and_then(|it| heads.get(it)).map_or(0, |it| it / 2 + 6);
    let mut gaps: Vec<_> =
        (0..=heads.len()).map(|gap| half(gap.checked_sub(1)) + half(Some(gap))).collect();
    let mut arrows: Vec<_> = rungs.rungs.iter().filter(|it| it.row.from != it.row.to).collect();
    // What the short arrows need often leaves enough for the long ones.
    arrows.sort_by_key(|it| it.row.from.abs_diff(it.row.to));
    for rung in arrows {
        let (from, to) = (rung.row.from, rung.row.to);
        let name = NAME.width(rung.name) + 32;
        let wanted = (name + GIST.width(&rung.words)).min(WIDEST_GAP).max(name);
        if let Some(spanned) = gaps.get_mut(from.min(to) + 1..=from.max(to)) {
            widen(spanned, wanted - spanned.iter().sum::<i32>());
        }
        let beyond = gaps.get_mut(if from < to { to + 1 } else { to });
        if let Some((gap, point)) = beyond.zip(rung.entered) {
            *gap = (*gap).max(CHIP.width(point) + 24);
        }
    }
    gaps
}

fn widen(gaps: &mut [i32], by: i32) {
    let share = (by.max(0) as usize).div_ceil(gaps.len().max(1));
    gaps.iter_mut().for_each(|gap| *gap += share as i32);
}
