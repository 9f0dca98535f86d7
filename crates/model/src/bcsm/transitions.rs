//! The transitions of TS 23.078 figures 4.3 and 4.4, and of the models in clauses 6.4 and 7.4.

use super::{Bcsm, Dp, Pic, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    /// The basic call takes it by itself.
    Basic,
    /// Only new routeing information takes it: a Connect, or call forwarding.
    FollowOn,
    /// Only Collect Information takes it.
    MoreDigits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transition {
    pub from: Point,
    pub to: Point,
    pub way: Way,
}

macro_rules! transitions {
    ($($way:ident: $from_kind:ident::$from:ident => $($to_kind:ident::$to:ident),+;)+) => {
        &[$($(Transition {
            from: Point::$from_kind($from_kind::$from),
            to: Point::$to_kind($to_kind::$to),
            way: Way::$way,
        }),+),+]
    };
}

const ORIGINATING: &[Transition] = transitions! {
    Basic: Pic::ONull => Dp::CollectedInfo;
    Basic: Dp::CollectedInfo => Pic::AnalyseInformation;
    Basic: Pic::AnalyseInformation => Dp::AnalysedInformation, Dp::OAbandon;
    Basic: Dp::AnalysedInformation => Pic::Routing;
    Basic: Pic::Routing => Dp::OTermSeized, Dp::OAnswer, Dp::RouteSelectFailure, Dp::OBusy,
        Dp::ONoAnswer, Dp::OAbandon;
    Basic: Dp::OTermSeized => Pic::OAlerting;
    Basic: Pic::OAlerting => Dp::OAnswer, Dp::RouteSelectFailure, Dp::OBusy, Dp::ONoAnswer,
        Dp::OAbandon, Dp::OChangeOfPosition;
    Basic: Dp::OAnswer => Pic::OActive;
    Basic: Pic::OActive => Dp::OMidCall, Dp::OChangeOfPosition, Dp::OServiceChange, Dp::ODisconnect;
    Basic: Dp::OMidCall => Pic::OActive;
    Basic: Dp::OChangeOfPosition => Pic::OActive, Pic::OAlerting;
    Basic: Dp::OServiceChange => Pic::OActive;
    Basic: Dp::ODisconnect => Pic::ONull;
    Basic: Dp::OAbandon => Pic::ONull;
    Basic: Dp::RouteSelectFailure => Pic::OException;
    Basic: Dp::OBusy => Pic::OException;
    Basic: Dp::ONoAnswer => Pic::OException;
    Basic: Pic::OException => Pic::ONull;
    FollowOn: Dp::RouteSelectFailure => Pic::AnalyseInformation;
    FollowOn: Dp::OBusy => Pic::AnalyseInformation;
    FollowOn: Dp::ONoAnswer => Pic::AnalyseInformation;
    FollowOn: Dp::ODisconnect => Pic::AnalyseInformation;
    MoreDigits: Dp::CollectedInfo => Pic::ONull;
    MoreDigits: Dp::AnalysedInformation => Pic::ONull;
};

const TERMINATING: &[Transition] = transitions! {
    Basic: Pic::TNull => Dp::TerminatingAttemptAuthorised;
    Basic: Dp::TerminatingAttemptAuthorised => Pic::TerminatingCallHandling;
    Basic: Pic::TerminatingCallHandling => Dp::CallAccepted, Dp::TAnswer, Dp::TBusy, Dp::TNoAnswer,
        Dp::TAbandon;
    Basic: Dp::CallAccepted => Pic::TAlerting;
    Basic: Pic::TAlerting => Dp::TAnswer, Dp::TBusy, Dp::TNoAnswer, Dp::TAbandon,
        Dp::TChangeOfPosition;
    Basic: Dp::TAnswer => Pic::TActive;
    Basic: Pic::TActive => Dp::TMidCall, Dp::TChangeOfPosition, Dp::TServiceChange, Dp::TDisconnect;
    Basic: Dp::TMidCall => Pic::TActive;
    Basic: Dp::TChangeOfPosition => Pic::TActive, Pic::TAlerting;
    Basic: Dp::TServiceChange => Pic::TActive;
    Basic: Dp::TDisconnect => Pic::TNull;
    Basic: Dp::TAbandon => Pic::TNull;
    Basic: Dp::TBusy => Pic::TException;
    Basic: Dp::TNoAnswer => Pic::TException;
    Basic: Pic::TException => Pic::TNull;
    FollowOn: Dp::TBusy => Pic::TerminatingCallHandling;
    FollowOn: Dp::TNoAnswer => Pic::TerminatingCallHandling;
    FollowOn: Dp::TDisconnect => Pic::TerminatingCallHandling;
};

const MO_SMS: &[Transition] = transitions! {
    Basic: Pic::SmsNull => Dp::SmsCollectedInfo;
    Basic: Dp::SmsCollectedInfo => Pic::SmsRouting;
    Basic: Pic::SmsRouting => Dp::OSmsSubmitted, Dp::OSmsFailure;
    Basic: Dp::OSmsSubmitted => Pic::SmsNull;
    Basic: Dp::OSmsFailure => Pic::SmsException;
    Basic: Pic::SmsException => Pic::SmsNull;
};

const MT_SMS: &[Transition] = transitions! {
    Basic: Pic::SmsNull => Dp::SmsDeliveryRequest;
    Basic: Dp::SmsDeliveryRequest => Pic::SmsDelivery;
    Basic: Pic::SmsDelivery => Dp::TSmsDelivered, Dp::TSmsFailure;
    Basic: Dp::TSmsDelivered => Pic::SmsNull;
    Basic: Dp::TSmsFailure => Pic::SmsException;
    Basic: Pic::SmsException => Pic::SmsNull;
};

const GPRS_SESSION: &[Transition] = transitions! {
    Basic: Pic::Detached => Dp::Attach, Dp::SessionChangeOfPosition;
    Basic: Dp::Attach => Pic::Attached;
    Basic: Pic::Attached => Dp::SessionChangeOfPosition, Dp::Detach;
    Basic: Dp::SessionChangeOfPosition => Pic::Attached;
    Basic: Dp::Detach => Pic::Detached;
    Basic: Pic::AdException => Pic::Detached;
};

const PDP_CONTEXT: &[Transition] = transitions! {
    Basic: Pic::PdpIdle => Dp::PdpEstablishment, Dp::ContextChangeOfPosition;
    Basic: Dp::PdpEstablishment => Pic::PdpSetup;
    Basic: Pic::PdpSetup => Dp::PdpAcknowledgement;
    Basic: Dp::PdpAcknowledgement => Pic::PdpEstablished;
    Basic: Pic::PdpEstablished => Dp::ContextChangeOfPosition, Dp::PdpDisconnection;
    Basic: Dp::ContextChangeOfPosition => Pic::PdpEstablished;
    Basic: Dp::PdpDisconnection => Pic::PdpIdle;
    Basic: Pic::CException => Pic::PdpIdle;
};

impl Bcsm {
    pub fn transitions(self) -> &'static [Transition] {
        match self {
            Self::Originating => ORIGINATING,
            Self::Terminating => TERMINATING,
            Self::MoSms => MO_SMS,
            Self::MtSms => MT_SMS,
            Self::GprsSession => GPRS_SESSION,
            Self::PdpContext => PDP_CONTEXT,
        }
    }

    /// The PIC that follows a DP. A DP that interrupts a PIC returns to `interrupted`.
    pub fn after(self, dp: Dp, way: Way, interrupted: Pic) -> Option<Pic> {
        let mut first = None;
        for transition in self.transitions() {
            if let (Point::Dp(from), Point::Pic(to)) = (transition.from, transition.to)
                && from == dp
                && transition.way == way
            {
                if to == interrupted {
                    return Some(to);
                }
                first = first.or(Some(to));
            }
        }
        first
    }

    /// Whether the model has this transition. Beside the table, a release or an exception can
    /// end the call from any point, even while it is suspended at a DP.
    pub fn allows(self, from: Point, to: Point) -> bool {
        let releases: &[Dp] = match self {
            Self::Originating => &[Dp::OAbandon, Dp::ODisconnect],
            Self::Terminating => &[Dp::TAbandon, Dp::TDisconnect],
            Self::MoSms | Self::MtSms => &[],
            Self::GprsSession => &[Dp::Detach],
            Self::PdpContext => &[Dp::PdpDisconnection],
        };
        let ends = match to {
            Point::Pic(pic) => pic == self.null() || pic == self.exception(),
            Point::Dp(dp) => releases.contains(&dp),
        };
        let is_this = |transition: &Transition| transition.from == from && transition.to == to;
        ends || self.transitions().iter().any(is_this)
    }

    /// What call party handling adds. It suspends a BCSM at its mid-call DP (TS 23.078 4.4.2.1
    /// note 5, 4.4.3.1 note 4), from where it goes on wherever its remaining legs are.
    pub fn allows_in_party_handling(self, from: Point, to: Point) -> bool {
        let mid_call = self.mid_call().into();
        to == mid_call || (from == mid_call && matches!(to, Point::Pic(_)))
    }
}
