//! One flow as it was read from octets, and the definition that goes with its name.

use std::{
    cell::OnceCell,
    collections::BTreeMap,
    ops::{Deref, Range},
    rc::Rc,
    sync::{Mutex, PoisonError},
};

use caravan_model::{
    Duration,
    bcsm::Dp,
    message::{Definition, Empty, Message, Protocol, cap::Instruction},
    shape::Shape,
};

use serde::Deserialize;

use crate::syntax::{Args, CAP};

/// What stands for an operation that the tables lack, or whose invocation was not captured.
pub const UNKNOWN: &str = "unknownOperation";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Invoke,
    Result,
    Error,
    /// An ISUP message, or something of TCAP's own.
    Other,
}

/// A flow's `args`, which flows with the same octets share.
#[derive(Debug)]
pub struct Arguments {
    fields: Args,
    instruction: OnceCell<Option<Instruction>>,
}

impl Arguments {
    pub fn new(fields: Args) -> Rc<Self> {
        Rc::new(Self { fields, instruction: OnceCell::new() })
    }
}

impl Deref for Arguments {
    type Target = Args;

    fn deref(&self) -> &Args {
        &self.fields
    }
}

#[derive(Debug)]
pub struct Part {
    pub protocol: Protocol,
    /// The operation or message, without `.result` or `.error`.
    pub name: &'static str,
    pub role: Role,
    pub args: Rc<Arguments>,
    pub invoke_id: Option<i64>,
    pub range: Range<usize>,
    pub warnings: Vec<String>,
}

impl Part {
    pub fn other(protocol: Protocol, name: &'static str, args: Args, range: Range<usize>) -> Self {
        let (role, invoke_id, warnings) = (Role::Other, None, Vec::new());
        Self { protocol, name, role, args: Arguments::new(args), invoke_id, range, warnings }
    }

    pub fn is_named(&self) -> bool {
        self.name != UNKNOWN
    }

    pub fn invokes(&self, operation: &str) -> bool {
        self.role == Role::Invoke && self.name == operation
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        self.args.get(key)?.as_str()
    }

    pub fn count(&self, key: &str) -> Option<u64> {
        self.args.get(key)?.as_u64()
    }

    pub fn time(&self, key: &str) -> Option<Duration> {
        Duration::try_from_secs(self.args.get(key)?.as_f64()?).ok()
    }

    pub fn flag(&self, key: &str) -> bool {
        self.args.get(key).is_some_and(|it| *it == true)
    }

    /// The operation as the model has it, if the model can hold it.
    pub fn instruction(&self) -> Option<&Instruction> {
        let convert = || match Message::from_json(self.name, self.args.fields.clone().into()) {
            Ok(Message::Instruction(instruction)) => Some(instruction),
            _ => None,
        };
        self.args.instruction.get_or_init(convert).as_ref()
    }

    /// The DP of an Initial DP or an event report.
    pub fn dp(&self) -> Option<Dp> {
        Dp::deserialize(self.args.get("eventTypeBCSM")?).ok()
    }

    /// Whether the gsmSCF sent it, if it is CAP.
    pub fn is_from_scf(&self) -> Option<bool> {
        let operation = CAP.operations().find(|it| it.name == self.name);
        let operation = operation.filter(|_| self.protocol == Protocol::Cap)?;
        Some(operation.from_scf == (self.role == Role::Invoke))
    }

    /// The model's definition, or else one that is made once for each name in the tables.
    pub fn definition(&self) -> &'static Definition {
        type Key = (&'static str, Role, u8);
        static KNOWN: Mutex<BTreeMap<Key, &Definition>> = Mutex::new(BTreeMap::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        known.entry((self.name, self.role, self.protocol as u8)).or_insert_with(|| {
            let name = match self.role {
                Role::Result => format!("{}.result", self.name),
                Role::Error => format!("{}.error", self.name),
                Role::Invoke | Role::Other => self.name.into(),
            };
            let simulated =
                Definition::all().find(|it| it.protocol == self.protocol && it.name == name);
            simulated
                .unwrap_or_else(|| Box::leak(Box::new(unsimulated(name.leak(), self.protocol))))
        })
    }
}

fn unsimulated(name: &'static str, protocol: Protocol) -> Definition {
    let clause = match protocol {
        Protocol::Cap => "TS 29.078",
        Protocol::Map => "TS 29.002",
        Protocol::Isup => "ITU-T Q.763",
        _ => "ITU-T Q.773",
    };
    let help = "A captured message that the simulator itself never sends.";
    Definition { name, protocol, clause, help, args: Shape::of::<Empty> }
}
