use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Add,
    Alert,
    Back,
    Busy,
    Call,
    Chevron,
    Close,
    Edit,
    End,
    Forward,
    HangUp,
    Ladder,
    Line,
    Link,
    Mobile,
    Pause,
    Play,
    Power,
    Start,
    States,
    Text,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::Add => "M8 3v10M3 8h10",
            Self::Alert => "M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v.1",
            Self::Back => "M10 3.5 5.5 8l4.5 4.5",
            Self::Busy => "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM5 8h6",
            Self::Call => {
                "M3.5 2.5h2.3l1 3-1.5 1.2a8 8 0 0 0 4 4l1.2-1.5 3 1v2.3a1 1 0 0 1-1 1 10.5 10.5 0 0 1-10-10 1 1 0 0 1 1-1z"
            }
            Self::Chevron => "M4 6l4 4 4-4",
            Self::Close => "M4 4l8 8M12 4l-8 8",
            Self::Edit => "M3 13l.6-3L11 2.6 13.4 5 6 12.4zM9.5 4.1l2.4 2.4",
            Self::End => "M12.5 3.5v9M4 3.5 9.5 8 4 12.5z",
            Self::Forward => "M6 3.5 10.5 8 6 12.5",
            Self::HangUp => {
                "M1.5 8.5a9.5 9.5 0 0 1 13 0L13 11l-2.7-1.2V8.2a8 8 0 0 0-4.6 0v1.6L3 11z"
            }
            Self::Ladder => {
                "M3 2v12M13 2v12M3 5.5h8M9.5 4 11 5.5 9.5 7M13 10.5H5M6.5 9 5 10.5 6.5 12"
            }
            Self::Line => "M2 5.5C2 4 4.5 3 8 3s6 1 6 2.5V7h-3V5.5H5V7H2zM5.5 8.5h5L13 13H3z",
            Self::Link => {
                "M6.5 9.5l3-3M7 4.5l1.2-1.2a3.2 3.2 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.2 1.2a3.2 3.2 0 0 1-4.5-4.5L4.5 7"
            }
            Self::Mobile => {
                "M5.5 1.5h5A1.5 1.5 0 0 1 12 3v10a1.5 1.5 0 0 1-1.5 1.5h-5A1.5 1.5 0 0 1 4 13V3a1.5 1.5 0 0 1 1.5-1.5zM7.2 12h1.6"
            }
            Self::Pause => "M4.5 3.5H6v9H4.5zM10 3.5h1.5v9H10z",
            Self::Play => "M5 3l8 5-8 5z",
            Self::Power => "M8 2v6M4.8 4.2a5.2 5.2 0 1 0 6.4 0",
            Self::Start => "M3.5 3.5v9M12 3.5 6.5 8l5.5 4.5z",
            Self::States => "M3.5 2h9v3.5h-9zM3.5 10.5h9V14h-9zM8 5.5v5",
            Self::Text => "M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5",
        }
    }

    pub fn html(self) -> Html {
        html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={self.path()} /></svg> }
    }
}
