//! The terms that the model has texts for.

use caravan_model::{
    bcsm::{Dp, Point},
    message::Definition,
    record::Entered,
    shape::{Field, Shape},
};

use super::Term;

/// An element is known by its operation, since one name can mean different things in two.
pub fn element_key(operation: &str, element: &str) -> String {
    format!("{operation}:{element}")
}

pub(super) fn dps() -> Vec<Dp> {
    let mut dps = Vec::new();
    for entered in Entered::all() {
        match entered {
            Entered::Bcsm(_, Point::Dp(dp)) if !dps.contains(&dp) => dps.push(dp),
            _ => {}
        }
    }
    dps
}

pub(super) fn operation(definition: &Definition) -> Term {
    Term {
        key: definition.name.into(),
        name: definition.name.into(),
        kind: "operation".into(),
        long: definition.protocol.to_string(),
        clause: definition.clause.into(),
        text: definition.help.into(),
        aliases: Vec::new(),
    }
}

pub(super) fn element(key: &str) -> Option<Term> {
    let (operation, _) = key.split_once(':')?;
    elements(Definition::all().find(|it| it.name == operation)?)
        .into_iter()
        .find(|it| it.key == key)
}

pub(super) fn elements(definition: &Definition) -> Vec<Term> {
    let mut fields = Vec::new();
    collect((definition.args)(), &mut fields);
    let terms = fields.into_iter().map(|field| Term {
        key: element_key(definition.name, &field.name),
        name: field.name.clone(),
        kind: "element".into(),
        long: format!("in {}", definition.name),
        text: field.help.clone(),
        ..operation(definition)
    });
    terms.collect()
}

/// The fields at any depth. Of two with one name, the outer is kept.
fn collect<'a>(shape: &'a Shape, found: &mut Vec<&'a Field>) {
    for field in shape.fields() {
        if found.iter().all(|it| it.name != field.name) {
            found.push(field);
        }
    }
    let item = if let Shape::List { item, .. } = shape { Some(&**item) } else { None };
    let values = shape.variants().iter().filter_map(|it| it.value.as_ref());
    for inner in shape.fields().iter().map(|it| &it.shape).chain(item).chain(values) {
        collect(inner, found);
    }
}
