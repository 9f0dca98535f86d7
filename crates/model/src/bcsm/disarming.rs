//! The implicit disarming tables of TS 23.078 4.4.4.

use super::Dp::{self, *};
use crate::LegId;

impl Dp {
    /// Whether meeting this DP on `leg` disarms the EDP `other` on `other_leg`.
    pub fn disarms(self, leg: LegId, other: Dp, other_leg: LegId) -> bool {
        let calling = leg == LegId::CALLING;
        let row: &[Dp] = match self {
            ODisconnect if calling => {
                &[OMidCall, ODisconnect, OAbandon, OChangeOfPosition, OServiceChange]
            }
            OAbandon => {
                &[CollectedInfo, OMidCall, ODisconnect, OAbandon, OChangeOfPosition, OServiceChange]
            }
            RouteSelectFailure | OBusy | ONoAnswer | ODisconnect => {
                &[RouteSelectFailure, OBusy, ONoAnswer, OAnswer, ODisconnect, OTermSeized]
            }
            OAnswer => &[RouteSelectFailure, OBusy, ONoAnswer, OAnswer, OAbandon, OTermSeized],
            TDisconnect | TAbandon if calling => &[TDisconnect, TAbandon],
            TBusy | TNoAnswer | TDisconnect => &[
                TBusy,
                TNoAnswer,
                TAnswer,
                TMidCall,
                TDisconnect,
                CallAccepted,
                TChangeOfPosition,
                TServiceChange,
            ],
            TAnswer => &[TBusy, TNoAnswer, TAnswer, TAbandon, CallAccepted],
            OSmsFailure | OSmsSubmitted => &[OSmsFailure, OSmsSubmitted],
            TSmsFailure | TSmsDelivered => &[TSmsFailure, TSmsDelivered],
            _ => &[self],
        };
        // Abandon is the one event that an event on another leg disarms.
        row.contains(&other) && (leg == other_leg || matches!(other, OAbandon | TAbandon))
    }
}
