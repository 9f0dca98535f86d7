//! What the page and its worker say to each other. Each request has one reply, so the page cancels
//! a search by asking for its report instead of for more.

use serde::{Deserialize, Serialize};

use crate::{Options, Progress, Report};

#[derive(Deserialize, Serialize)]
pub enum Request {
    /// The text of a scenario.
    Start(String, Options),
    Advance,
    Report,
    /// The reply is the bytes of a ZIP archive, unless it is [`Reply::Failed`].
    Suite,
}

#[derive(Deserialize, Serialize)]
pub enum Reply {
    Progress(Progress),
    Report(Report),
    Failed(String),
}
