//! What to say about a name that is not known.

use caravan_model::same_name;

use crate::{
    diagnostic::{Fault, suggest},
    events,
    yaml::Node,
};

/// Real CAMEL that is not simulated. Calling these typing mistakes would mislead.
const NOT_SIMULATED: &str = "attributes extensions geodeticInformation geographicalInformation \
    networkSignalInfo releaseCallArgExtensionAllowed selectedLSA-Id userCSGInformation";

/// The CHOICEs and wrappers of TS 29.078 that only serve the encoding.
const WRAPPERS: &str = "aChBillingChargingCharacteristics allCallSegments audibleIndicator \
    basicGapCriteria bCSM-Failure bursts calledAddressAndService callingAddressAndService \
    callSegmentFailure callSegmentToCancel collectedDigits compoundGapCriteria \
    continueWithArgumentArgExtension dpSpecificCriteria dpSpecificCriteriaAlt \
    eventSpecificInformationBCSM fCIBCCCAMELsequence1 gapCriteria gapIndicators gapOnService \
    gapTreatment inbandInfo informationToSend initialDPArgExtension legOrCallSegment messageID \
    miscCallInfo requestedInformationList sCIBillingChargingCharacteristics timeDurationCharging \
    timeDurationChargingResult timeIfTariffSwitch timeInformation uu-Data variableMessage";

const ABBREVIATIONS: &[(&str, &str)] = &[
    ("AC", "applyCharging"),
    ("ACH", "applyCharging"),
    ("ACR", "applyChargingReport"),
    ("ARI", "assistRequestInstructions"),
    ("ATI", "anyTimeInterrogation"),
    ("ATM", "anyTimeModification"),
    ("ATSI", "anyTimeSubscriptionInterrogation"),
    ("CIR", "callInformationRequest"),
    ("CON", "connect"),
    ("CTR", "connectToResource"),
    ("CUE", "continue"),
    ("CWA", "continueWithArgument"),
    ("DFC", "disconnectForwardConnection"),
    ("DFCWA", "disconnectForwardConnectionWithArgument"),
    ("dFCWithArgument", "disconnectForwardConnectionWithArgument"),
    ("ERB", "eventReportBCSM"),
    ("ETC", "establishTemporaryConnection"),
    ("FCI", "furnishChargingInformation"),
    ("ICA", "initiateCallAttempt"),
    ("PA", "playAnnouncement"),
    ("PACUI", "promptAndCollectUserInformation"),
    ("SCI", "sendChargingInformation"),
    ("SRR", "specializedResourceReport"),
    ("IDP", "initialDP"),
    ("PRN", "provideRoamingNumber"),
    ("RC", "releaseCall"),
    ("RRB", "requestReportBCSMEvent"),
    ("RRBE", "requestReportBCSMEvent"),
    ("SRI", "sendRoutingInfo"),
];

fn not_simulated(node: &Node, what: &str) -> Fault {
    let message = format!("{what} is not simulated by this version of Caravan");
    node.fault(message, "Take it out. The manual's page on the standard lists what is covered.")
}

/// For a word of the format or of the standard. `what` says what kind of word belongs here.
pub fn unknown_word(node: &Node, what: &str, known: &[&str]) -> Fault {
    let given = node.as_text().unwrap_or("").trim();
    let stem = given.split('.').next().unwrap_or(given);
    let is_among = |list: &str| list.split_whitespace().any(|name| same_name(name, stem));
    if is_among(NOT_SIMULATED) {
        return not_simulated(node, &format!("`{given}`"));
    }
    if is_among(WRAPPERS) {
        let message = format!("`{given}` only serves the encoding, so scenarios leave it out");
        return node.fault(message, "Write the fields that it holds in its place.");
    }
    let help = match synonym(given).filter(|name| known.contains(&name.as_str())) {
        Some(name) => format!("Did you mean `{name}`?"),
        None => punctuation(given, known).unwrap_or_else(|| suggest(given, known.iter().copied())),
    };
    node.fault(format!("unknown {what} `{given}`"), help)
}

/// The ASN.1 name for an abbreviation, or for a DP as TS 23.078 spells it.
fn synonym(given: &str) -> Option<String> {
    let dps = events::all().map(|(name, dp)| (dp.name(), name));
    let (_, name) =
        dps.chain(ABBREVIATIONS.iter().copied()).find(|(other, _)| same_name(other, given))?;
    Some(name.into())
}

/// Help for a known word that has run into what follows it.
fn punctuation(given: &str, known: &[&str]) -> Option<String> {
    let (word, rest) = given.split_once([':', ',', ' ', '='])?;
    known.iter().find(|name| same_name(name, word))?;
    let value = rest.trim_start_matches([' ', '=']);
    Some(match given[word.len()..].chars().next()? {
        ':' => format!("Put a space after the colon: `{word}: {value}`."),
        ',' => format!("Put a list in brackets: `[{given}]`."),
        _ => format!("Write `{{{word}: {value}}}`."),
    })
}
