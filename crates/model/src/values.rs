//! Small values that many messages share.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::{SmolStr, format_smolstr};

macro_rules! integer {
    ($(#[$doc:meta])* $name:ident($type:ty), $min:literal..=$max:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Serialize, Deserialize, JsonSchema)]
        pub struct $name(#[schemars(range(min = $min, max = $max))] pub $type);

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

integer!(
    /// A party of the call: leg 1 calls, leg 2 is called, and a gsmSCF creates the rest.
    LegId(u8), 1..=255
);
integer!(
    /// A group of legs that can talk to each other.
    CallSegmentId(u8), 1..=127
);
integer!(
    /// A release cause of ITU-T Q.850.
    Cause(u8), 0..=127
);
integer!(
    /// Tells the gsmSCF which service to run.
    ServiceKey(u32), 0..=2147483647
);
integer!(
    /// A CAMEL phase; 0 is no CAMEL.
    Phase(u8), 0..=4
);
integer!(
    /// A call from end to end, counted in the order of dialling.
    CallId(u32), 1..=4294967295u32
);
integer!(
    /// One instance of a BCSM.
    BcsmId(u32), 1..=4294967295u32
);
integer!(
    /// A TCAP dialogue, or a transaction between an MSC and its VLR.
    DialogueId(u32), 1..=4294967295u32
);

integer!(
    /// An operation's place among those that a gsmSCF has sent in one dialogue.
    InvokeId(u8), 1..=127
);

integer!(
    /// One of a mobile's PDP contexts.
    PdpId(u8), 1..=11
);

impl LegId {
    pub const CALLING: Self = Self(1);
    pub const CALLED: Self = Self(2);
}

impl CallSegmentId {
    pub const INITIAL: Self = Self(1);
}

impl Phase {
    pub const LATEST: Self = Self(4);
}

impl Cause {
    pub const UNALLOCATED_NUMBER: Self = Self(1);
    pub const NO_ROUTE: Self = Self(3);
    pub const OPERATOR_BARRING: Self = Self(8);
    pub const NORMAL_CLEARING: Self = Self(16);
    pub const USER_BUSY: Self = Self(17);
    pub const NO_ANSWER: Self = Self(19);
    pub const SUBSCRIBER_ABSENT: Self = Self(20);
    pub const CALL_REJECTED: Self = Self(21);
    pub const ROUTING_ERROR: Self = Self(25);
    pub const NORMAL_UNSPECIFIED: Self = Self(31);
    pub const TEMPORARY_FAILURE: Self = Self(41);
    pub const CONGESTION: Self = Self(42);
    pub(crate) const BEARER_NOT_AUTHORISED: Self = Self(57);
    pub const NOT_IN_CUG: Self = Self(87);
    pub(crate) const PROTOCOL_ERROR: Self = Self(111);

    pub fn meaning(self) -> Option<&'static str> {
        Some(match self.0 {
            1 => "unallocated number",
            3 => "no route to destination",
            8 => "operator determined barring",
            16 => "normal clearing",
            17 => "user busy",
            18 => "no user responding",
            19 => "no answer",
            20 => "subscriber absent",
            21 => "call rejected",
            22 => "number changed",
            25 => "exchange routing error",
            27 => "destination out of order",
            28 => "invalid number format",
            31 => "normal, unspecified",
            34 => "no circuit available",
            38 => "network out of order",
            41 => "temporary failure",
            42 => "switch congestion",
            57 => "bearer capability not authorised",
            87 => "not a member of the closed user group",
            111 => "protocol error",
            _ => return None,
        })
    }

    /// `cause 17, user busy`
    pub fn explained(self) -> String {
        match self.meaning() {
            Some(meaning) => format!("cause {self}, {meaning}"),
            None => format!("cause {self}"),
        }
    }
}

/// Where a standard says so, such as `TS 23.078 4.2.2`.
pub type Clause = &'static str;

/// What a call carries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum BasicService {
    #[default]
    Speech,
    Video,
    Fax,
    Data,
}

crate::display_as_serialized!(BasicService);

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Imsi(SmolStr);

crate::text_schema!(Imsi, "text");

impl Imsi {
    /// Every subscriber belongs to the test network 001-01.
    pub fn nth(index: usize) -> Self {
        Self(format_smolstr!("00101{:010}", index + 1))
    }
}

/// An octet string, as lower-case hex.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Octets(SmolStr);

crate::text_schema!(Octets, "octets");

impl Octets {
    pub fn new(octets: &[u8]) -> Self {
        // Most are short, and are put together on the stack.
        let (mut short, mut long) = ([0; 32], Vec::new());
        let hex = short.get_mut(..2 * octets.len()).unwrap_or_else(|| {
            long.resize(2 * octets.len(), 0);
            &mut long
        });
        for (pair, octet) in hex.chunks_exact_mut(2).zip(octets) {
            let digit = |nibble: u8| b"0123456789abcdef"[usize::from(nibble)];
            pair.copy_from_slice(&[digit(octet >> 4), digit(octet & 15)]);
        }
        Self(str::from_utf8(hex).unwrap_or_default().into())
    }

    pub fn count(&self) -> usize {
        self.0.len() / 2
    }

    pub fn followed_by(&self, more: &Self) -> Self {
        Self(format_smolstr!("{}{}", self.0, more.0))
    }
}

impl fmt::Display for Octets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Where a mobile station is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
pub struct Cell {
    /// The location area code.
    pub area: u16,
    /// The cell identity.
    pub cell: u16,
    /// It is a UMTS service area, not a GSM cell.
    #[serde(skip_serializing_if = "crate::absent")]
    pub umts: bool,
}

impl Default for Cell {
    fn default() -> Self {
        Self { area: 1, cell: 1, umts: false }
    }
}

impl Cell {
    /// The cell global identity in the test network 001-01.
    pub fn global_id(self) -> Octets {
        let ([a, b], [c, d]) = (self.area.to_be_bytes(), self.cell.to_be_bytes());
        Octets::new(&[0x00, 0xf1, 0x10, a, b, c, d])
    }

    /// Each location area has one routeing area.
    pub fn routeing_area_id(self) -> Octets {
        self.area_id().followed_by(&Octets::new(&[1]))
    }

    pub fn area_id(self) -> Octets {
        let [a, b] = self.area.to_be_bytes();
        Octets::new(&[0x00, 0xf1, 0x10, a, b])
    }
}
