//! Subsystem numbers (TS 23.003 8.1 and 8.2).

pub const MANAGEMENT: u8 = 1;
pub const HLR: u8 = 6;
pub const VLR: u8 = 7;
pub const MSC: u8 = 8;
pub const CAP: u8 = 146;
/// A gsmSCF where it speaks MAP.
pub const SCF: u8 = 147;
pub const SGSN: u8 = 149;

pub fn speaks_map(subsystem: u8) -> bool {
    matches!(subsystem, 5..=10 | 145 | 147..=150)
}
