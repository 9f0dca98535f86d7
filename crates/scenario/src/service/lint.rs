//! Finds the mistakes in an expression that would otherwise just make it false when it runs.

use std::sync::LazyLock;

use caravan_model::{
    Number,
    message::{Definition, cap::InitiateCallAttempt, map::SendRoutingInfo, report::InitialDp},
    shape::{Format, Shape},
};
use minijinja::{
    Value,
    machinery::ast::{BinOpKind, CallArg, CompareOpKind, Expr},
    value::ValueKind,
};

use super::{Service, expression::ENVIRONMENT};
use crate::{
    diagnostic::{Result, suggest},
    yaml::Node,
};

/// MiniJinja cannot list what it has, so suggestions come from the ones that services need.
const USUAL_FILTERS: &str = "abs default first float int join last length list lower max min \
    replace reverse round sort split string sum trim upper";
const USUAL_TESTS: &str =
    "defined divisibleby endingwith even none number odd startingwith string undefined";

/// The fields of whichever operation may have opened a dialogue.
static OPENING: LazyLock<Shape> = LazyLock::new(|| {
    let shapes = [
        Shape::of::<InitialDp>(),
        Shape::of::<InitiateCallAttempt>(),
        Shape::of::<SendRoutingInfo>(),
    ];
    Shape::Object {
        fields: shapes.into_iter().flat_map(Shape::fields).cloned().collect(),
        shorthand: None,
    }
});

const TEST_ABSENCE: &str = "Test for an absent field with `is undefined`.";

/// The names that an expression may use.
#[derive(Clone, Copy)]
pub struct Visible<'a> {
    pub service: &'a Service,
    /// The operation that `args` stands for.
    pub args: Option<&'static Definition>,
}

impl Visible<'_> {
    pub const BUILT_IN: [&'static str; 3] = ["args", "idp", "now"];

    pub(super) fn starts_with_variable(self, text: &str) -> bool {
        let name = text.split(['.', '[', ' ']).next().unwrap_or(text);
        Self::BUILT_IN.contains(&name) || self.service.declares(name)
    }

    /// `node` is where the expression is written.
    pub(super) fn check(self, expression: &Expr, node: &Node) -> Result<()> {
        let lint = Lint { visible: self, node };
        let mut pending = vec![expression];
        while let Some(part) = pending.pop() {
            lint.check(part)?;
            pending.extend(operands(part).into_iter().rev());
        }
        Ok(())
    }
}

struct Lint<'a> {
    visible: Visible<'a>,
    node: &'a Node,
}

/// A field of an operation, or the whole of one, by name.
type Element = (&'static str, &'static Shape);

impl Lint<'_> {
    fn check(&self, part: &Expr) -> Result<()> {
        match part {
            Expr::Var(var) => self.variable(var.id),
            Expr::GetAttr(_) | Expr::GetItem(_) => self.element(part).map(drop),
            Expr::Filter(filter) => self.built_in("filter", filter.name, USUAL_FILTERS),
            Expr::Test(test) => self.built_in("test", test.name, USUAL_TESTS),
            Expr::Call(call) => match &call.expr {
                Expr::GetAttr(method) => Err(self.node.fault(
                    format!("`{}()` is a method, and expressions have none", method.name),
                    "Use a test or a filter, such as `is startingwith('+44')` or `| length`.",
                )),
                _ => Ok(()),
            },
            Expr::BinOp(it) => match it.op {
                BinOpKind::Eq | BinOpKind::Ne => self.equality(&it.left, &it.right),
                BinOpKind::In => self.membership(&it.left, &it.right),
                _ => Ok(()),
            },
            Expr::Compare(it) => it.ops.first().map_or(Ok(()), |first| match first.op {
                CompareOpKind::Eq | CompareOpKind::Ne => self.equality(&it.expr, &first.expr),
                CompareOpKind::In | CompareOpKind::NotIn => self.membership(&it.expr, &first.expr),
                _ => Ok(()),
            }),
            _ => Ok(()),
        }
    }

    fn variable(&self, name: &str) -> Result<()> {
        let Visible { service, args } = self.visible;
        if name == "args" && args.is_none() {
            let help = "Use the service's variables, `idp` or `now`.";
            return Err(self.node.fault("a step has no `args`", help));
        }
        if Visible::BUILT_IN.contains(&name)
            || service.declares(name)
            || ENVIRONMENT.globals().any(|(global, _)| global == name)
        {
            return Ok(());
        }
        let has_field = |(_, shape): Element| shape.fields().iter().any(|it| it.name == name);
        let owner = ["args", "idp"].into_iter().find(|it| self.root(it).is_some_and(has_field));
        let help = match owner {
            Some(owner) => format!("Did you mean `{owner}.{name}`?"),
            None if name == "null" => TEST_ABSENCE.into(),
            None if is_built_in("filter", name) => format!("It is a filter: `[a, b] | {name}`."),
            None => format!(
                "{} Text in an expression needs quotes of its own: \"'{name}'\".",
                suggest(name, service.variable_names().chain(Visible::BUILT_IN))
            ),
        };
        Err(self.node.fault(format!("unknown variable `{name}`"), help))
    }

    fn built_in(&self, what: &str, name: &str, usual: &str) -> Result<()> {
        if is_built_in(what, name) {
            return Ok(());
        }
        let help = suggest(name, usual.split_whitespace());
        Err(self.node.fault(format!("unknown {what} `{name}`"), help))
    }

    fn root(&self, name: &str) -> Option<Element> {
        match name {
            "idp" => Some(("initialDP", &OPENING)),
            "args" => self.visible.args.map(|it| (it.name, (it.args)())),
            _ => None,
        }
    }

    /// What a path such as `idp.locationInformation.vlr` leads to, if it starts at an operation.
    fn element(&self, part: &Expr) -> Result<Option<Element>> {
        let (owner, name) = match part {
            Expr::Var(var) => return Ok(self.root(var.id)),
            Expr::GetAttr(it) => (&it.expr, Some(it.name)),
            Expr::GetItem(it) => match &it.subscript_expr {
                Expr::Const(key) => (&it.expr, key.value.as_str()),
                _ => return Ok(None),
            },
            _ => return Ok(None),
        };
        let (Some((owner, shape)), Some(name)) = (self.element(owner)?, name) else {
            return Ok(None);
        };
        let fields = shape.fields().iter();
        match fields.clone().find(|it| it.name == name) {
            Some(field) => Ok(Some((&field.name, &field.shape))),
            None if shape.variants().iter().any(|it| it.value.is_some()) => Ok(None),
            None => {
                let mut names = fields.map(|it| it.name.as_str());
                let help = suggest(name, names.clone());
                let help = match names.find(|it| it.starts_with(&format!("{name}-"))) {
                    Some(field) => format!("A name with a hyphen goes in brackets: ['{field}']."),
                    None => help,
                };
                Err(self.node.fault(format!("{owner} has no field `{name}`"), help))
            }
        }
    }

    fn equality(&self, left: &Expr, right: &Expr) -> Result<()> {
        for (field, other) in [(left, right), (right, left)] {
            if let (Some(element), Expr::Const(constant)) = (self.element(field)?, other) {
                self.comparable(element, &constant.value)?;
            }
        }
        Ok(())
    }

    /// A table in `vars` is judged by the values that it starts with.
    fn membership(&self, field: &Expr, table: &Expr) -> Result<()> {
        let Some(element) = self.element(field)? else { return Ok(()) };
        let table = match table {
            Expr::Var(var) => self.visible.service.initial(var.id),
            _ => table.as_const(),
        };
        let members = table.filter(|it| it.as_str().is_none()).and_then(|it| it.try_iter().ok());
        // The first few show how a table is written, and keep long ones cheap to check.
        members.into_iter().flatten().take(100).try_for_each(|it| self.comparable(element, &it))
    }

    fn comparable(&self, (name, shape): Element, value: &Value) -> Result<()> {
        let variants = shape.variants().iter().map(|it| it.name.as_str());
        let help = match (shape, value.as_str()) {
            _ if value.is_none() => TEST_ABSENCE.into(),
            (Shape::Choice(_), text) if !variants.clone().any(|it| Some(it) == text) => {
                suggest(&value.to_string(), variants)
            }
            (Shape::Integer { .. } | Shape::Text(Format::Duration), Some(_)) => {
                "It is a number, and a duration is in seconds; write it without quotes.".into()
            }
            (Shape::Bool, Some(_)) => "Write true or false without quotes.".into(),
            (Shape::Text(Format::Duration), None) => return Ok(()),
            (Shape::Text(_), None) if value.kind() == ValueKind::Number => {
                format!("It is text, so put the digits in quotes: '{value}'.")
            }
            (Shape::Text(Format::Number), Some(text)) if !is_number_as_traced(text) => {
                "In an expression, a number is its digits without spaces: '+447700900001'.".into()
            }
            _ => return Ok(()),
        };
        Err(self.node.fault(format!("{name} can never equal `{value}`"), help))
    }
}

fn is_number_as_traced(text: &str) -> bool {
    text.parse::<Number>().is_ok_and(|number| number.to_string() == text)
}

/// `what` is `filter` or `test`.
fn is_built_in(what: &str, name: &str) -> bool {
    let question = ENVIRONMENT.compile_expression_owned(format!("'{name}' is {what}"));
    question.and_then(|it| it.eval(())).is_ok_and(|answer| answer.is_true())
}

fn operands<'a, 's>(part: &'a Expr<'s>) -> Vec<&'a Expr<'s>> {
    let with_arguments = |subject: Option<&'a Expr<'s>>, arguments: &'a [CallArg<'s>]| {
        use CallArg::*;
        let values =
            arguments.iter().map(|(Pos(it) | Kwarg(_, it) | PosSplat(it) | KwargSplat(it))| it);
        subject.into_iter().chain(values).collect()
    };
    match part {
        Expr::Var(_) | Expr::Const(_) => Vec::new(),
        Expr::Slice(it) => {
            [&it.expr].into_iter().chain(&it.start).chain(&it.stop).chain(&it.step).collect()
        }
        Expr::UnaryOp(it) => vec![&it.expr],
        Expr::BinOp(it) => vec![&it.left, &it.right],
        Expr::Compare(it) => {
            [&it.expr].into_iter().chain(it.ops.iter().map(|op| &op.expr)).collect()
        }
        Expr::IfExpr(it) => {
            [&it.test_expr, &it.true_expr].into_iter().chain(&it.false_expr).collect()
        }
        Expr::Filter(it) => with_arguments(it.expr.as_ref(), &it.args),
        Expr::Test(it) => with_arguments(Some(&it.expr), &it.args),
        Expr::Call(it) => with_arguments(Some(&it.expr), &it.args),
        Expr::GetAttr(it) => vec![&it.expr],
        Expr::GetItem(it) => vec![&it.expr, &it.subscript_expr],
        Expr::List(it) => it.items.iter().collect(),
        Expr::Tuple(it) => it.items.iter().collect(),
        Expr::Map(it) => it.keys.iter().chain(&it.values).collect(),
    }
}
