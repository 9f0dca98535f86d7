//! The VLR's say in calls that a subscriber makes, or that a service makes for her
//! (TS 23.018 7.1.2, TS 23.078 4.6.12).

use caravan_model::{
    csi::{CsiKind, Csis},
    message::{
        Empty,
        map::{Failure, MapError},
        vlr::{CallInfo, OutgoingCall, Vlr as B},
    },
};

use super::{Visitor, Vlr};
use crate::{
    net::{Dialogue, Net},
    registers::{
        profile::{hand_over, originating_csis},
        restrictions,
    },
};

type Answer = Result<B, MapError>;

impl Vlr {
    pub(super) fn on_outgoing(&mut self, net: &mut Net, msc: Dialogue, question: &B) {
        type Check = fn(&Visitor, &mut Net, &OutgoingCall) -> Answer;
        let (call, check, refusal): (_, Check, fn(Failure) -> B) = match question {
            B::SendInfoForOutgoingCall(call) => {
                if !call.suppress_o_csi {
                    self.meet(net, &call.caller);
                }
                (call, Visitor::own_call, B::SendInfoForOutgoingCallError)
            }
            B::SendInfoForIca(call) => (call, Visitor::new_party, B::SendInfoForIcaError),
            B::SendInfoForReconnectedCall(call) => {
                (call, Visitor::reconnected_call, B::SendInfoForReconnectedCallError)
            }
            B::SendInfoForMtReconnectedCall(call) => {
                (call, Visitor::mt_reconnected_call, B::SendInfoForMtReconnectedCallError)
            }
            _ => return,
        };
        let visitor = self.visitors.get(&call.caller.imsi).ok_or(MapError::UnknownSubscriber);
        let answer = visitor.and_then(|visitor| check(visitor, net, call));
        net.send(msc, answer.unwrap_or_else(|error| refusal(Failure { error })));
    }
}

impl Visitor {
    fn own_call(&self, net: &mut Net, call: &OutgoingCall) -> Answer {
        let mut info = self.call_info();
        if !call.suppress_o_csi {
            info.csis = originating_csis(net, &self.data);
            info.subscriber_info.location_information = Some(self.location(net));
        }
        if !call.emergency {
            restrictions::provisioned(net, &self.data, call.basic_service)?;
            self.check_barring(net, call, &info.csis)?;
            if !call.suppress_o_csi {
                self.choose_cug(net, call, &mut info)?;
            }
        }
        Ok(B::CompleteCall(info))
    }

    fn new_party(&self, net: &mut Net, call: &OutgoingCall) -> Answer {
        let mut info = self.call_info();
        restrictions::provisioned(net, &self.data, call.basic_service)?;
        if !call.suppress_d_csi {
            info.csis.d = hand_over(net, &self.data, CsiKind::D);
        }
        if !call.suppress_outgoing_call_barring {
            self.check_barring(net, call, &info.csis)?;
        }
        match call.non_cug_call || call.cug.interlock.is_some() {
            true => info.cug = call.cug.clone(),
            false => self.choose_cug(net, call, &mut info)?,
        }
        Ok(B::CompleteCall(info))
    }

    fn reconnected_call(&self, net: &mut Net, call: &OutgoingCall) -> Answer {
        self.check_barring(net, call, &Csis::default())?;
        Ok(B::SendInfoForReconnectedCallResult(Empty {}))
    }

    fn mt_reconnected_call(&self, net: &mut Net, call: &OutgoingCall) -> Answer {
        if self.data.cug.is_some() && call.cug.interlock.is_some() {
            return Err(MapError::CugReject);
        }
        let mut info = self.call_info();
        info.csis = originating_csis(net, &self.data);
        Ok(B::SendInfoForMtReconnectedCallResult(info))
    }

    /// What depends on the number waits until no service can change it.
    fn check_barring(
        &self,
        net: &mut Net,
        call: &OutgoingCall,
        to_come: &Csis,
    ) -> Result<(), MapError> {
        let is_final = !call.n_csi_available && to_come.o.is_none() && to_come.d.is_none();
        restrictions::outgoing(net, &self.data, is_final.then_some(&call.called_number))
    }

    fn choose_cug(
        &self,
        net: &mut Net,
        call: &OutgoingCall,
        info: &mut CallInfo,
    ) -> Result<(), MapError> {
        (info.cug_index, info.cug) = restrictions::outgoing_cug(net, &self.data, call.cug_request)?;
        Ok(())
    }
}
