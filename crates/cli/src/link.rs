//! Links to the page: writing one, and telling one from a file's name.

use std::path::Path;

use caravan_scenario::link::{Cursor, Packed};

pub const LOCAL_PAGE: &str = "http://127.0.0.1:8080/";

/// The address given as `--base`, without a fragment of its own.
pub fn page(base: &str) -> &str {
    base.split('#').next().unwrap_or_default()
}

pub fn link(base: &str, scenario: &str) -> String {
    format!("{}#{}", page(base), Packed::new(scenario).fragment(Cursor::default(), ""))
}

/// A link that is given in a file's place. It holds its scenario, so nothing is fetched.
pub fn as_link(path: &Path) -> Option<&str> {
    path.to_str().filter(|it| begins_like_link(it) && !path.exists())
}

/// An address or only its fragment, even in the brackets or quotes of a mail.
pub fn begins_like_link(text: &str) -> bool {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || "<>(\"“".contains(c));
    let is_number = |part: &str| part.starts_with(|c: char| c.is_ascii_digit());
    let parts: Vec<_> =
        text.strip_prefix("#v").or(text.strip_prefix('v')).unwrap_or("").splitn(4, '.').collect();
    let is_fragment = matches!(parts[..], [a, b, c, data] if [a, b, c].into_iter().all(is_number) && data.starts_with('e'));
    let scheme = text.split([':', '%']).next().filter(|it| it.len() < text.len()).unwrap_or("");
    is_fragment || ["http", "https", "file"].iter().any(|it| it.eq_ignore_ascii_case(scheme))
}
