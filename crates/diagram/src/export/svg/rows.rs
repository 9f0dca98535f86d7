//! One row of a ladder: measured first, so that pages can be filled, and drawn later.

use caravan_model::record::Severity;

use super::{
    Canvas, Font, Ink, MARGIN,
    canvas::{Paint, Point},
    columns::Columns,
};
use crate::export::rungs::{Mark, Rung};

pub const NAME: Font = Font::bold(12.0, Ink::Text);
pub const GIST: Font = Font::plain(11.5, Ink::Muted);
pub const CHIP: Font = Font::plain(10.0, Ink::Muted);
pub const TIME: Font = Font::plain(11.0, Ink::Muted);
const NOTE: Font = Font::plain(12.0, Ink::Text);

const LINE: i32 = 16;
const WIDEST_TEXT: i32 = 440;
const NOTE_PADDING: i32 = 8;

pub struct Band<'a> {
    rung: &'a Rung<'a>,
    from: i32,
    to: i32,
    /// What stands under a flow's name, or beside a mark.
    lines: Vec<String>,
    notes: Vec<Vec<String>>,
    /// From its top to its arrow or mark.
    pub anchor: i32,
    /// From its top to its notes.
    body: i32,
    pub height: i32,
}

/// The font of a mark's label, and what is behind it.
fn look(mark: Mark) -> (Font, Ink) {
    match mark {
        Mark::Step => (Font::bold(11.5, Ink::Surface), Ink::Text),
        Mark::Dp => (Font::plain(11.5, Ink::Cap), Ink::Surface),
        Mark::Missed => (GIST, Ink::Surface),
        Mark::State => (GIST, Ink::Sunken),
        Mark::Expiry => (Font::plain(11.5, Ink::Text), Ink::Surface),
        Mark::Finding(Severity::Error) => (Font::bold(11.5, Ink::Stop), Ink::StopWash),
        Mark::Finding(Severity::Warning) => (Font::bold(11.5, Ink::Warn), Ink::WarnWash),
        Mark::Flow(family) => (Font::bold(11.5, Ink::of(family)), Ink::Surface),
    }
}

impl<'a> Band<'a> {
    pub fn new(rung: &'a Rung, columns: &Columns) -> Self {
        let (from, to) = (columns.centre(rung.row.from), columns.centre(rung.row.to));
        let (lines, anchor, body);
        if from == to {
            let room = (columns.right - from).max(from - columns.left) - 32;
            lines = look(rung.mark).0.wrap(&rung.label(' '), room.min(WIDEST_TEXT));
            (anchor, body) = (15, 14 + LINE * lines.len().max(1) as i32);
        } else {
            let room = (from - to).abs() - 26;
            let fits = NAME.width(rung.name) + 6 + GIST.width(&rung.words) <= room;
            lines = if fits { Vec::new() } else { GIST.wrap(&rung.words, room) };
            anchor = 8 + LINE * (1 + lines.len() as i32);
            body = anchor + 9;
        }
        let room = (columns.right - columns.left - 3 * NOTE_PADDING).min(WIDEST_TEXT);
        let notes: Vec<_> = rung.notes.iter().map(|it| NOTE.wrap(it, room)).collect();
        let height = body + notes.iter().map(|it| note_height(it) + 8).sum::<i32>();
        Self { rung, from, to, lines, notes, anchor, body, height }
    }

    /// The first row of a page always has its time.
    pub fn draw(&self, canvas: &mut Canvas, columns: &Columns, top: i32, is_first: bool) {
        if self.rung.time.is_some() || is_first {
            canvas.text((MARGIN, top + 15), &self.rung.record.at.timestamp(), TIME);
        }
        if self.rung.time.is_some() && !is_first {
            canvas.path(&[(MARGIN, top), (columns.right, top)], Paint::stroke(Ink::Line, 1.0));
        }
        match self.from == self.to {
            true => self.draw_mark(canvas, columns, top),
            false => self.draw_arrow(canvas, top),
        }
        let mut y = top + self.body + 2;
        for lines in &self.notes {
            let size = (NOTE.widest(lines) + 3 * NOTE_PADDING, note_height(lines));
            let x = (self.from.min(self.to) + 12).min(columns.right - size.0).max(columns.left);
            canvas.rectangle((x, y), size, 3, Paint::fill(Ink::Note));
            canvas.rectangle((x, y), (3, size.1), 1, Paint::fill(Ink::Warn));
            canvas.paragraph((x + NOTE_PADDING + 4, y + NOTE_PADDING), lines, NOTE);
            y += size.1 + 8;
        }
    }

    fn draw_arrow(&self, canvas: &mut Canvas, top: i32) {
        let (rung, y) = (self.rung, top + self.anchor);
        let (middle, way) = ((self.from + self.to) / 2, (self.to - self.from).signum());
        let name = Font { ink: look(rung.mark).0.ink, ..NAME };
        let beside = if self.lines.is_empty() { &*rung.words } else { "" };
        let name_width = name.width(rung.name);
        let first = name_width + if beside.is_empty() { 0 } else { 6 + GIST.width(beside) };
        let width = first.max(GIST.widest(&self.lines)) + 6;
        let paper = Paint::fill(Ink::Surface);
        canvas.rectangle((middle - width / 2, top + 5), (width, self.anchor - 8), 3, paper);
        canvas.centred((middle - first / 2 + name_width / 2, top + 13), rung.name, name);
        canvas.text((middle - first / 2 + name_width + 6, top + 13), beside, GIST);
        for (number, line) in (1..).zip(&self.lines) {
            canvas.centred((middle, top + 13 + number * LINE), line, GIST);
        }
        let weight = if name.ink == Ink::Cap { 2.0 } else { 1.5 };
        canvas.arrow(&[(self.from, y), (self.to, y)], 9, Paint::stroke(name.ink, weight));
        if let Some(point) = rung.entered {
            let width = CHIP.width(point) + 10;
            let x = self.to + way * (8 + width / 2);
            let paint = Paint::outlined(Ink::Sunken, Ink::Line);
            canvas.rectangle((x - width / 2, y - 8), (width, 16), 4, paint);
            canvas.centred((x, y - 1), point, CHIP);
        }
    }

    fn draw_mark(&self, canvas: &mut Canvas, columns: &Columns, top: i32) {
        let ((font, behind), x) = (look(self.rung.mark), self.from);
        let padding = if behind == Ink::Surface { 3 } else { 9 };
        let size = (font.widest(&self.lines) + 2 * padding, self.body - 10);
        let fits = x + 11 + size.0 <= columns.right;
        let left = if fits { x + 11 } else { x - 11 - size.0 };
        let radius = if self.rung.mark == Mark::Step { 10 } else { 4 };
        canvas.rectangle((left, top + 5), size, radius, Paint::fill(behind));
        canvas.paragraph((left + padding, top + 7), &self.lines, font);
        symbol(canvas, (x, top + self.anchor), self.rung.mark, font.ink);
    }
}

fn note_height(lines: &[String]) -> i32 {
    NOTE.line_height() * lines.len() as i32 + 2 * NOTE_PADDING
}

fn symbol(canvas: &mut Canvas, (x, y): Point, mark: Mark, ink: Ink) {
    let diamond = [(x, y - 7), (x + 7, y), (x, y + 7), (x - 7, y)];
    let (solid, hollow) = (Paint::fill(ink), Paint::outlined(Ink::Surface, ink));
    match mark {
        Mark::Step => canvas.rectangle((x - 5, y - 5), (10, 10), 5, Paint::fill(Ink::Text)),
        Mark::Expiry => canvas.rectangle((x - 5, y - 5), (10, 10), 5, hollow),
        Mark::State => canvas.rectangle((x - 4, y - 4), (8, 8), 0, hollow),
        Mark::Flow(_) => canvas.rectangle((x - 4, y - 4), (8, 8), 0, solid),
        Mark::Dp => canvas.path(&diamond, solid),
        Mark::Missed => canvas.path(&diamond, hollow),
        Mark::Finding(_) => canvas.path(&[(x, y - 7), (x + 7, y + 6), (x - 7, y + 6)], solid),
    }
}
