//! Every information flow, defined once: its name, elements, clause and explanation.

pub mod access;
pub mod any_time;
pub mod cap;
pub mod data;
pub mod indicators;
pub mod isup;
pub mod location;
pub mod map;
pub mod report;
pub mod short_message;
pub mod supplementary;
pub mod transaction;
pub mod vlr;

mod initial_dp;

use std::hash::{Hash, Hasher};

use schemars::JsonSchema;
use serde::Serialize;

use crate::{Clause, InvokeId, bcsm::Dp, shape::Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "UPPERCASE")]
pub enum Protocol {
    Cap,
    Tcap,
    Map,
    /// Between an MSC and its VLR.
    #[serde(rename = "MAP-B")]
    MapB,
    Isup,
    #[serde(rename = "radio")]
    Radio,
    /// Between a fixed line and its exchange.
    Dss1,
}

crate::display_as_serialized!(Protocol);

/// What all messages of one name have in common.
#[derive(Debug)]
pub struct Definition {
    pub name: &'static str,
    pub protocol: Protocol,
    pub clause: Clause,
    pub help: &'static str,
    pub args: fn() -> &'static Shape,
}

impl Definition {
    pub fn all() -> impl Iterator<Item = &'static Self> + Clone {
        [
            cap::Instruction::ALL,
            report::Report::ALL,
            transaction::TransactionInstruction::ALL,
            transaction::TransactionReport::ALL,
            transaction::Confirmation::ALL,
            Tcap::ALL,
            map::Map::ALL,
            any_time::MapScf::ALL,
            short_message::MapSms::ALL,
            supplementary::MapSs::ALL,
            vlr::Vlr::ALL,
            isup::Isup::ALL,
            access::Radio::ALL,
            access::Line::ALL,
            data::Data::ALL,
        ]
        .into_iter()
        .flatten()
    }
}

/// The arguments of a message that has none.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Hash, Serialize, serde::Deserialize, JsonSchema,
)]
pub struct Empty {}

/// Declares a protocol's messages. The enum serialises as the arguments alone.
macro_rules! messages {
    (
        readable $enum:ident: $protocol:ident;
        $($variant:ident($args:ty) = $name:literal, $clause:literal, $help:literal;)+
    ) => {
        $crate::message::messages! {
            $enum: $protocol;
            $($variant($args) = $name, $clause, $help;)+
        }

        impl $enum {
            pub(super) fn from_json(name: &str, args: serde_json::Value) -> serde_json::Result<Self> {
                match name {
                    $($name => serde_json::from_value(args).map(Self::$variant),)+
                    _ => Err(serde::de::Error::custom(format!("a gsmSCF cannot send `{name}`"))),
                }
            }
        }
    };
    (
        $(#[$doc:meta])* $enum:ident: $protocol:ident;
        $($variant:ident($args:ty) = $name:literal, $clause:literal, $help:literal;)+
    ) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Hash, serde::Serialize)]
        #[serde(untagged)]
        pub enum $enum {
            $($variant($args)),+
        }

        impl $enum {
            pub const ALL: &[$crate::message::Definition] = &[$($crate::message::Definition {
                name: $name,
                protocol: $crate::message::Protocol::$protocol,
                clause: $clause,
                help: $help,
                args: $crate::shape::Shape::of::<$args>,
            }),+];

            pub fn definition(&self) -> &'static $crate::message::Definition {
                enum Index {
                    $($variant),+
                }
                &Self::ALL[match self {
                    $(Self::$variant(_) => Index::$variant as usize),+
                }]
            }
        }

        impl From<$enum> for $crate::message::Message {
            fn from(message: $enum) -> Self {
                Self::$enum(message)
            }
        }
    };
}
use messages;

messages! {
    /// What TCAP says about a dialogue itself.
    Tcap: Tcap;
    End(End) = "end", "TS 23.078 4.2.2",
        "Closes the dialogue in the normal way. Neither side can send anything more in it.";
    Abort(Abort) = "abort", "TS 23.078 4.5.7.4",
        "Breaks off the dialogue. Whatever was armed or pending in it is dropped.";
    Reject(Reject) = "reject", "ITU-T Q.773",
        "The receiver does not know the operation. The dialogue stays open.";
}

impl Tcap {
    pub const END: Self = Self::End(End { prearranged: false });
    pub const ABORT: Self = Self::Abort(Abort { cause: None });
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, serde::Deserialize, JsonSchema)]
pub struct End {
    /// Closes it on this side only, and sends nothing.
    #[serde(default, skip_serializing_if = "crate::absent")]
    pub prearranged: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, serde::Deserialize, JsonSchema)]
pub struct Abort {
    /// Why TCAP itself broke it off. Without it, the application did.
    #[serde(rename = "p-abortCause", skip_serializing_if = "Option::is_none")]
    pub cause: Option<AbortCause>,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, serde::Deserialize, JsonSchema)]
pub enum AbortCause {
    #[serde(rename = "unrecognizedTransactionID")]
    UnrecognizedTransactionId,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Reject {
    /// What is wrong with the operation.
    pub invoke_problem: InvokeProblem,
    /// Which operation of the dialogue it was.
    #[serde(rename = "invokeID")]
    pub invoke_id: InvokeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum InvokeProblem {
    UnrecognizedOperation,
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize)]
#[serde(untagged)]
pub enum Message {
    Instruction(cap::Instruction),
    Report(report::Report),
    Tcap(Tcap),
    Map(map::Map),
    Vlr(vlr::Vlr),
    Isup(isup::Isup),
    Radio(access::Radio),
    Line(access::Line),
    TransactionInstruction(transaction::TransactionInstruction),
    TransactionReport(transaction::TransactionReport),
    Confirmation(transaction::Confirmation),
    MapScf(any_time::MapScf),
    MapSms(short_message::MapSms),
    MapSs(supplementary::MapSs),
    Data(data::Data),
    Captured(Box<Captured>),
}

/// A message from a real network. Its fields are JSON, as it may lack or add to those of a type.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub struct Captured {
    #[serde(skip)]
    pub definition: &'static Definition,
    pub args: serde_json::Map<String, serde_json::Value>,
    /// The few values that tell it from others of its name.
    #[serde(skip)]
    pub gist: String,
}

impl PartialEq for Captured {
    fn eq(&self, other: &Self) -> bool {
        self.definition.name == other.definition.name && self.args == other.args
    }
}

impl Hash for Captured {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.definition.name, &self.args).hash(state);
    }
}

impl Message {
    pub fn definition(&self) -> &'static Definition {
        match self {
            Self::Instruction(message) => message.definition(),
            Self::Report(message) => message.definition(),
            Self::Tcap(message) => message.definition(),
            Self::Map(message) => message.definition(),
            Self::Vlr(message) => message.definition(),
            Self::Isup(message) => message.definition(),
            Self::Radio(message) => message.definition(),
            Self::Line(message) => message.definition(),
            Self::TransactionInstruction(message) => message.definition(),
            Self::TransactionReport(message) => message.definition(),
            Self::Confirmation(message) => message.definition(),
            Self::MapScf(message) => message.definition(),
            Self::MapSms(message) => message.definition(),
            Self::MapSs(message) => message.definition(),
            Self::Data(message) => message.definition(),
            Self::Captured(message) => message.definition,
        }
    }

    pub fn name(&self) -> &'static str {
        self.definition().name
    }

    pub fn closes_dialogue(&self) -> bool {
        matches!(self, Self::Tcap(Tcap::End(_) | Tcap::Abort(_)))
    }

    /// The DP, if this is an event report.
    pub fn reported_event(&self) -> Option<Dp> {
        use transaction::TransactionReport::{EventReportGprs, EventReportSms};
        match self {
            Self::Report(report::Report::EventReportBcsm(it)) => Some(it.event_type_bcsm),
            Self::TransactionReport(EventReportSms(it)) => Some(it.event),
            Self::TransactionReport(EventReportGprs(it)) => Some(it.event),
            _ => None,
        }
    }

    /// What a gsmSCF can send.
    pub fn sendable() -> impl Iterator<Item = &'static Definition> + Clone {
        let others = named(&[
            "sendRoutingInfo",
            "anyTimeInterrogation",
            "anyTimeSubscriptionInterrogation",
            "anyTimeModification",
            "mo-ForwardSM",
            "processUnstructuredSS-Request.result",
            "unstructuredSS-Request",
            "unstructuredSS-Notify",
            "end",
            "abort",
        ]);
        cap::Instruction::ALL.iter().chain(transaction::TransactionInstruction::ALL).chain(others)
    }

    /// What a gsmSCF can react to.
    pub fn receivable() -> impl Iterator<Item = &'static Definition> + Clone {
        let others = named(&[
            "sendRoutingInfo.result",
            "sendRoutingInfo.error",
            "noteMM-Event",
            "ss-InvocationNotification",
            "noteSubscriberDataModified",
            "anyTimeInterrogation.result",
            "anyTimeInterrogation.error",
            "anyTimeSubscriptionInterrogation.result",
            "anyTimeSubscriptionInterrogation.error",
            "anyTimeModification.result",
            "anyTimeModification.error",
            "mo-ForwardSM.result",
            "mo-ForwardSM.error",
            "unstructuredSS-Request.result",
            "unstructuredSS-Request.error",
            "unstructuredSS-Notify.result",
            "unstructuredSS-Notify.error",
            "processUnstructuredSS-Request",
            "reject",
        ]);
        report::Report::ALL.iter().chain(transaction::TransactionReport::ALL).chain(others)
    }

    /// Builds one of [`Self::sendable`] from its arguments as JSON.
    pub fn from_json(name: &str, args: serde_json::Value) -> serde_json::Result<Self> {
        use {
            any_time::MapScf, serde_json::from_value, supplementary::MapSs,
            transaction::TransactionInstruction,
        };
        Ok(match name {
            "sendRoutingInfo" => map::Map::SendRoutingInfo(from_value(args)?).into(),
            "end" => Tcap::End(from_value(args)?).into(),
            "abort" => Tcap::Abort(from_value(args)?).into(),
            "anyTimeInterrogation" => MapScf::Interrogation(from_value(args)?).into(),
            "anyTimeSubscriptionInterrogation" => MapScf::Subscription(from_value(args)?).into(),
            "anyTimeModification" => MapScf::Modification(from_value(args)?).into(),
            "mo-ForwardSM" => short_message::MapSms::Submit(from_value(args)?).into(),
            "processUnstructuredSS-Request.result" => {
                MapSs::ProcessResult(from_value(args)?).into()
            }
            "unstructuredSS-Request" => MapSs::Request(from_value(args)?).into(),
            "unstructuredSS-Notify" => MapSs::Notify(from_value(args)?).into(),
            _ if TransactionInstruction::ALL.iter().any(|it| it.name == name) => {
                TransactionInstruction::from_json(name, args)?.into()
            }
            _ => cap::Instruction::from_json(name, args)?.into(),
        })
    }
}

fn named(names: &[&str]) -> impl Iterator<Item = &'static Definition> + Clone {
    let tables = [
        map::Map::ALL,
        any_time::MapScf::ALL,
        short_message::MapSms::ALL,
        supplementary::MapSs::ALL,
        Tcap::ALL,
    ];
    tables.into_iter().flatten().filter(|it| names.contains(&it.name))
}
