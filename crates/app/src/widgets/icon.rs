use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Add,
    Alert,
    Back,
    Book,
    Branches,
    Busy,
    Call,
    Check,
    Chevron,
    Close,
    Down,
    Download,
    Edit,
    End,
    Filter,
    Folder,
    Forward,
    HangUp,
    Help,
    Hold,
    Keypad,
    Ladder,
    Learn,
    Line,
    Link,
    Mobile,
    Note,
    Pause,
    Pin,
    Play,
    Power,
    Printer,
    Redo,
    Screen,
    Server,
    Sound,
    Start,
    States,
    Stop,
    Together,
    Trash,
    Undo,
    Up,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::Add => "M8 3v10M3 8h10",
            Self::Alert => "M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v.1",
            Self::Back => "M10 3.5 5.5 8l4.5 4.5",
            Self::Book => {
                "M8 4c-1.5-1.2-3.5-1.5-6-1v9.5c2.5-.5 4.5-.2 6 1 1.5-1.2 3.5-1.5 6-1V3c-2.5-.5-4.5-.2-6 1zv9.5"
            }
            Self::Screen => "M2 2.5h12v8H2zM8 10.5V12M5.5 14 8 12l2.5 2",
            Self::Branches => "M1.5 8h13M4.5 8c3 0 2-5 5-5h5M4.5 8c3 0 2 5 5 5h5",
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
            Self::Learn => "M8 3 1.5 6 8 9l6.5-3zM4 7.5V11c2 2 6 2 8 0V7.5M14.5 6v4",
            Self::Note => "M2.5 3h11v8H8l-3 2.5V11H2.5zM5.5 6h5M5.5 8.2h3",
            Self::Printer => "M4.5 6V2h7v4M4.5 11.5H2V6h12v5.5h-2.5M4.5 9.5h7V14h-7z",
            Self::Pause => "M4.5 3.5H6v9H4.5zM10 3.5h1.5v9H10z",
            Self::Play => "M5 3l8 5-8 5z",
            Self::Power => "M8 2v6M4.8 4.2a5.2 5.2 0 1 0 6.4 0",
            Self::Start => "M3.5 3.5v9M12 3.5 6.5 8l5.5 4.5z",
            Self::States => "M3.5 2h9v3.5h-9zM3.5 10.5h9V14h-9zM8 5.5v5",
            Self::Check => "M3 8.5 6.5 12 13 4.5",
            Self::Down => "M8 3v10M4 9l4 4 4-4",
            Self::Download => "M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11",
            Self::Filter => "M2 3h12L9.5 8.5v4l-3 1.5V8.5z",
            Self::Folder => "M2 3.5h4L7.5 5H14v7.5H2z",
            Self::Help => {
                "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM6.1 6.3a1.9 1.9 0 1 1 2.8 1.7c-.6.3-.9.7-.9 1.3M8 11.5v.1"
            }
            Self::Hold => "M6 4v8M10 4v8",
            Self::Keypad => {
                "M4 3.5v.1M8 3.5v.1M12 3.5v.1M4 8v.1M8 8v.1M12 8v.1M4 12.5v.1M8 12.5v.1M12 12.5v.1"
            }
            Self::Pin => "M5.5 2h5M6.5 2v4L4 9.5h8L9.5 6V2M8 9.5V14",
            Self::Redo => "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
            Self::Server => "M2.5 2.5h11V7h-11zM2.5 9h11v4.5h-11zM5 4.7v.1M5 11.2v.1",
            Self::Sound => "M2.5 6H5l3.5-3v10L5 10H2.5zM11 5.5a3.5 3.5 0 0 1 0 5",
            Self::Stop => "M8 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8z",
            Self::Together => "M2 4h3l4 4h5M2 12h3l4-4M11.5 5.5 14 8l-2.5 2.5",
            Self::Trash => "M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9",
            Self::Undo => "M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
            Self::Up => "M8 13V3M4 7l4-4 4 4",
        }
    }

    pub fn html(self) -> Html {
        html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={self.path()} /></svg> }
    }
}
