//! A GPRS session or a PDP context, and how it ends.

use caravan_model::{
    Duration, Octets, PdpId,
    bcsm::{CallCase, Dp},
    message::{
        Empty,
        cap::ChargeAdvice,
        data::{Data, Detach, PdpContext, PdpEnd, Refusal},
        transaction::InitiatingEntity,
    },
};

use crate::{
    net::{Circuit, Net, Timer},
    state_model::StateModel,
};

#[derive(Clone, Debug, Hash)]
pub struct Entity {
    pub model: StateModel,
    pub context: Option<PdpContext>,
    /// When it was attached or established.
    pub since: Option<Duration>,
    pub carried: u64,
    pub free_format_data: Option<Octets>,
    pub next_tariff: Option<(Timer, ChargeAdvice)>,
    pub ending: Option<Ending>,
    /// The DP that it meets as soon as it can.
    pub due: Option<Dp>,
    /// What the mobile has asked for and not yet got.
    pub backlog: u64,
    /// It has come from another SGSN, where the mobile already had it.
    has_moved_in: bool,
}

#[derive(Clone, Copy, Debug, Hash)]
pub struct Ending {
    pub by: InitiatingEntity,
    pub cause: u8,
    pub manner: Manner,
    pub has_moved_away: bool,
    /// Whether the mobile is told.
    pub is_signalled: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Manner {
    /// Through its last DP.
    Regular,
    Released,
    Exception,
}

impl Ending {
    pub fn by_network(cause: u8, manner: Manner) -> Self {
        Self {
            by: InitiatingEntity::Sgsn,
            cause,
            manner,
            has_moved_away: false,
            is_signalled: true,
        }
    }

    pub fn silent(by: InitiatingEntity, has_moved_away: bool) -> Self {
        Self {
            by,
            cause: PdpEnd::REGULAR_DEACTIVATION,
            manner: Manner::Regular,
            has_moved_away,
            is_signalled: false,
        }
    }

    pub fn by_mobile() -> Self {
        Self { is_signalled: true, ..Self::silent(InitiatingEntity::MobileStation, false) }
    }
}

impl Entity {
    pub fn new(net: &mut Net, radio: Circuit, context: Option<PdpContext>, first: Dp) -> Self {
        let case = if context.is_some() { CallCase::Pdp } else { CallCase::Gprs };
        let has_moved_in =
            matches!(first, Dp::SessionChangeOfPosition | Dp::ContextChangeOfPosition);
        let reason = if has_moved_in {
            "The mobile has come from another SGSN"
        } else {
            "The mobile asks for it"
        };
        let model = StateModel::new(net, case, radio.peer, reason);
        let (since, carried, free_format_data, next_tariff, ending, backlog) = Default::default();
        Self {
            model,
            context,
            since,
            carried,
            free_format_data,
            next_tariff,
            ending,
            due: Some(first),
            backlog,
            has_moved_in,
        }
    }

    pub fn id(&self) -> Option<PdpId> {
        self.context.as_ref().map(|it| it.id)
    }

    pub fn last_dp(&self) -> Dp {
        if self.context.is_some() { Dp::PdpDisconnection } else { Dp::Detach }
    }

    /// The first cause of its end stands, but a release or a failure cuts any waiting short.
    pub fn end(&mut self, ending: Ending) {
        let first = self.ending.get_or_insert(ending);
        if ending.manner != Manner::Regular {
            first.manner = ending.manner;
        }
    }

    pub fn farewell(&self, Ending { by, cause, .. }: Ending) -> Data {
        let is_known = self.since.is_some() || self.has_moved_in;
        match (self.id(), by) {
            (None, InitiatingEntity::MobileStation) => Data::DetachAccept(Empty {}),
            (None, _) if self.since.is_some() => Data::DetachRequest(Detach { cause: Some(cause) }),
            (None, _) => Data::Reject(Refusal { cause }),
            (Some(id), InitiatingEntity::MobileStation) => {
                Data::DeactivateAccept(PdpEnd { id, cause })
            }
            (Some(id), _) if is_known => Data::DeactivateRequest(PdpEnd { id, cause }),
            (Some(id), _) => Data::ActivateReject(PdpEnd { id, cause }),
        }
    }
}
