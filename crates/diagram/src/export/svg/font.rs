//! The width of text, with no browser to ask.

use super::Ink;
use crate::export::prose;

/// Nearly every system has one of these, and they have the same widths.
pub const FAMILY: &str = "Helvetica, Arial, 'Liberation Sans', Arimo, sans-serif";

#[derive(Clone, Copy)]
pub struct Font {
    pub size: f32,
    pub bold: bool,
    pub ink: Ink,
}

impl Font {
    pub const fn plain(size: f32, ink: Ink) -> Self {
        Self { size, bold: false, ink }
    }

    pub const fn bold(size: f32, ink: Ink) -> Self {
        Self { size, bold: true, ink }
    }

    pub fn line_height(self) -> i32 {
        (self.size * 1.35).round() as i32
    }

    pub fn width(self, line: &str) -> i32 {
        line.chars().map(|c| self.advance(c)).sum::<f32>().ceil() as i32
    }

    pub fn widest(self, lines: &[String]) -> i32 {
        lines.iter().map(|it| self.width(it)).max().unwrap_or(0)
    }

    pub fn wrap(self, text: &str, room: i32) -> Vec<String> {
        prose::wrap(text, room as f32, |c| self.advance(c))
    }

    /// Errs on the wide side.
    fn advance(self, c: char) -> f32 {
        let (plain, bold) = match c {
            'i' | 'j' | 'l' | '\'' => (0.23, 0.28),
            ' ' | '.' | ',' | '/' | '\\' | '|' | 'I' => (0.28, 0.28),
            'f' | 't' | ':' | ';' | '!' | '[' | ']' => (0.28, 0.34),
            'r' | '(' | ')' | '-' | '{' | '}' | '`' => (0.34, 0.39),
            'c' | 'k' | 's' | 'v' | 'x' | 'y' | 'z' | 'J' => (0.5, 0.56),
            'a' | 'e' | '0'..='9' | '_' | '#' | '$' => (0.56, 0.56),
            'm' | 'M' | '%' => (0.86, 0.89),
            'W' | '@' | '…' | '—' => (1.0, 1.0),
            'w' | 'C' | 'D' | 'G' | 'H' | 'N' | 'O' | 'Q' | 'R' | 'U' => (0.75, 0.78),
            'A'..='Z' | '&' => (0.67, 0.71),
            ..='\u{7f}' | '‘'..='”' => (0.57, 0.61),
            '\u{80}'..='\u{1fff}' => (0.72, 0.78),
            _ => (1.15, 1.15),
        };
        self.size * if self.bold { bold } else { plain }
    }
}
