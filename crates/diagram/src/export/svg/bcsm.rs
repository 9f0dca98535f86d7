//! A state model, laid out as in the page.

use caravan_model::bcsm::Arming;

use super::{Canvas, Font, Ink, MARGIN, canvas::Paint, heading};
use crate::{
    bcsm::{Badge, HEIGHT, Passage, WIDTH},
    export::{
        Document,
        standing::{Standing, Stop, Visit},
    },
};

const SCALE: f32 = 1.5;

pub fn bcsm(document: &Document, standing: &Standing) -> String {
    let scaled = |length: i32| (length as f32 * SCALE) as i32;
    let (mut canvas, width) = (Canvas::new(document.theme), scaled(WIDTH) + 2 * MARGIN);
    let mut y = heading(&mut canvas, document, width);
    let caption = standing.caption();
    for (text, font) in [
        (&caption, Font::bold(13.0, Ink::Text)),
        (&standing.control(), Font::plain(13.0, Ink::Muted)),
    ] {
        y += canvas.paragraph((MARGIN, y), &font.wrap(text, scaled(WIDTH)), font);
    }
    canvas.inset((MARGIN, y + 14), SCALE, |canvas| {
        for stroke in &standing.strokes {
            let paint = match stroke.passage {
                Passage::Untaken => Paint::stroke(Ink::StrongLine, 1.0),
                Passage::Taken => Paint::stroke(Ink::Cap, 1.6),
                Passage::Unusual => Paint::stroke(Ink::Cap, 1.6).dashed(),
            };
            canvas.arrow(&stroke.route, 6, paint);
        }
        standing.stops.iter().for_each(|stop| point(canvas, stop));
        standing.stops.iter().flat_map(|it| &it.badges).for_each(|it| badge(canvas, it));
    });
    canvas.finish((width, y + 14 + scaled(HEIGHT) + MARGIN), &caption)
}

fn point(canvas: &mut Canvas, stop: &Stop) {
    let (place, is_dp) = (stop.place, stop.is_dp());
    let (fill, stroke, ink) = match stop.visit {
        Visit::Never if is_dp => (Ink::Surface, Ink::StrongLine, Ink::Muted),
        Visit::Never => (Ink::Sunken, Ink::StrongLine, Ink::Muted),
        Visit::Past => (Ink::Highlight, Ink::Cap, Ink::Text),
        Visit::Current => (Ink::Cap, Ink::Cap, Ink::Surface),
    };
    let (size, radius) = ((place.width, place.height), if is_dp { 9 } else { 3 });
    canvas.rectangle((place.left(), place.top()), size, radius, Paint::outlined(fill, stroke));
    let bold = !is_dp || stop.visit == Visit::Current;
    let font = Font { size: if is_dp { 10.0 } else { 11.0 }, bold, ink };
    canvas.centred((place.x, place.y), place.point.name(), font);
}

fn badge(canvas: &mut Canvas, badge: &Badge) {
    let solid = |ink| (Paint::outlined(ink, Ink::Surface), Ink::Surface);
    let (paint, ink) = match badge.arming {
        _ if badge.missed => solid(Ink::Stop),
        Arming::TdpR => solid(Ink::Text),
        Arming::EdpN => (Paint::outlined(Ink::Surface, Ink::Cap), Ink::Cap),
        _ => solid(Ink::Cap),
    };
    canvas.rectangle((badge.left, badge.top), (badge.width, 12), 3, paint);
    let centre = (badge.left + badge.width / 2, badge.top + 6);
    canvas.centred(centre, &badge.words, Font::bold(8.0, ink));
}
