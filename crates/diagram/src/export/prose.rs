//! People's text, made fit to be drawn.

/// More of one title, description, note or label is left out of a picture.
const LONGEST: usize = 2000;

/// Its lines, with no control character, and no blank line at an end or after another.
pub fn lines(text: &str) -> Vec<String> {
    let mut kept: String = text.chars().take(LONGEST).collect();
    if kept.len() < text.len() {
        kept.push('…');
    }
    let mut lines: Vec<_> =
        kept.trim().split(['\n', '\u{2028}', '\u{2029}']).map(single_spaced).collect();
    lines.dedup_by(|line, previous| line.is_empty() && previous.is_empty());
    if lines.iter().all(String::is_empty) { Vec::new() } else { lines }
}

pub fn line(text: &str) -> String {
    single_spaced(&lines(text).join(" "))
}

fn single_spaced(line: &str) -> String {
    // XML cannot hold the last two, and the others would turn the words around them backwards.
    let is_unfit = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}');
    let words = line.split(|c: char| c.is_whitespace() || c.is_control() || is_unfit(c));
    words.filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Its lines, broken to fit `room`, in the unit in which `width` measures a character.
pub fn wrap(text: &str, room: f32, width: impl Fn(char) -> f32) -> Vec<String> {
    let mut wrapped = Vec::new();
    for paragraph in lines(text) {
        let (mut line, mut used) = (String::new(), 0.0);
        for c in paragraph.chars() {
            if used + width(c) > room && c != ' ' && !line.is_empty() {
                let rest = line.split_off(line.rfind(' ').map_or(line.len(), |space| space + 1));
                wrapped.push(line.trim_end().into());
                (used, line) = (rest.chars().map(&width).sum(), rest);
            }
            line.push(c);
            used += width(c);
        }
        wrapped.push(line);
    }
    wrapped
}

/// For formats in which every character counts as one.
pub fn wrap_characters(text: &str, room: u8) -> Vec<String> {
    wrap(text, room.into(), |_| 1.0)
}

/// Spells with `code` whatever a diagram language could take for its own syntax. The common marks
/// stay readable after a letter or digit, where they cannot begin a list, a rule or emphasis.
pub fn encode(line: &str, marks: &str, code: impl Fn(u32) -> String) -> String {
    let mut encoded = String::new();
    let mut previous = ' ';
    for c in line.chars() {
        // Mermaid builds its placeholders from this ligature.
        let is_plain = (c.is_alphanumeric() && c != 'ﬂ') || " ,“”‘’…".contains(c);
        let is_safe = marks.contains(c) && (previous.is_alphanumeric() || "(+".contains(c));
        match is_plain || is_safe {
            true => encoded.push(c),
            false => encoded += &code(c.into()),
        }
        previous = c;
    }
    encoded
}
