//! The page's colours.

use crate::ladder::Family;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Surface,
    Sunken,
    Line,
    StrongLine,
    Text,
    Muted,
    Cap,
    Map,
    Isup,
    Access,
    Stop,
    Warn,
    Highlight,
    StopWash,
    WarnWash,
    Note,
    Dialogue,
    Waiting,
    Timer,
}

impl Ink {
    pub fn of(family: Family) -> Self {
        match family {
            Family::Cap => Self::Cap,
            Family::Map => Self::Map,
            Family::Isup => Self::Isup,
            Family::Access => Self::Access,
        }
    }

    pub fn light(self) -> &'static str {
        self.shades().0
    }

    pub fn dark(self) -> &'static str {
        self.shades().1
    }

    fn shades(self) -> (&'static str, &'static str) {
        match self {
            Self::Surface => ("#ffffff", "#16181c"),
            Self::Sunken => ("#f6f5f2", "#20232a"),
            Self::Line => ("#e3e0d9", "#2b2f37"),
            Self::StrongLine => ("#c6c2b8", "#484e59"),
            Self::Text => ("#1f2024", "#e8e7e3"),
            Self::Muted => ("#5e5f66", "#a3a7b1"),
            Self::Cap => ("#a34700", "#f3a85c"),
            Self::Map => ("#6d45c4", "#b7a0f5"),
            Self::Isup => ("#155cad", "#7db5f5"),
            Self::Access => ("#0a6b62", "#5cc9b9"),
            Self::Stop => ("#b52722", "#f58a84"),
            Self::Warn => ("#7a5c00", "#e5c454"),
            Self::Highlight => ("#f7eee8", "#2a2522"),
            Self::StopWash => ("#f6e5e4", "#312628"),
            Self::WarnWash => ("#efebe0", "#2f2d23"),
            Self::Note => ("#fdf6d8", "#2f2d23"),
            Self::Dialogue => ("#dcb99e", "#6a4f34"),
            Self::Waiting => ("#8f9092", "#7f8080"),
            Self::Timer => ("#e4e4e5", "#2e3035"),
        }
    }
}
