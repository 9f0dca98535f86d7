//! SVG that needs no script, font file or style sheet.

mod bcsm;
mod canvas;
mod columns;
mod font;
mod ladder;
mod rows;

pub use bcsm::bcsm;
pub use ladder::ladder;

use self::{canvas::Canvas, font::Font};
use super::{Document, ink::Ink};

const MARGIN: i32 = 24;

/// Draws the title and the description, and says where they end.
fn heading(canvas: &mut Canvas, document: &Document, width: i32) -> i32 {
    let mut y = MARGIN;
    let parts = [
        (document.title, Font::bold(18.0, Ink::Text)),
        (document.description, Font::plain(13.0, Ink::Muted)),
    ];
    for (text, font) in parts {
        let lines = font.wrap(text.unwrap_or(""), (width - 2 * MARGIN).min(760));
        if !lines.is_empty() {
            y += canvas.paragraph((MARGIN, y), &lines, font) + 6;
        }
    }
    if y > MARGIN { y + 8 } else { y }
}
