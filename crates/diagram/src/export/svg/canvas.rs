//! Shapes and text as SVG elements.
//!
//! Colours are attributes, which every viewer and editor reads. A viewer that prefers dark
//! overrides them by class.

use std::collections::BTreeSet;

use super::{
    Ink,
    font::{FAMILY, Font},
};
use crate::export::{Theme, prose};

pub type Point = (i32, i32);

#[derive(Clone, Copy)]
pub struct Paint {
    fill: Option<Ink>,
    stroke: Option<(Ink, f32)>,
    dashed: bool,
}

impl Paint {
    pub const fn fill(ink: Ink) -> Self {
        Self { fill: Some(ink), stroke: None, dashed: false }
    }

    pub const fn stroke(ink: Ink, width: f32) -> Self {
        Self { fill: None, stroke: Some((ink, width)), dashed: false }
    }

    pub const fn outlined(fill: Ink, stroke: Ink) -> Self {
        Self { fill: Some(fill), stroke: Some((stroke, 1.0)), dashed: false }
    }

    pub const fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }
}

pub struct Canvas {
    theme: Theme,
    body: String,
    /// The properties and inks that need a rule for the dark.
    used: BTreeSet<(&'static str, Ink)>,
}

fn escape(text: &str) -> String {
    prose::line(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

impl Canvas {
    pub fn new(theme: Theme) -> Self {
        Self { theme, body: String::new(), used: BTreeSet::new() }
    }

    fn attributes(&mut self, paint: Paint) -> String {
        let (mut attributes, mut classes) = (String::new(), Vec::new());
        for (property, ink) in [("fill", paint.fill), ("stroke", paint.stroke.map(|it| it.0))] {
            let Some(ink) = ink else { continue };
            let colour = if self.theme == Theme::Dark { ink.dark() } else { ink.light() };
            attributes += &format!(" {property}=\"{colour}\"");
            if self.theme == Theme::Auto {
                self.used.insert((property, ink));
                classes.push(format!("{property}{}", ink as u8));
            }
        }
        if let Some((_, width)) = paint.stroke.filter(|it| it.1 != 1.0) {
            attributes += &format!(" stroke-width=\"{width}\"");
        }
        if paint.dashed {
            attributes += " stroke-dasharray=\"4 3\"";
        }
        if !classes.is_empty() {
            attributes += &format!(" class=\"{}\"", classes.join(" "));
        }
        attributes
    }

    pub fn rectangle(&mut self, (x, y): Point, (width, height): Point, radius: i32, paint: Paint) {
        let paint = self.attributes(paint);
        self.body += &format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\"{paint}/>\n"
        );
    }

    /// It is closed if it is filled.
    pub fn path(&mut self, points: &[Point], paint: Paint) {
        let points: Vec<_> = points.iter().map(|(x, y)| format!("{x} {y}")).collect();
        let close = if paint.fill.is_some() { "z" } else { "" };
        let paint = self.attributes(paint);
        self.body += &format!("<path d=\"M{}{close}\"{paint}/>\n", points.join(" "));
    }

    /// Along upright and level lines, with a head of this length at the last point.
    pub fn arrow(&mut self, route: &[Point], head: i32, paint: Paint) {
        let (Some(&(x, y)), Some((ink, _))) = (route.last(), paint.stroke) else { return };
        let Some(last) = route.iter().rposition(|it| *it != (x, y)) else { return };
        let (dx, dy) = ((x - route[last].0).signum(), (y - route[last].1).signum());
        let ((base_x, base_y), half) = ((x - dx * head, y - dy * head), head / 2);
        self.path(&[&route[..=last], &[(x - dx * half, y - dy * half)]].concat(), paint);
        let corner = |side: i32| (base_x + side * dy * half, base_y + side * dx * half);
        self.path(&[(x, y), corner(1), corner(-1)], Paint::fill(ink));
    }

    /// `y` is the middle of the letters.
    fn write(&mut self, (x, y): Point, line: &str, font: Font, more: &str) {
        let (size, paint) = (font.size, self.attributes(Paint::fill(font.ink)));
        let (y, line) = (y + (size * 0.35).round() as i32, escape(line));
        let weight = if font.bold { " font-weight=\"bold\"" } else { "" };
        if !line.is_empty() {
            self.body += &format!(
                "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\"{weight}{more}{paint}>{line}</text>\n"
            );
        }
    }

    pub fn text(&mut self, start: Point, line: &str, font: Font) {
        self.write(start, line, font, "");
    }

    pub fn centred(&mut self, centre: Point, line: &str, font: Font) {
        self.write(centre, line, font, " text-anchor=\"middle\"");
    }

    pub fn downwards(&mut self, (x, y): Point, line: &str, font: Font) {
        self.write((x, y), line, font, &format!(" transform=\"rotate(90 {x} {y})\""));
    }

    /// Returns its height.
    pub fn paragraph(&mut self, (x, top): Point, lines: &[String], font: Font) -> i32 {
        let height = font.line_height();
        for (number, line) in (0..).zip(lines) {
            self.text((x, top + number * height + height / 2), line, font);
        }
        height * lines.len() as i32
    }

    /// Draws in other coordinates.
    pub fn inset(&mut self, (x, y): Point, scale: f32, draw: impl FnOnce(&mut Self)) {
        self.body += &format!("<g transform=\"translate({x} {y}) scale({scale})\">\n");
        draw(self);
        self.body += "</g>\n";
    }

    pub fn finish(mut self, (width, height): Point, title: &str) -> String {
        let paper = self.attributes(Paint::fill(Ink::Surface));
        let rules = self.used.iter().map(|(property, ink)| {
            format!(".caravan .{property}{}{{{property}:{}}}", *ink as u8, ink.dark())
        });
        let style = match rules.collect::<String>() {
            none if none.is_empty() => none,
            rules => {
                format!("<style>@media screen and (prefers-color-scheme:dark){{{rules}}}</style>\n")
            }
        };
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"caravan\" role=\"img\" \
             width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" fill=\"none\" \
             font-family=\"{FAMILY}\" stroke-linejoin=\"round\">\n<title>{}</title>\n{style}\
             <rect width=\"{width}\" height=\"{height}\"{paper}/>\n{}</svg>\n",
            escape(title),
            self.body
        )
    }
}
