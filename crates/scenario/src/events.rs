//! DPs under the names that a scenario gives them, and the operations that tell a service of them.

use caravan_model::{
    bcsm::{Bcsm, Dp},
    message::{Definition, Message},
    shape::Shape,
};

/// Each DP with its ASN.1 name.
pub fn all() -> impl Iterator<Item = (&'static str, Dp)> + Clone {
    let names = Shape::of::<Dp>().variants().iter().map(|it| it.name.as_str());
    names.filter_map(|name| Some((name, serde_json::from_value(name.into()).ok()?)))
}

/// The operations that tell of a DP as a trigger and as an event, and their field for it.
pub fn carriers(dp: Dp) -> (&'static str, &'static str, &'static str) {
    match dp.model() {
        Bcsm::Originating | Bcsm::Terminating => ("initialDP", "eventReportBCSM", "eventTypeBCSM"),
        Bcsm::MoSms | Bcsm::MtSms => ("initialDPSMS", "eventReportSMS", "eventTypeSMS"),
        Bcsm::GprsSession | Bcsm::PdpContext => {
            ("initialDPGPRS", "eventReportGPRS", "gPRSEventType")
        }
    }
}

/// The operation that tells of a DP as an event.
pub fn report(dp: Dp) -> Option<&'static Definition> {
    let (_, name, _) = carriers(dp);
    Message::receivable().find(|it| it.name == name)
}
