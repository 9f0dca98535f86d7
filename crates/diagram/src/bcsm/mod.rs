//! The state models. The BCSMs are laid out after TS 23.078 figures 4.3 and 4.4: the successful call
//! runs down the middle, failures leave to the right, and releases return to Null on the left.

mod machines;
mod marks;
mod scene;
mod transactions;

use std::cmp::Ordering::{Equal, Greater, Less};

use caravan_model::bcsm::{Bcsm, Dp, Pic, Point, Transition, Way};
pub use machines::{Machines, bcsm_of, dp_of};
pub use marks::{Badge, Passage, Stroke, strokes};
pub use scene::BcsmScene;

use self::transactions::{CENTRE, TOP};

pub const WIDTH: i32 = 412;
pub const HEIGHT: i32 = 392;

const LEFT: i32 = 54;
const MIDDLE: i32 = 178;
const RIGHT: i32 = 335;
const LEFT_BUS: i32 = 5;
const RIGHT_BUS: i32 = 406;
const BOTTOM: i32 = 374;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub point: Point,
    /// The centre.
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Place {
    pub fn left(self) -> i32 {
        self.x - self.width / 2
    }

    pub fn right(self) -> i32 {
        self.x + self.width / 2
    }

    pub fn top(self) -> i32 {
        self.y - self.height / 2
    }

    fn bottom(self) -> i32 {
        self.y + self.height / 2
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub transition: Transition,
    /// A polyline from the first point to the second.
    pub route: Vec<(i32, i32)>,
}

fn place(point: Point) -> Place {
    use {Dp::*, Pic::*};
    let (x, y, width) = match point {
        Point::Pic(pic) => match pic {
            ONull | TNull => (MIDDLE, 18, 132),
            AnalyseInformation => (MIDDLE, 96, 132),
            Routing => (MIDDLE, 174, 132),
            OAlerting => (MIDDLE, 252, 132),
            OActive | TActive => (MIDDLE, 330, 132),
            OException | TException => (RIGHT, 18, 104),
            TerminatingCallHandling => (MIDDLE, 122, 170),
            TAlerting => (MIDDLE, 226, 132),
            SmsNull | Detached | PdpIdle => (CENTRE, TOP, 110),
            SmsException | AdException | CException => (346, TOP, 108),
            SmsRouting | SmsDelivery => (CENTRE, 190, 180),
            Attached => (CENTRE, 190, 110),
            PdpSetup => (CENTRE, 146, 180),
            PdpEstablished => (CENTRE, 262, 180),
        },
        Point::Dp(dp) => match dp {
            CollectedInfo => (MIDDLE, 57, 124),
            AnalysedInformation => (MIDDLE, 135, 124),
            OTermSeized => (MIDDLE, 213, 124),
            OAnswer => (MIDDLE, 291, 124),
            RouteSelectFailure => (RIGHT, 174, 124),
            OBusy => (RIGHT, 213, 124),
            ONoAnswer => (RIGHT, 252, 124),
            TerminatingAttemptAuthorised => (MIDDLE, 66, 180),
            CallAccepted => (MIDDLE, 174, 124),
            TAnswer => (MIDDLE, 278, 124),
            TBusy => (RIGHT + 10, 148, 104),
            TNoAnswer => (RIGHT + 10, 200, 104),
            OAbandon => (LEFT, 57, 76),
            TAbandon => (LEFT - 6, 92, 72),
            ODisconnect | TDisconnect => (LEFT - 2, 330, 84),
            OChangeOfPosition | TChangeOfPosition => (RIGHT, 291, 128),
            OMidCall | TMidCall => (MIDDLE - 66, BOTTOM, 96),
            OServiceChange | TServiceChange => (MIDDLE + 66, BOTTOM, 116),
            SmsCollectedInfo | SmsDeliveryRequest => (CENTRE, 110, 150),
            OSmsSubmitted | TSmsDelivered => (84, 270, 124),
            OSmsFailure | TSmsFailure => (346, 270, 108),
            Attach => (CENTRE, 110, 110),
            Detach => (68, 250, 92),
            SessionChangeOfPosition => (294, 310, 212),
            PdpEstablishment => (CENTRE, 88, 180),
            PdpAcknowledgement => (CENTRE, 204, 280),
            PdpDisconnection => (108, 318, 172),
            ContextChangeOfPosition => (310, 360, 180),
        },
    };
    let height = if matches!(point, Point::Pic(_)) { 24 } else { 19 };
    Place { point, x, y, width, height }
}

pub fn places(bcsm: Bcsm) -> Vec<Place> {
    let mut places = Vec::new();
    for place in bcsm.transitions().iter().map(|it| place(it.from)) {
        if !places.contains(&place) {
            places.push(place);
        }
    }
    places
}

pub fn edges(bcsm: Bcsm) -> impl Iterator<Item = Edge> {
    bcsm.transitions().iter().map(move |&transition| {
        let (from, to) = (place(transition.from), place(transition.to));
        let route = match transition.way {
            _ if !bcsm.is_for_calls() => transactions::route(from, to),
            Way::Basic => basic_route(from, to),
            Way::FollowOn => follow_on_route(from, to),
            Way::MoreDigits => more_digits_route(from, to),
        };
        Edge { transition, route }
    })
}

fn basic_route(from: Place, to: Place) -> Vec<(i32, i32)> {
    let interrupts = |place: Place| matches!(place.point, Point::Dp(dp) if dp.can_rearm());
    if interrupts(from) {
        return basic_route(to, from).into_iter().rev().collect();
    }
    let (start_left, start_right) = ((from.left(), from.y), (from.right(), from.y));
    match (from.x.cmp(&MIDDLE), to.x.cmp(&MIDDLE)) {
        _ if to.y == BOTTOM => {
            let x = (to.x + from.x) / 2;
            vec![(x, from.bottom()), (x, to.top())]
        }
        _ if interrupts(to) => {
            let (y, port) = if from.y < to.y { (from.y + 7, to.y - 4) } else { (from.y, to.y + 4) };
            let x = from.right() + 7;
            vec![(from.right(), y), (x, y), (x, port), (to.left(), port)]
        }
        _ if from.y == to.y && from.x > to.x => vec![start_left, (to.right(), to.y)],
        // Answer with no alerting goes round the boxes in between.
        (Equal, Equal) if to.y - from.y > 60 => {
            let (x, y) = (MIDDLE - 82, from.y + 7);
            vec![(from.left(), y), (x, y), (x, to.y), (to.left(), to.y)]
        }
        (Equal, Equal) => vec![(MIDDLE, from.bottom()), (MIDDLE, to.top())],
        (Equal, Greater) => {
            vec![start_right, (to.left() - 11, from.y), (to.left() - 11, to.y), (to.left(), to.y)]
        }
        (Equal, Less) => vec![start_left, (to.x, from.y), (to.x, to.bottom())],
        (Greater, _) => {
            vec![start_right, (RIGHT_BUS, from.y), (RIGHT_BUS, to.y), (to.right(), to.y)]
        }
        (Less, _) => vec![start_left, (LEFT_BUS, from.y), (LEFT_BUS, to.y), (to.left(), to.y)],
    }
}

fn follow_on_route(from: Place, to: Place) -> Vec<(i32, i32)> {
    if from.x > MIDDLE {
        let y = to.y - 7;
        vec![(from.right(), from.y), (RIGHT_BUS, from.y), (RIGHT_BUS, y), (to.right(), y)]
    } else {
        let (x, y) = (from.x - 24, to.y - 7);
        vec![(x, from.top()), (x, y), (to.left(), y)]
    }
}

fn more_digits_route(from: Place, to: Place) -> Vec<(i32, i32)> {
    let (x, y) = (to.right() + 14, to.y + 7);
    vec![(from.right(), from.y), (x, from.y), (x, y), (to.right(), y)]
}

/// The route of a move that the standard's figure lacks, such as those of call party handling.
fn detour(bcsm: Bcsm, from: Point, to: Point) -> Vec<(i32, i32)> {
    let (from, to, x) = (place(from), place(to), MIDDLE - 74);
    if !bcsm.is_for_calls() {
        return transactions::detour(from, to);
    }
    let port = |place: Place| match place.y {
        BOTTOM => vec![(x, place.top())],
        _ if place.x < MIDDLE => vec![(place.right(), place.y), (x, place.y)],
        _ => vec![(place.left(), place.y - 5), (x, place.y - 5)],
    };
    port(from).into_iter().chain(port(to).into_iter().rev()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_edge_of_a_message_or_data_model_crosses_a_point() {
        for bcsm in Bcsm::ALL.into_iter().filter(|it| !it.is_for_calls()) {
            for (edge, place) in edges(bcsm)
                .flat_map(|edge| places(bcsm).into_iter().map(move |it| (edge.clone(), it)))
            {
                for line in edge.route.windows(2) {
                    let ((x1, y1), (x2, y2)) = (line[0].min(line[1]), line[0].max(line[1]));
                    let crosses = x1 < place.right()
                        && x2 > place.left()
                        && y1 < place.bottom()
                        && y2 > place.top();
                    assert!(!crosses, "{edge:?} crosses {place:?}");
                }
            }
        }
    }
}
