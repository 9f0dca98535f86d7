//! Derives the manual's coverage table from the traces. `UPDATE_COVERAGE=1` writes it.

use std::{collections::BTreeMap, fmt::Write, fs, path::Path};

use caravan_model::{
    bcsm::{CallCase, Dp, Point},
    csi::CsiKind,
    message::{Message, map::Map},
    network::Role,
    record::{Body, Decision, Entered, Subject},
};

use crate::{Case, SUITE};

const HEAD: &str = "| Clause | Subject | Scenario |\n|---|---|---|\n";

type Between = (&'static str, &'static [Role], &'static [Role]);

const SSF: &[Role] = &[Role::Msc, Role::Gmsc];
const SCF: &[Role] = &[Role::Scf];
const SRF: &[Role] = &[Role::Srf];
const ASSISTING: &[Role] = &[Role::AssistingSsf];
const HLR: &[Role] = &[Role::Hlr];
const VLR: &[Role] = &[Role::Vlr];
const MSC: &[Role] = &[Role::Msc];
const GMSC: &[Role] = &[Role::Gmsc];

/// The flows of each subclause of 4.6, in the standard's order. One is numbered out of turn.
#[rustfmt::skip]
const FLOWS: [(u8, Between, &str); 15] = [
    (1, ("gsmSSF to gsmSCF", SSF, SCF), "activityTest.result applyChargingReport callInformationReport \
        disconnectLeg.result entityReleased eventReportBCSM initiateCallAttempt.result initialDP \
        moveLeg.result splitLeg.result"),
    (2, ("gsmSCF to gsmSSF", SCF, SSF), "activityTest applyCharging callGap callInformationRequest cancel \
        5A:collectInformation connect connectToResource continue continueWithArgument \
        disconnectForwardConnection disconnectForwardConnectionWithArgument disconnectLeg \
        establishTemporaryConnection furnishChargingInformation initiateCallAttempt moveLeg playTone \
        releaseCall requestReportBCSMEvent resetTimer sendChargingInformation splitLeg"),
    (3, ("gsmSCF to gsmSRF", SCF, SRF), "activityTest cancel playAnnouncement promptAndCollectUserInformation"),
    (4, ("gsmSRF to gsmSCF", SRF, SCF), "activityTest.result assistRequestInstructions \
        promptAndCollectUserInformation.result specializedResourceReport"),
    (5, ("gsmSCF to assisting gsmSSF", SCF, ASSISTING), "activityTest cancel connectToResource \
        disconnectForwardConnection playAnnouncement promptAndCollectUserInformation resetTimer"),
    (6, ("assisting gsmSSF to gsmSCF", ASSISTING, SCF), "activityTest.result assistRequestInstructions \
        promptAndCollectUserInformation.result specializedResourceReport"),
    (7, ("HLR to VLR", HLR, VLR), "deleteSubscriberData insertSubscriberData provideSubscriberInfo \
        provideRoamingNumber"),
    (8, ("VLR to HLR", VLR, HLR), "insertSubscriberData.result provideSubscriberInfo.result updateLocation \
        restoreData"),
    (9, ("HLR to GMSC", HLR, GMSC), "sendRoutingInfo.result"),
    (10, ("GMSC to HLR", GMSC, HLR), "sendRoutingInfo"),
    (11, ("VMSC to GMSC", MSC, GMSC), "resumeCallHandling"),
    (12, ("MSC to VLR", MSC, VLR), "sendInfoForICA sendInfoForIncomingCall sendInfoForMTReconnectedCall \
        sendInfoForOutgoingCall sendInfoForReconnectedCall"),
    (13, ("VLR to MSC", VLR, MSC), "completeCall continueCAMELHandling processCallWaiting sendInfoForICA.error \
        sendInfoForIncomingCall.result sendInfoForIncomingCall.error sendInfoForMTReconnectedCall.result \
        sendInfoForMTReconnectedCall.error sendInfoForReconnectedCall.result sendInfoForReconnectedCall.error"),
    (15, ("gsmSCF to HLR", SCF, HLR), "sendRoutingInfo"),
    (16, ("HLR to gsmSCF", HLR, SCF), "sendRoutingInfo.result sendRoutingInfo.error"),
];

const SMS_SSF: &[Role] = &[Role::Msc, Role::Sgsn];
const SGSN: &[Role] = &[Role::Sgsn];

/// The flows of the later clauses.
#[rustfmt::skip]
const LATER_FLOWS: [(&str, Between, &str); 13] = [
    ("5", ("HLR to gsmSCF", HLR, SCF), "processUnstructuredSS-Request unstructuredSS-Request.result \
        unstructuredSS-Notify.result"),
    ("5", ("gsmSCF to HLR", SCF, HLR), "processUnstructuredSS-Request.result unstructuredSS-Request \
        unstructuredSS-Notify"),
    ("6.6", ("gprsSSF to gsmSCF", SGSN, SCF), "activityTestGPRS.result applyChargingReportGPRS \
        entityReleasedGPRS eventReportGPRS initialDPGPRS"),
    ("6.6", ("gsmSCF to gprsSSF", SCF, SGSN), "activityTestGPRS applyChargingGPRS cancelGPRS connectGPRS \
        continueGPRS furnishChargingInformationGPRS releaseGPRS requestReportGPRSEvent resetTimerGPRS \
        sendChargingInformationGPRS"),
    ("7", ("MSC or SGSN to gsmSCF", SMS_SSF, SCF), "eventReportSMS initialDPSMS"),
    ("7", ("gsmSCF to MSC or SGSN", SCF, SMS_SSF), "connectSMS continueSMS furnishChargingInformationSMS \
        releaseSMS requestReportSMSEvent resetTimerSMS"),
    ("8", ("MSC to gsmSCF", MSC, SCF), "ss-InvocationNotification"),
    ("8", ("HLR to gsmSCF", HLR, SCF), "ss-InvocationNotification"),
    ("9", ("VLR to gsmSCF", VLR, SCF), "noteMM-Event"),
    ("9", ("SGSN to gsmSCF", SGSN, SCF), "noteMM-Event"),
    ("10", ("HLR to gsmSCF", HLR, SCF), "anyTimeModification.result \
        anyTimeSubscriptionInterrogation.result noteSubscriberDataModified"),
    ("11", ("HLR to gsmSCF", HLR, SCF), "anyTimeInterrogation.result"),
    ("11", ("HLR to SGSN", HLR, SGSN), "provideSubscriberInfo"),
];

struct Row {
    clause: String,
    subject: String,
    /// What a scenario about it is likely to name.
    word: String,
    evidence: Evidence,
}

enum Evidence {
    Flow(&'static str, Between),
    /// A gsmSCF is told of it, in an Initial DP or an event report.
    Reported(Dp),
    Triggers(CsiKind),
    /// The HLR has a TIF-CSI, and takes a number that it would otherwise refuse.
    Untranslated,
    ForwardedLeg,
}

impl Evidence {
    fn is_in(&self, case: &Case) -> bool {
        let roles: BTreeMap<_, _> = case.scenario.network.nodes().collect();
        case.run.records.iter().any(|record| match (self, &record.body) {
            (Self::Flow(name, (_, from, to)), Body::Flow(flow)) => {
                flow.message.name() == *name && from.contains(&roles[&flow.from]) && to.contains(&roles[&flow.to])
            }
            (Self::Reported(wanted), Body::Decision(Decision { subject, .. })) => {
                matches!(subject, Subject::Event { dp, .. } | Subject::Trigger { dp, triggered: true, .. } if dp == wanted)
            }
            (Self::Triggers(kind), Body::Decision(Decision { subject, .. })) => {
                matches!(subject, Subject::Trigger { csi, triggered: true, .. } if *csi == Some(*kind))
            }
            (Self::Untranslated, Body::Flow(flow)) => {
                let Message::Map(Map::InsertSubscriberData(data)) = &flow.message else { return false };
                let number = data.forwarding.as_ref().and_then(|it| it.unconditional.as_ref().or(it.busy.as_ref()));
                data.tif_csi && number.is_some_and(|it| !it.to_string().starts_with('+'))
            }
            (Self::ForwardedLeg, Body::State(state)) => state.case == CallCase::Mf,
            _ => false,
        })
    }
}

fn rows() -> Vec<Row> {
    let row = |clause: &str, subject: String, word: &str, evidence| Row {
        clause: clause.trim_start_matches("TS 23.078 ").into(),
        subject,
        word: word.into(),
        evidence,
    };
    let mut rows = Vec::new();
    for kind in [
        CsiKind::O,
        CsiKind::D,
        CsiKind::N,
        CsiKind::Tif,
        CsiKind::T,
        CsiKind::Vt,
        CsiKind::To,
        CsiKind::Gprs,
        CsiKind::MoSms,
        CsiKind::MtSms,
    ] {
        let evidence =
            if kind == CsiKind::Tif { Evidence::Untranslated } else { Evidence::Triggers(kind) };
        rows.push(row(kind.clause(), kind.to_string(), "initialDP", evidence));
    }
    for state in Entered::all() {
        if let Entered::Bcsm(bcsm, Point::Dp(dp)) = state
            && !rows.iter().any(|it| it.subject == format!("DP {dp}"))
        {
            rows.push(row(
                bcsm.clause(),
                format!("DP {dp}"),
                &dp.event_type().to_string(),
                Evidence::Reported(dp),
            ));
        }
    }
    for (subclause, between, names) in FLOWS {
        if subclause == 15 {
            let subject =
                "Perform Call Forwarding ack, inside the MSC: a forwarded leg starts".into();
            rows.push(row("4.6.14.1", subject, "MF", Evidence::ForwardedLeg));
        }
        let mut numbers = 1..;
        for name in names.split_whitespace() {
            let out_of_turn = name.split_once(':').map(|(number, name)| (number.to_owned(), name));
            let (number, name) =
                out_of_turn.unwrap_or_else(|| (numbers.next().unwrap().to_string(), name));
            let subject = format!("`{name}`, {}", between.0);
            rows.push(row(
                &format!("4.6.{subclause}.{number}"),
                subject,
                name,
                Evidence::Flow(name, between),
            ));
        }
    }
    for (clause, between, names) in LATER_FLOWS {
        for name in names.split_whitespace() {
            rows.push(row(
                clause,
                format!("`{name}`, {}", between.0),
                name,
                Evidence::Flow(name, between),
            ));
        }
    }
    rows
}

fn name_of(case: &Case) -> String {
    let path = case.path.with_extension("").to_string_lossy().replace('\\', "/");
    path.rsplit_once("tests/scenarios/").unwrap().1.into()
}

/// A scenario with a finding may only show a refusal, so it does not count. One that the manual
/// already names keeps its place for as long as it earns it.
fn table(manual: &str) -> String {
    let (mut table, mut missing) = (HEAD.to_owned(), Vec::new());
    for Row { clause, subject, word, evidence } in rows() {
        let line = |case: &Case| {
            let name = name_of(case);
            format!("| {clause} | {subject} | [{name}](../tests/scenarios/{name}.yaml) |")
        };
        let expects =
            |case: &Case| case.text.rsplit_once("expect:").is_some_and(|it| it.1.contains(&word));
        let has_findings =
            |case: &Case| case.run.records.iter().any(|it| matches!(it.body, Body::Finding(_)));
        let rank = |case: &&Case| (!manual.contains(&line(case)), !expects(case), case.text.len());
        match SUITE
            .iter()
            .filter(|case| !has_findings(case) && evidence.is_in(case))
            .min_by_key(rank)
        {
            Some(case) => writeln!(table, "{}", line(case)).unwrap(),
            None => missing.push(format!("{clause} {subject}")),
        }
    }
    assert!(missing.is_empty(), "no scenario exercises:\n{}", missing.join("\n"));
    table
}

#[test]
fn the_coverage_table_is_what_the_traces_show() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/standard.md");
    let manual = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let derived = format!("{}{}", manual.split_once(HEAD).unwrap().0, table(&manual));
    if std::env::var_os("UPDATE_COVERAGE").is_some() {
        return fs::write(path, derived).unwrap();
    }
    assert!(derived == manual, "the table is out of date: run this test with UPDATE_COVERAGE=1");
}
