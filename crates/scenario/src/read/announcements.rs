//! `announcements`.

use std::collections::BTreeMap;

use caravan_model::{Duration, network::Announcement};

use super::{Names, keys::entries, repeated};
use crate::{diagnostic::Result, yaml::Node};

const LONGEST_TEXT: usize = 1000;

pub fn read(section: Option<&Node>, names: &Names) -> Result<BTreeMap<u32, Announcement>> {
    let mut announcements = BTreeMap::new();
    for entry in entries(section)? {
        let announcement: Announcement = names.typed(&entry.value)?;
        if announcement.length == Some(Duration::ZERO) {
            return Err(entry
                .value
                .fault("this announcement takes no time", "Give it a length such as 3s."));
        }
        if announcement.text.as_ref().is_some_and(|text| text.chars().count() > LONGEST_TEXT) {
            let message = format!("an announcement has at most {LONGEST_TEXT} characters");
            return Err(entry.value.fault(message, "Shorten it, or split it in two."));
        }
        if announcements.insert(names.typed(&entry.key)?, announcement).is_some() {
            return Err(repeated(entry));
        }
    }
    Ok(announcements)
}
