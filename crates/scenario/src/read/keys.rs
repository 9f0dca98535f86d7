//! Matching what is written against the names that are known.

use caravan_model::same_name;

use crate::{
    diagnostic::{Fault, Result, suggest},
    yaml::{Entry, Node},
};

/// Real CAMEL that is not simulated. Calling these typing mistakes would mislead.
const NOT_SIMULATED: &str = "announcements barring n-csi hold retrieve deflect sms ussd attach \
    detach open-pdp close-pdp transfer burstList changeOfPositionControlInfo activityTest \
    assistRequestInstructions callGap callInformationReport callInformationRequest cancel \
    collectInformation connectToResource continueWithArgument disconnectForwardConnection \
    disconnectForwardConnectionWithArgument disconnectLeg entityReleased \
    establishTemporaryConnection furnishChargingInformation initiateCallAttempt moveLeg \
    playAnnouncement playTone promptAndCollectUserInformation resetTimer sendChargingInformation \
    specializedResourceReport splitLeg cdr";

pub fn unknown<'a>(node: &Node, what: &str, known: impl IntoIterator<Item = &'a str>) -> Fault {
    let given = node.as_text().unwrap_or("");
    let operation = given.split('.').next().unwrap_or(given);
    if NOT_SIMULATED.split_whitespace().any(|name| same_name(name, operation)) {
        let message = format!("`{given}` is not simulated by this version of Caravan");
        return node.fault(
            message,
            "Take it out. The manual's page on the standard lists what is covered.",
        );
    }
    let help = match given.split_once(':') {
        Some((key, value)) => format!("Put a space after the colon: `{key}: {value}`."),
        None => suggest(given, known),
    };
    node.fault(format!("unknown {what} `{given}`"), help)
}

/// The candidate that `node` names. `what` says what kind of thing they are.
pub fn find<'a, T>(
    node: &Node,
    what: &str,
    candidates: impl IntoIterator<Item = (&'a str, T), IntoIter: Clone>,
) -> Result<T> {
    let given = node.text()?.trim();
    let candidates = candidates.into_iter();
    let exact = candidates.clone().find(|(name, _)| *name == given);
    let found = exact.or_else(|| candidates.clone().find(|(name, _)| same_name(name, given)));
    let (_, value) = found.ok_or_else(|| unknown(node, what, candidates.map(|(name, _)| name)))?;
    Ok(value)
}

pub fn repeated(entry: &Entry) -> Fault {
    let message = format!("`{}` is given twice", entry.name());
    entry.key.fault(message, "Keep one. Letter case, - and _ make no difference.")
}

/// The values of a mapping with these keys, in this order. An empty value counts as none.
pub fn sections<'n, const N: usize>(
    node: &'n Node,
    keys: [&str; N],
) -> Result<[Option<&'n Node>; N]> {
    let mut values = [None; N];
    for entry in node.entries()? {
        let index = find(&entry.key, "key", keys.into_iter().zip(0..))?;
        if values[index].replace(&entry.value).is_some() {
            return Err(repeated(entry));
        }
    }
    Ok(values.map(|value| value.filter(|node| !node.is_null())))
}

pub fn entries(section: Option<&Node>) -> Result<&[Entry]> {
    section.map_or(Ok(&[]), Node::entries)
}

pub fn items(section: Option<&Node>) -> Result<&[Node]> {
    section.map_or(Ok(&[]), Node::items)
}
