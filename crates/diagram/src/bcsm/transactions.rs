//! The edges of the models for short messages and GPRS. Their names are long, so the way down is
//! centred, ends return on the left, and failures and moves lie on the right.

use std::cmp::Ordering::{Equal, Greater, Less};

use caravan_model::bcsm::{Dp, Point};

use super::{Place, WIDTH};

pub const CENTRE: i32 = WIDTH / 2;
/// Where each model rests.
pub const TOP: i32 = 30;

const RETURN_LANE: i32 = 48;
const ARRIVAL_LANE: i32 = 356;

pub fn route(from: Place, to: Place) -> Vec<(i32, i32)> {
    let is_move = |place: Place| {
        matches!(place.point, Point::Dp(Dp::SessionChangeOfPosition | Dp::ContextChangeOfPosition))
    };
    match (from.x.cmp(&CENTRE), to.x.cmp(&CENTRE)) {
        _ if from.x == to.x && from.y < to.y => vec![(to.x, from.bottom()), (to.x, to.top())],
        _ if from.x == to.x => vec![(to.x, from.top()), (to.x, to.bottom())],
        _ if from.y == to.y => vec![(from.left(), to.y), (to.right(), to.y)],
        // A mobile that comes from another SGSN skips the way down.
        _ if from.y == TOP => {
            let (x, y) = (CENTRE + 36, TOP + 28);
            vec![(x, from.bottom()), (x, y), (ARRIVAL_LANE, y), (ARRIVAL_LANE, to.top())]
        }
        _ if is_move(to) => vec![(CENTRE + 28, from.bottom()), (CENTRE + 28, to.top())],
        (Greater, _) => vec![(CENTRE + 46, from.top()), (CENTRE + 46, to.bottom())],
        (Less, _) => vec![(RETURN_LANE, from.top()), (RETURN_LANE, to.y), (to.left(), to.y)],
        (Equal, Less) => {
            let x = (to.right() + 14).max(CENTRE - 28);
            vec![(x, from.bottom()), (x, to.y), (to.right(), to.y)]
        }
        (Equal, _) => vec![(CENTRE + 28, from.bottom()), (CENTRE + 28, to.y), (to.left(), to.y)],
    }
}

/// A release or an exception, which can come at any point, runs along the margin.
pub fn detour(from: Place, to: Place) -> Vec<(i32, i32)> {
    let (x, side): (_, fn(Place) -> i32) =
        if to.x > CENTRE { (WIDTH - 2, Place::right) } else { (8, Place::left) };
    vec![(side(from), from.y), (x, from.y), (x, to.y), (side(to), to.y)]
}
