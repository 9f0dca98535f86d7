//! Provisions the CSIs for short messages, GPRS and notifications.

use std::sync::Arc;

use caravan_model::{
    bcsm::Dp,
    csi::{Criteria, Csi, CsiKind, Csis, MmEvent, Notification, SsEvent},
    message::location::{CamelSupport, Omission, SubscriberData},
    subscription::{CsiStatus, GprsTrigger, NotificationCsi, Subscriber},
};

use super::provisioning::{Cutter, Trigger};
use crate::directory::{Directory, NodeId};

/// What an SGSN gets to know about `ms`.
pub fn sgsn_data(
    directory: &Directory,
    (ms, subscriber): (NodeId, &Subscriber),
    support: &CamelSupport,
) -> SubscriberData {
    let mut cutter = Cutter::new(directory);
    let mut csis = Csis::default();
    cutter.add_for_sms(&mut csis, subscriber, support);
    csis.mg = cutter.notification(CsiKind::Mg, &subscriber.mg_csi, MmEvent::OF_SGSN, support);
    csis.gprs = subscriber.gprs_csi.as_ref().and_then(|it| {
        let listed = it
            .triggers
            .as_deref()
            .unwrap_or(&[GprsTrigger::Establishment, GprsTrigger::ContextChangeOfPosition]);
        let triggers = listed.iter().map(|dp| (dp.dp(), &it.target, Criteria::default()));
        cutter.provide_if(CsiKind::Gprs, it.active, support, triggers.collect())
    });
    SubscriberData {
        imsi: directory.entry(ms).imsi.clone(),
        msisdn: directory.entry(ms).address.clone(),
        csis,
        barring: subscriber.barring.clone().unwrap_or_default(),
        odb: subscriber.odb.clone().unwrap_or_default(),
        apns: subscriber.apns.clone(),
        omissions: cutter.omissions,
        ..SubscriberData::default()
    }
}

impl Cutter<'_> {
    pub(super) fn add_for_vlr(
        &mut self,
        csis: &mut Csis,
        subscriber: &Subscriber,
        support: &CamelSupport,
    ) {
        self.add_for_sms(csis, subscriber, support);
        csis.m = self.notification(CsiKind::M, &subscriber.m_csi, MmEvent::OF_VLR, support);
        csis.ss = self.notification(CsiKind::Ss, &subscriber.ss_csi, SsEvent::ALL, support);
    }

    fn add_for_sms(&mut self, csis: &mut Csis, subscriber: &Subscriber, support: &CamelSupport) {
        csis.mo_sms = subscriber.mo_sms_csi.as_ref().and_then(|it| {
            self.provide_if(
                CsiKind::MoSms,
                it.active,
                support,
                vec![(Dp::SmsCollectedInfo, &it.target, Criteria::default())],
            )
        });
        csis.mt_sms = subscriber.mt_sms_csi.as_ref().and_then(|it| {
            let criteria = Criteria {
                tpdu_types: it.tpdu_types.clone().unwrap_or_default(),
                ..Criteria::default()
            };
            self.provide_if(
                CsiKind::MtSms,
                it.active,
                support,
                vec![(Dp::SmsDeliveryRequest, &it.target, criteria)],
            )
        });
    }

    fn provide_if(
        &mut self,
        kind: CsiKind,
        active: Option<bool>,
        support: &CamelSupport,
        triggers: Vec<Trigger>,
    ) -> Option<Arc<Csi>> {
        self.provide(kind, CsiStatus { phase: None, active, fallback: None }, support, triggers)
    }

    pub(super) fn notification<Event: Clone>(
        &mut self,
        kind: CsiKind,
        csi: &Option<NotificationCsi<Event>>,
        all: &[Event],
        support: &CamelSupport,
    ) -> Option<Arc<Notification<Event>>> {
        let csi = csi.as_ref().filter(|it| it.active != Some(false))?;
        if support.phase_for(kind) < kind.since() {
            let reason = format!("{kind} is left out: it needs phase {}", kind.since());
            self.omissions.push(Omission { kind, dp: None, reason });
            return None;
        }
        let (service_key, scf) = self.directory.key_and_scf(&csi.service)?;
        let events = csi.events.clone().unwrap_or_else(|| all.to_vec());
        Some(Arc::new(Notification {
            events,
            service_key,
            gsm_scf_address: self.directory.entry(scf).address.clone(),
        }))
    }
}
