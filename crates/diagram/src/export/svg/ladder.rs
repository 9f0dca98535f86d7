//! A ladder on one sheet, or on pages.

use std::ops::Range;

use caravan_model::record::TimerName;

use super::{
    Canvas, Font, Ink, MARGIN,
    canvas::Paint,
    columns::{Columns, HEAD_HEIGHT, TIMER_LANE},
    heading,
    rows::{Band, TIME},
};
use crate::{
    export::{
        Document,
        rungs::{Mark, Rungs},
    },
    ladder::{BarKind, Family},
};

const TIMER: Font = Font::plain(9.5, Ink::Muted);
/// The room above the first row and below the last.
const PADDING: i32 = 10;
const FOOT: i32 = 44;

/// With no `aspect`, there is one page.
pub fn ladder(document: &Document, rungs: &Rungs, aspect: Option<f32>) -> Vec<String> {
    let columns = Columns::new(rungs);
    let bands = rungs.rungs.iter().map(|it| Band::new(it, &columns)).collect();
    let sheet = Sheet { document, rungs, columns, bands };
    let height = aspect.map_or(i32::MAX, |it| (it * sheet.columns.width as f32) as i32);
    let pages = sheet.pages(height);
    let count = pages.len();
    (1..).zip(pages).map(|(number, rows)| sheet.draw(rows, number, count)).collect()
}

struct Sheet<'a> {
    document: &'a Document<'a>,
    rungs: &'a Rungs<'a>,
    columns: Columns,
    bands: Vec<Band<'a>>,
}

impl Sheet<'_> {
    /// The rows of each page.
    fn pages(&self, height: i32) -> Vec<Range<usize>> {
        const FRAME: i32 = HEAD_HEIGHT + 2 * PADDING + FOOT;
        let mut scrap = Canvas::new(self.document.theme);
        let mut used = heading(&mut scrap, self.document, self.columns.width) + FRAME;
        let (mut pages, mut first) = (Vec::new(), 0);
        for (row, band) in self.bands.iter().enumerate() {
            if used.saturating_add(band.height) > height && row > first {
                pages.push(first..row);
                (first, used) = (row, MARGIN + FRAME);
            }
            used = used.saturating_add(band.height);
        }
        pages.push(first..self.bands.len());
        pages
    }

    fn draw(&self, rows: Range<usize>, number: usize, count: usize) -> String {
        let (columns, mut canvas) = (&self.columns, Canvas::new(self.document.theme));
        let top =
            if number == 1 { heading(&mut canvas, self.document, columns.width) } else { MARGIN };
        let bands = self.bands.get(rows.clone()).unwrap_or_default();
        let (mut tops, mut y) = (Vec::new(), top + HEAD_HEIGHT + PADDING);
        for band in bands {
            tops.push(y);
            y = y.saturating_add(band.height);
        }
        let (start, end) = (top + HEAD_HEIGHT, y.saturating_add(PADDING));
        for &x in &columns.centres {
            canvas.path(&[(x, start), (x, end)], Paint::stroke(Ink::StrongLine, 1.0));
        }
        let level = |row: usize| match row.checked_sub(rows.start) {
            Some(row) => tops.get(row).zip(bands.get(row)).map_or(end, |(y, it)| y + it.anchor),
            None => start,
        };
        self.draw_bars(&mut canvas, &rows, level);
        columns.draw_heads(&mut canvas, self.rungs, top);
        for (row, (band, y)) in bands.iter().zip(&tops).enumerate() {
            band.draw(&mut canvas, columns, *y, row == 0);
        }
        if bands.is_empty() {
            canvas.text((MARGIN, top + PADDING), Rungs::EMPTY, Font::plain(13.0, Ink::Text));
        }
        let foot = end.saturating_add(FOOT / 2);
        self.draw_key(&mut canvas, foot);
        if count > 1 {
            let words = format!("{number} of {count}");
            canvas.text((columns.right - TIME.width(&words), foot), &words, TIME);
        }
        let title = self.document.title.unwrap_or("Information flows");
        canvas.finish((columns.width, end.saturating_add(FOOT)), title)
    }

    fn draw_bars(&self, canvas: &mut Canvas, rows: &Range<usize>, level: impl Fn(usize) -> i32) {
        let bars = self.rungs.lifelines.bars.iter();
        for bar in bars.filter(|it| it.first_row < rows.end && it.last_row >= rows.start) {
            let (top, lane) = (level(bar.first_row), bar.lane as i32);
            let length = level(bar.last_row) - top;
            let BarKind::Timer(timer) = bar.kind else {
                let ink = if bar.kind == BarKind::Dialogue { Ink::Dialogue } else { Ink::Waiting };
                let x = self.columns.centre(bar.column) - 3 + 7 * lane;
                canvas.rectangle((x, top), (6, length), 3, Paint::fill(ink));
                continue;
            };
            let x = self.columns.timers + TIMER_LANE * lane;
            canvas.rectangle((x, top), (13, length), 3, Paint::fill(Ink::Timer));
            let name =
                if timer == TimerName::Announcement { "plays".into() } else { timer.to_string() };
            if TIMER.width(&name) + 6 <= length {
                canvas.downwards((x + 6, top + 4), &name, TIMER);
            }
        }
    }

    /// What the colours and bars mean, for a reader who has never seen the page.
    fn draw_key(&self, canvas: &mut Canvas, y: i32) {
        let is_used =
            |family: &Family| self.rungs.rungs.iter().any(|it| it.mark == Mark::Flow(*family));
        let arrows =
            Family::ALL.into_iter().filter(is_used).map(|it| (Ink::of(it), (14, 2), it.name()));
        let bars = [
            (BarKind::Dialogue, Ink::Dialogue, "CAP dialogue"),
            (BarKind::Waiting, Ink::Waiting, "Waiting for the gsmSCF"),
        ];
        let bars = bars.into_iter().filter_map(|(kind, ink, words)| {
            self.rungs.lifelines.bars.iter().any(|it| it.kind == kind).then_some((
                ink,
                (6, 14),
                words,
            ))
        });
        let mut x = MARGIN;
        for (ink, (width, height), words) in arrows.chain(bars) {
            canvas.rectangle((x, y - height / 2), (width, height), 1, Paint::fill(ink));
            canvas.text((x + width + 6, y), words, TIME);
            x += width + TIME.width(words) + 22;
        }
    }
}
