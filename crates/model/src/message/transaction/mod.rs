//! CAP for short messages and GPRS, which the standard calls transactions where they are alike
//! (TS 23.078 clauses 6 and 7).

mod gprs;
mod sms;

pub use gprs::*;
pub use sms::*;

use super::{
    Empty,
    report::{CapError, Refusal},
};

super::messages! {
    readable TransactionInstruction: Cap;
    ConnectSms(ConnectSms) = "connectSMS", "TS 23.078 7",
        "The service lets a suspended short message go on with other addresses.";
    ContinueSms(Empty) = "continueSMS", "TS 23.078 7",
        "The service lets a suspended short message go on unchanged.";
    FurnishSms(FreeFormat) = "furnishChargingInformationSMS", "TS 23.078 7",
        "The service puts data of its own into the record of a short message.";
    ReleaseSms(ReleaseSms) = "releaseSMS", "TS 23.078 7",
        "The service stops a short message before it is submitted or delivered.";
    RequestReportSms(RequestReportSms) = "requestReportSMSEvent", "TS 23.078 7",
        "The service asks to hear whether the short message gets through.";
    ResetTimerSms(ResetTssf) = "resetTimerSMS", "TS 23.078 7",
        "The service asks for more time before Tssf runs out.";
    ActivityTestGprs(Empty) = "activityTestGPRS", "TS 23.078 6.6",
        "The service asks whether the GPRS dialogue is still alive.";
    ApplyChargingGprs(ApplyChargingGprs) = "applyChargingGPRS", "TS 23.078 6.6",
        "The service grants a volume or a time. The SGSN reports when it is used up, when the \
         quality of service changes, and at the end.";
    CancelGprs(Context) = "cancelGPRS", "TS 23.078 6.6",
        "The service withdraws its requests for events and charging reports.";
    ConnectGprs(ConnectGprs) = "connectGPRS", "TS 23.078 6.6",
        "The service lets a new PDP context go on, to an access point of its own choosing.";
    ContinueGprs(Context) = "continueGPRS", "TS 23.078 6.6",
        "The service lets the suspended session or PDP context go on unchanged.";
    FurnishGprs(FurnishGprs) = "furnishChargingInformationGPRS", "TS 23.078 6.6",
        "The service puts data of its own into the record of a session or a PDP context.";
    ReleaseGprs(ReleaseGprs) = "releaseGPRS", "TS 23.078 6.6",
        "The service detaches the mobile, or ends one PDP context.";
    RequestReportGprs(RequestReportGprs) = "requestReportGPRSEvent", "TS 23.078 6.6",
        "The service arms detection points of the session or its PDP contexts.";
    ResetTimerGprs(ResetTssf) = "resetTimerGPRS", "TS 23.078 6.6",
        "The service asks for more time before Tssf runs out.";
    SendChargingGprs(Box<SendChargingGprs>) = "sendChargingInformationGPRS", "TS 23.078 6.6",
        "The service gives the tariff that the mobile shows for packet data.";
}

super::messages! {
    /// What a gsmSCF platform answers by itself.
    Confirmation: Cap;
    ChargingReport(Empty) = "applyChargingReportGPRS.result", "TS 23.078 6.6",
        "The gsmSCF has the charging report.";
    EntityReleased(Empty) = "entityReleasedGPRS.result", "TS 23.078 6.6",
        "The gsmSCF knows of the end.";
    EventReport(Empty) = "eventReportGPRS.result", "TS 23.078 6.6",
        "The gsmSCF has the event report.";
}

super::messages! {
    TransactionReport: Cap;
    InitialDpSms(Box<InitialDpSms>) = "initialDPSMS", "TS 23.078 7",
        "A short message has met a trigger. The switch holds it and asks the gsmSCF what to do.";
    EventReportSms(EventReportSms) = "eventReportSMS", "TS 23.078 7",
        "The short message has got through, or has failed.";
    InitialDpGprs(Box<InitialDpGprs>) = "initialDPGPRS", "TS 23.078 6.6.1",
        "A GPRS session or a PDP context has met a trigger. The SGSN suspends it and asks the \
         gsmSCF what to do.";
    EventReportGprs(Box<EventReportGprs>) = "eventReportGPRS", "TS 23.078 6.6.1",
        "An event that the service armed has happened to the session or a PDP context.";
    ChargingReportGprs(Box<ChargingReportGprs>) = "applyChargingReportGPRS", "TS 23.078 6.6.1.2",
        "The SGSN tells the volume or the time that has been used, over all grants so far.";
    EntityReleasedGprs(EntityReleasedGprs) = "entityReleasedGPRS", "TS 23.078 6.6.1",
        "The session or a PDP context has ended, and no armed event has told of it.";
    ActivityTestGprsResult(Empty) = "activityTestGPRS.result", "TS 23.078 6.6.1.1",
        "The GPRS dialogue is alive.";
    ConnectSmsError(Refusal) = "connectSMS.error", "TS 23.078 7",
        "The switch refuses a Connect SMS.";
    FurnishSmsError(Refusal) = "furnishChargingInformationSMS.error", "TS 23.078 7",
        "The switch refuses a Furnish Charging Information SMS.";
    RequestReportSmsError(Refusal) = "requestReportSMSEvent.error", "TS 23.078 7",
        "The switch refuses a Request Report SMS Event, and arms none of its events.";
    ResetTimerSmsError(Refusal) = "resetTimerSMS.error", "TS 23.078 7",
        "The switch refuses a Reset Timer SMS.";
    ApplyChargingGprsError(Refusal) = "applyChargingGPRS.error", "TS 23.078 6.6",
        "The SGSN refuses an Apply Charging GPRS.";
    CancelGprsError(Refusal) = "cancelGPRS.error", "TS 23.078 6.6",
        "The SGSN refuses a Cancel GPRS.";
    ConnectGprsError(Refusal) = "connectGPRS.error", "TS 23.078 6.6",
        "The SGSN refuses a Connect GPRS.";
    ContinueGprsError(Refusal) = "continueGPRS.error", "TS 23.078 6.6",
        "The SGSN refuses a Continue GPRS.";
    FurnishGprsError(Refusal) = "furnishChargingInformationGPRS.error", "TS 23.078 6.6",
        "The SGSN refuses a Furnish Charging Information GPRS.";
    ReleaseGprsError(Refusal) = "releaseGPRS.error", "TS 23.078 6.6",
        "The SGSN refuses a Release GPRS.";
    RequestReportGprsError(Refusal) = "requestReportGPRSEvent.error", "TS 23.078 6.6",
        "The SGSN refuses a Request Report GPRS Event, and arms none of its events.";
    ResetTimerGprsError(Refusal) = "resetTimerGPRS.error", "TS 23.078 6.6",
        "The SGSN refuses a Reset Timer GPRS.";
    SendChargingGprsError(Refusal) = "sendChargingInformationGPRS.error", "TS 23.078 6.6",
        "The SGSN refuses a Send Charging Information GPRS.";
}

impl TransactionInstruction {
    pub fn is_for_sms(&self) -> bool {
        use TransactionInstruction::*;
        matches!(
            self,
            ConnectSms(_)
                | ContinueSms(_)
                | FurnishSms(_)
                | ReleaseSms(_)
                | RequestReportSms(_)
                | ResetTimerSms(_)
        )
    }

    /// The error that answers it when it is refused, if it has errors.
    pub fn refusal(&self, error: CapError) -> Option<TransactionReport> {
        use TransactionReport as R;
        let report = match self {
            Self::ConnectSms(_) => R::ConnectSmsError,
            Self::FurnishSms(_) => R::FurnishSmsError,
            Self::RequestReportSms(_) => R::RequestReportSmsError,
            Self::ResetTimerSms(_) => R::ResetTimerSmsError,
            Self::ApplyChargingGprs(_) => R::ApplyChargingGprsError,
            Self::CancelGprs(_) => R::CancelGprsError,
            Self::ConnectGprs(_) => R::ConnectGprsError,
            Self::ContinueGprs(_) => R::ContinueGprsError,
            Self::FurnishGprs(_) => R::FurnishGprsError,
            Self::ReleaseGprs(_) => R::ReleaseGprsError,
            Self::RequestReportGprs(_) => R::RequestReportGprsError,
            Self::ResetTimerGprs(_) => R::ResetTimerGprsError,
            Self::SendChargingGprs(_) => R::SendChargingGprsError,
            Self::ContinueSms(_) | Self::ReleaseSms(_) | Self::ActivityTestGprs(_) => return None,
        };
        Some(report(Refusal { error }))
    }
}

impl TransactionReport {
    pub fn confirmation(&self) -> Option<Confirmation> {
        let confirmation = match self {
            Self::ChargingReportGprs(_) => Confirmation::ChargingReport,
            Self::EntityReleasedGprs(_) => Confirmation::EntityReleased,
            Self::EventReportGprs(_) => Confirmation::EventReport,
            _ => return None,
        };
        Some(confirmation(Empty {}))
    }
}
