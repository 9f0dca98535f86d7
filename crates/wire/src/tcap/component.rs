//! Components as flows.

use std::rc::Rc;

use caravan_model::message::Protocol;
use serde_json::Value;

use super::{parameter, *};
use crate::{
    ber::{Element, Elements, oid_text},
    codec::{Report, to_hex},
    part::{Arguments, Part, Role, UNKNOWN},
    syntax::{Args, Parameter, name_of},
};

/// Reads what one side of a dialogue sends.
pub struct Reader<'a> {
    pub user: User,
    /// 0 or 1.
    pub side: usize,
    pub invocations: &'a mut Invocations,
    pub familiar: &'a mut Familiar,
    pub report: &'a mut Report,
}

impl Reader<'_> {
    /// At least one flow, so that no message goes unseen. Warnings go with the next flow.
    pub fn message(&mut self, transaction: Transaction) -> Vec<Part> {
        let mut parts = Vec::new();
        if let Some(components) = transaction.components {
            self.report.open("components", components.range());
            parts = self.components(components.children());
            self.report.close();
        }
        self.report.close();
        let own = match transaction.kind {
            Kind::End => Some("end"),
            Kind::Abort => Some("abort"),
            kind => parts.is_empty().then(|| kind.name()),
        };
        let range = transaction.whole.range();
        parts.extend(own.map(|name| Part::other(Protocol::Tcap, name, transaction.cause, range)));
        self.with_last_warnings(parts)
    }

    fn components(&mut self, elements: Elements) -> Vec<Part> {
        let mut parts = Vec::new();
        for element in elements {
            match element {
                Ok(element) => parts.extend(self.component(&element)),
                Err(range) => self.report.junk(range),
            }
        }
        parts
    }

    fn component(&mut self, element: &Element) -> Option<Part> {
        let name = match element.tag {
            INVOKE => "invoke",
            RESULT => "returnResultLast",
            PARTIAL_RESULT => "returnResultNotLast",
            ERROR => "returnError",
            REJECT => "reject",
            tag => {
                self.report.leaf(tag, element.range(), || to_hex(element.content));
                self.report.warn(format_args!("Element {tag}"), element.range(), "is no component");
                return None;
            }
        };
        self.report.open(name, element.range());
        if element.cut {
            self.report.warn(name, element.range(), "is cut off");
        }
        let mut members = element.children();
        let mut next =
            |report: &mut Report| members.next()?.map_err(|range| report.junk(range)).ok();
        let id = next(self.report).and_then(|id| self.id("invokeID", &id));
        let mut second = next(self.report);
        if let (INVOKE, Some(linked @ Element { tag: Tag::Context(0), .. })) = (element.tag, second)
        {
            self.id("linkedID", &linked);
            second = next(self.report);
        }
        let invoked = id.and_then(|id| self.invocations.get(1 - self.side, id as i8));
        let mut part = match element.tag {
            INVOKE => {
                let argument = next(self.report);
                self.invoke(id, second, argument, element)
            }
            ERROR => {
                let parameter = next(self.report);
                self.error(invoked, second, parameter, element)
            }
            REJECT => self.reject(id, second, element),
            _ => self.result(invoked, second, element),
        };
        if let Some(extra) = next(self.report) {
            self.report.leaf(extra.tag, extra.range(), || to_hex(extra.content));
            self.report.warn("An element", extra.range(), format_args!("is too many for {name}"));
        }
        self.report.close();
        (part.invoke_id, part.warnings) = (id, std::mem::take(&mut self.report.warnings));
        Some(part)
    }

    fn id(&mut self, name: &str, element: &Element) -> Option<i64> {
        let id = element.integer();
        self.report.leaf(name, element.range(), || id.map(|it| it.to_string()).unwrap_or_default());
        id
    }

    /// A local code. A global one, which neither CAP nor MAP has, goes into `args`.
    fn code(&mut self, key: &str, element: Option<Element>, args: &mut Args) -> Option<i64> {
        let element = element?;
        let code = element.integer().filter(|_| element.tag == Tag::INTEGER);
        let name = code.zip(self.user.syntax()).and_then(|(code, syntax)| match key {
            "error" => name_of(syntax.errors, code),
            _ => syntax.name(code),
        });
        let value = || code.map_or_else(|| oid_text(element.content).into(), Value::from);
        self.report.leaf(key, element.range(), || match name {
            Some(name) => format!("{} ({name})", value()),
            None => value().to_string(),
        });
        match name {
            Some(name) if key == "error" => drop(args.insert(key.into(), name.into())),
            Some(_) => {}
            None => drop(args.insert(key.into(), value())),
        }
        if name.is_none() && matches!(self.user, User::Cap(_)) {
            self.report.warn(
                key,
                element.range(),
                format_args!("is {}, which CAP does not have", value()),
            );
        }
        code
    }

    fn part(&self, role: Role, code: Option<i64>, args: Rc<Arguments>, element: &Element) -> Part {
        let name = code.and_then(|code| self.user.syntax()?.name(code)).unwrap_or(UNKNOWN);
        let (protocol, range) = (self.user.protocol(), element.range());
        Part { protocol, name, role, args, invoke_id: None, range, warnings: Vec::new() }
    }

    fn parameter(
        &mut self,
        kind: Parameter,
        found: Option<Element>,
        of: &Element,
        args: &mut Args,
    ) {
        let read = parameter::read(self.user, kind, found, of, self.report);
        if args.is_empty() { *args = read } else { args.extend(read) }
    }

    fn invoke(
        &mut self,
        id: Option<i64>,
        code: Option<Element>,
        argument: Option<Element>,
        element: &Element,
    ) -> Part {
        if code.is_none() && !element.cut {
            self.report.warn("invoke", element.range(), "has no operation code");
        }
        let mut args = Args::new();
        let code = self.code("opcode", code, &mut args);
        if let (Some(id), Some(code)) = (id, code) {
            self.invocations.add(self.side, id as i8, code);
        }
        let operation = code.and_then(|code| self.user.syntax()?.by_code(code));
        let kind = operation.map_or(Parameter::Unknown, |it| it.argument);
        // What opens a dialogue is long, and never comes twice.
        let recurs = |it: &Element| {
            operation.is_some_and(|operation| operation.from_scf || it.whole.len() <= 32)
        };
        let key =
            code.zip(argument.filter(|it| recurs(it) && !it.cut && !self.report.wants_tree()));
        if let Some(known) = key.and_then(|(code, it)| self.familiar.get(self.user, code, it.whole))
        {
            return self.part(Role::Invoke, code, known, element);
        }
        self.parameter(kind, argument, element, &mut args);
        let part = self.part(Role::Invoke, code, Arguments::new(args), element);
        if let Some((code, it)) = key.filter(|_| self.report.warnings.is_empty()) {
            self.familiar.add(self.user, code, it.whole, &part.args);
        }
        part
    }

    fn result(&mut self, invoked: Option<i64>, result: Option<Element>, element: &Element) -> Part {
        let mut args = Args::new();
        let mut members = result.iter().flat_map(Element::children).flatten();
        let code = self.code("opcode", members.next(), &mut args).or(invoked);
        let operation = code.and_then(|code| self.user.syntax()?.by_code(code));
        let kind = match operation.map(|it| it.result) {
            // MAP may spread a result over several components, and leave the last one empty.
            Some(Parameter::Required(field)) if matches!(self.user, User::Map(_)) => {
                Parameter::Optional(field)
            }
            kind => kind.unwrap_or(Parameter::Unknown),
        };
        self.parameter(kind, members.next(), element, &mut args);
        self.part(Role::Result, code, Arguments::new(args), element)
    }

    fn error(
        &mut self,
        invoked: Option<i64>,
        code: Option<Element>,
        parameter: Option<Element>,
        element: &Element,
    ) -> Part {
        let mut args = Args::new();
        let code = self.code("error", code, &mut args).zip(self.user.syntax());
        let kind = code.map_or(Parameter::Unknown, |(code, syntax)| syntax.error_parameter(code));
        self.parameter(kind, parameter, element, &mut args);
        self.part(Role::Error, invoked, Arguments::new(args), element)
    }

    fn reject(&mut self, id: Option<i64>, problem: Option<Element>, element: &Element) -> Part {
        let mut args = Args::new();
        if let Some(problem) = problem {
            let kind = (0..).zip(PROBLEMS).find(|(tag, _)| problem.tag == Tag::Context(*tag));
            let (key, names) = kind.map_or(("problem", &[][..]), |(_, it)| *it);
            let name = problem.integer().and_then(|code| name_of(names, code));
            let name = name.map_or_else(|| to_hex(problem.whole), String::from);
            self.report.leaf(key, problem.range(), || name.clone());
            args.insert(key.into(), name.into());
        }
        args.extend(id.map(|id| ("invokeID".into(), id.into())));
        Part::other(Protocol::Tcap, "reject", args, element.range())
    }

    /// Components that were pasted without their message.
    pub fn loose(&mut self, elements: Elements) -> Vec<Part> {
        let parts = self.components(elements);
        self.with_last_warnings(parts)
    }

    /// An argument or result that was pasted without its component.
    pub fn bare(&mut self, code: i64, role: Role, mut elements: Elements) -> Option<Part> {
        let element = elements.next()?.ok()?;
        let operation = self.user.syntax()?.by_code(code)?;
        let kind = if role == Role::Result { operation.result } else { operation.argument };
        let mut args = Args::new();
        self.parameter(kind, Some(element), &element, &mut args);
        if elements.next().is_some() {
            self.report.warn("The parameter", element.range(), "is followed by more octets");
        }
        let part = self.part(role, Some(code), Arguments::new(args), &element);
        self.with_last_warnings(vec![part]).pop()
    }

    fn with_last_warnings(&mut self, mut parts: Vec<Part>) -> Vec<Part> {
        if let Some(last) = parts.last_mut() {
            last.warnings.append(&mut self.report.warnings);
        }
        parts
    }
}
