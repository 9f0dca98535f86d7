//! Random pieces of YAML.

use proptest::{option, prelude::*, sample::select};

pub type Text = BoxedStrategy<String>;

pub fn one_of(choices: &'static [&'static str]) -> Text {
    select(choices).prop_map(String::from).boxed()
}

/// `template` with its `%` replaced.
pub fn fill(template: &str, value: Text) -> Text {
    let template = template.to_owned();
    value.prop_map(move |value| template.replace('%', &value)).boxed()
}

/// Each part with its probability, separated by commas.
pub fn some_of(parts: Vec<(f64, Text)>) -> Text {
    let choose = |(chance, part): (f64, Text)| match chance < 1.0 {
        true => option::weighted(chance, part).boxed(),
        false => part.prop_map(Some).boxed(),
    };
    let parts: Vec<_> = parts.into_iter().map(choose).collect();
    parts.prop_map(|parts| parts.into_iter().flatten().collect::<Vec<_>>().join(", ")).boxed()
}

/// `template` with its `%`s replaced, in order.
pub fn fill_each(template: &str, values: Vec<Text>) -> Text {
    let template = template.to_owned();
    let replace = |text: String, value: &String| text.replacen('%', value, 1);
    values.prop_map(move |values| values.iter().fold(template.clone(), replace)).boxed()
}
