//! Telling a service of mobility (TS 23.078 clause 9) and of supplementary services (clause 8).

use std::{fmt::Display, sync::Arc};

use caravan_model::{
    Imsi, Number, Phase,
    csi::{CsiKind, MmEvent, Notification, SsEvent},
    message::{
        any_time::{CallBackState, MapScf, NoteMmEvent, SsInvocation},
        location::SubscriberData,
        map::SubscriberInfo,
    },
};

use crate::net::Net;

fn notify<Event: PartialEq + Display>(
    net: &mut Net,
    (kind, csi): (CsiKind, &Notification<Event>),
    event: Event,
    message: MapScf,
) {
    if !csi.events.contains(&event) {
        return net.explain(
            format!("The {kind} does not list {event}, so no service is told"),
            kind.clause(),
        );
    }
    net.explain(format!("The {kind} lists {event}, so its service is told"), kind.clause());
    if let Some(scf) = net.directory.addressed(&csi.gsm_scf_address) {
        net.begin(scf, message);
    }
}

pub fn note_mm_event(net: &mut Net, data: &SubscriberData, event: MmEvent, info: SubscriberInfo) {
    let (kind, csi) = if MmEvent::OF_VLR.contains(&event) {
        (CsiKind::M, &data.csis.m)
    } else {
        (CsiKind::Mg, &data.csis.mg)
    };
    let Some(csi) = csi else { return };
    let note = NoteMmEvent {
        service_key: csi.service_key,
        event_met: event,
        imsi: data.imsi.clone(),
        msisdn: data.msisdn.clone(),
        location_information: info.location_information,
        location_in_sgsn: info.location_in_sgsn.map(|it| *it),
        phases: (1..=net.plmn().phase.0).map(Phase).collect(),
    };
    notify(net, (kind, csi), event, MapScf::NoteMmEvent(note.into()));
}

/// What an SS Invocation Notification tells beside the event.
pub enum Invocation {
    Numbers(Vec<Number>),
    CallBack(Number, CallBackState),
}

pub fn note_invocation(
    net: &mut Net,
    csi: Option<&Arc<Notification<SsEvent>>>,
    (imsi, msisdn): (&Imsi, &Number),
    event: SsEvent,
    invocation: Invocation,
) {
    let Some(csi) = csi else { return };
    let (numbers, busy, state) = match invocation {
        Invocation::Numbers(numbers) => (numbers, None, None),
        Invocation::CallBack(busy, state) => (Vec::new(), Some(busy), Some(state)),
    };
    let note = SsInvocation {
        imsi: imsi.clone(),
        msisdn: msisdn.clone(),
        event,
        numbers,
        busy,
        state,
        service: csi.service_key,
    };
    notify(net, (CsiKind::Ss, csi), event, MapScf::SsInvocation(note.into()));
}
