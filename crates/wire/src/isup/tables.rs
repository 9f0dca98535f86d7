//! The messages and parameters of ITU-T Q.763, under the names that flows give them.

use crate::{codec::Content, syntax::Names};

pub struct Parameter {
    pub code: u8,
    pub name: &'static str,
    pub content: Content,
}

const fn parameter(code: u8, name: &'static str, content: Content) -> Parameter {
    Parameter { code, name, content }
}

/// User Service Information: audio is A-law, and video is H.223 and H.245.
const BEARERS: Names =
    &[(0x8090a3, "speech"), (0x9090a3, "fax"), (0x8890a6, "video"), (0x8890, "data")];

const DIVERSION: Names = &[(0x81, "callDiversionAllowed"), (0x82, "callDiversionNotAllowed")];
const CONFERENCE: Names = &[(0x81, "acceptConferenceRequest"), (0x82, "rejectConferenceRequest")];

/// The one parameter here that may be repeated.
pub const GENERIC_NUMBER: u8 = 0xc0;

pub const PARAMETERS: &[Parameter] = &[
    parameter(0x02, "transmissionMediumRequirement", Content::Octet),
    parameter(0x03, "accessTransport", Content::Hex),
    parameter(0x04, "calledPartyNumber", Content::Number(0x10)),
    parameter(0x05, "digits", Content::SubsequentDigits),
    parameter(0x06, "natureOfConnectionIndicators", Content::Hex),
    parameter(0x07, "forwardCallIndicators", Content::Hex),
    parameter(0x08, "optionalForwardCallIndicators", Content::Hex),
    parameter(0x09, "callingPartysCategory", Content::Octet),
    parameter(0x0a, "callingPartyNumber", Content::Number(0x13)),
    parameter(0x0b, "redirectingPartyID", Content::Number(0x10)),
    parameter(0x0c, "destinationAddress", Content::Number(0x10)),
    parameter(0x11, "backwardCallIndicators", Content::Hex),
    parameter(0x12, "cause", Content::Cause),
    parameter(0x13, "redirectionInformation", Content::Redirection),
    parameter(0x1a, "cug-Interlock", Content::Hex),
    parameter(0x1d, "basicService", Content::Code(BEARERS, "")),
    parameter(0x20, "uui", Content::Hex),
    parameter(0x21, "connectedNumber", Content::Number(0x13)),
    parameter(0x22, "suspendResumeIndicators", Content::Hex),
    parameter(0x24, "eventInformation", Content::Hex),
    parameter(0x28, "originalCalledPartyID", Content::Number(0x10)),
    parameter(0x29, "optionalBackwardCallIndicators", Content::Hex),
    parameter(0x2c, "genericNotificationIndicator", Content::Hex),
    parameter(0x30, "basicService2", Content::Code(BEARERS, "")),
    parameter(0x31, "propagationDelayCounter", Content::Hex),
    parameter(0x36, "callDiversionInformation", Content::Hex),
    parameter(0x39, "parameterCompatibilityInformation", Content::Hex),
    parameter(0x3d, "hopCounter", Content::Octet),
    parameter(0x3f, "locationNumber", Content::Number(0x13)),
    parameter(0x65, "correlationID", Content::GenericDigits),
    parameter(0x66, "scfID", Content::ScfId),
    parameter(0x6e, "callDiversionTreatmentIndicator", Content::Code(DIVERSION, "")),
    parameter(0x6f, "calledINNumber", Content::Number(0x10)),
    parameter(0x72, "conferenceTreatmentIndicator", Content::Code(CONFERENCE, "")),
    parameter(0x78, "applicationTransport", Content::Hex),
    parameter(GENERIC_NUMBER, "genericNumbers", Content::GenericNumber(6)),
    parameter(0xc1, "genericDigits", Content::GenericDigits),
    // ANSI T1.113.
    parameter(0xc5, "carrier", Content::Hex),
    parameter(0xea, "naOliInfo", Content::Hex),
    parameter(0xeb, "chargeNumber", Content::Number(0x13)),
];

pub struct Layout {
    pub code: u8,
    pub name: &'static str,
    /// The mandatory parameters of fixed length, with what is sent if `args` has no value.
    pub fixed: &'static [(u8, &'static [u8])],
    /// The mandatory parameter of variable length.
    pub variable: Option<u8>,
}

const fn layout(
    code: u8,
    name: &'static str,
    fixed: &'static [(u8, &'static [u8])],
    variable: Option<u8>,
) -> Layout {
    Layout { code, name, fixed, variable }
}

/// Charged, an ordinary subscriber who is free, ISUP and ISDN all the way.
const BACKWARD: (u8, &[u8]) = (0x11, &[0x16, 0x14]);

pub const IAM: u8 = 0x01;
pub const RLC: u8 = 0x10;

pub const LAYOUTS: &[Layout] = &[
    layout(
        IAM,
        "IAM",
        &[(0x06, &[0]), (0x07, &[0x20, 1]), (0x09, &[10]), (0x02, &[0])],
        Some(0x04),
    ),
    layout(0x02, "SAM", &[], Some(0x05)),
    layout(0x06, "ACM", &[BACKWARD], None),
    layout(0x07, "CON", &[BACKWARD], None),
    layout(0x09, "ANM", &[], None),
    layout(0x0c, "REL", &[], Some(0x12)),
    layout(0x0d, "SUS", &[(0x22, &[0])], None),
    layout(0x0e, "RES", &[(0x22, &[0])], None),
    layout(RLC, "RLC", &[], None),
    layout(0x2c, "CPG", &[(0x24, &[1])], None),
    layout(0x2f, "CFN", &[], Some(0x12)),
    layout(0x33, "FAC", &[], None),
    layout(0x41, "APM", &[], None),
];

/// Messages whose parameters are shown as hex.
pub const OTHER_MESSAGES: Names = &[
    (0x03, "INR"),
    (0x04, "INF"),
    (0x05, "COT"),
    (0x11, "CCR"),
    (0x12, "RSC"),
    (0x13, "BLO"),
    (0x14, "UBL"),
    (0x15, "BLA"),
    (0x16, "UBA"),
    (0x17, "GRS"),
    (0x18, "CGB"),
    (0x19, "CGU"),
    (0x1a, "CGBA"),
    (0x1b, "CGUA"),
    (0x29, "GRA"),
    (0x2d, "USR"),
    (0x2e, "UCIC"),
    (0x31, "CRG"),
    (0x36, "IDR"),
    (0x37, "IRS"),
    (0x38, "SGM"),
];
