//! An operation that a service sends, with `{{ expressions }}` to fill in.

use std::{collections::BTreeMap, sync::Arc};

use caravan_model::message::{Definition, Message};
use serde_json::Value;

use super::{
    Visible,
    context::Context,
    expression::{Expression, as_text},
};
use crate::{
    diagnostic::{Fault, Result},
    read::{Mode, Names},
    yaml::{Entry, Kind, Node, Style},
};

const MOST_OPERATIONS: usize = 1000;
/// Filling in one value and reading it takes about as long as this many steps of an expression.
const FILL_EFFORT: u64 = 20;

#[derive(Debug)]
pub enum Operation {
    Fixed(Message),
    Template {
        definition: &'static Definition,
        args: Node,
        /// The pieces of each scalar that holds an expression, by its text.
        holes: Holes,
    },
}

type Holes = BTreeMap<Arc<str>, Vec<Expression>>;

impl Operation {
    pub fn new(
        definition: &'static Definition,
        args: &Node,
        names: &Names,
        visible: Visible,
    ) -> Result<Self> {
        let mut holes = Holes::new();
        find_holes(args, visible, &mut holes)?;
        let helpful = |fault| suggest_braces(fault, args, visible);
        if holes.is_empty() {
            return read(definition, args, names).map(Self::Fixed).map_err(helpful);
        }
        names.reader(Mode::Template).value(args, (definition.args)()).map_err(helpful)?;
        Ok(Self::Template { definition, args: args.clone(), holes })
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Fixed(message) => message.name(),
            Self::Template { definition, .. } => definition.name,
        }
    }

    fn build(&self, context: &mut Context, names: &Names) -> Result<Message, String> {
        match self {
            Self::Fixed(message) => Ok(message.clone()),
            Self::Template { definition, args, holes } => {
                let message = read(definition, &fill(args, holes, context)?, names);
                message.map_err(|fault| format!("in {}, {}.", definition.name, fault.message))
            }
        }
    }
}

pub fn build_all(
    operations: &[Operation],
    context: &mut Context,
    names: &Names,
) -> Result<Vec<Message>, String> {
    if operations.len() > MOST_OPERATIONS {
        return Err(format!("one message holds at most {MOST_OPERATIONS} operations."));
    }
    operations.iter().map(|it| it.build(context, names)).collect()
}

fn read(definition: &Definition, args: &Node, names: &Names) -> Result<Message> {
    let value = names.reader(Mode::Whole).value(args, (definition.args)())?;
    Message::from_json(definition.name, value)
        .map_err(|error| args.fault(error.to_string(), "Correct this value."))
}

/// `if` and `set` need no braces, so they are easily forgotten in `send`.
fn suggest_braces(fault: Fault, node: &Node, visible: Visible) -> Fault {
    match &node.kind {
        Kind::Scalar(text) if node.span == fault.span && visible.starts_with_variable(text) => {
            Fault { help: format!("For an expression, write \"{{{{ {text} }}}}\"."), ..fault }
        }
        Kind::List(items) => {
            items.iter().fold(fault, |fault, it| suggest_braces(fault, it, visible))
        }
        Kind::Map(entries) => {
            entries.iter().fold(fault, |fault, it| suggest_braces(fault, &it.value, visible))
        }
        Kind::Null | Kind::Scalar(_) => fault,
    }
}

fn find_holes(node: &Node, visible: Visible, holes: &mut Holes) -> Result<()> {
    match &node.kind {
        Kind::Scalar(text) if text.contains("{{") => {
            holes.insert(text.clone(), pieces(text.trim(), node, visible)?);
            Ok(())
        }
        Kind::List(items) => items.iter().try_for_each(|item| find_holes(item, visible, holes)),
        Kind::Map(entries) => {
            entries.iter().try_for_each(|it| find_holes(&it.value, visible, holes))
        }
        Kind::Null | Kind::Scalar(_) => Ok(()),
    }
}

fn pieces(mut text: &str, node: &Node, visible: Visible) -> Result<Vec<Expression>> {
    let literal = |text: &str| (!text.is_empty()).then(|| Expression::constant(text.into()));
    let mut pieces = Vec::new();
    while let Some((before, rest)) = text.split_once("{{") {
        // The last `}}` before the next `{{`, so that an expression may end in nested braces.
        let end = rest.split("{{").next().and_then(|it| it.rfind("}}"));
        let end =
            end.ok_or_else(|| node.fault("an expression is not closed", "End it with }}."))?;
        pieces.extend(literal(before));
        pieces.push(Expression::compile(&rest[..end], node, visible)?);
        text = &rest[end + 2..];
    }
    pieces.extend(literal(text));
    Ok(pieces)
}

/// A value that is one expression keeps its type; anything else becomes text.
fn fill(node: &Node, holes: &Holes, context: &mut Context) -> Result<Node, String> {
    context.spend(FILL_EFFORT)?;
    let kind = match &node.kind {
        Kind::Scalar(text) => match holes.get(text).map(Vec::as_slice) {
            None => node.kind.clone(),
            Some([only]) => return Ok(to_node(only.evaluate(context)?)),
            Some(pieces) => {
                let texts = pieces.iter().map(|piece| Ok(as_text(&piece.evaluate(context)?)));
                Kind::Scalar(texts.collect::<Result<String, String>>()?.into())
            }
        },
        Kind::List(items) => {
            Kind::List(items.iter().map(|it| fill(it, holes, context)).collect::<Result<_, _>>()?)
        }
        Kind::Map(entries) => {
            let filled = entries.iter().map(|it| {
                Ok(Entry { key: it.key.clone(), value: fill(&it.value, holes, context)? })
            });
            Kind::Map(filled.collect::<Result<_, String>>()?)
        }
        Kind::Null => Kind::Null,
    };
    Ok(Node { span: node.span.clone(), kind, style: node.style })
}

fn to_node(value: Value) -> Node {
    let style = if value.is_number() { Style::Computed } else { Style::Quoted };
    let kind = match value {
        Value::Null => Kind::Null,
        Value::Array(items) => Kind::List(items.into_iter().map(to_node).collect()),
        Value::Object(map) => {
            let entries = map
                .into_iter()
                .map(|(key, value)| Entry { key: to_node(key.into()), value: to_node(value) });
            Kind::Map(entries.collect())
        }
        scalar => Kind::Scalar(as_text(&scalar).into()),
    };
    Node { span: 0..0, kind, style }
}
