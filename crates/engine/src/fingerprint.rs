//! Telling states apart without keeping them.

use std::hash::{DefaultHasher, Hash, Hasher};

/// 128 bits that two unequal values will not share. They differ between platforms and releases.
pub fn fingerprint(value: &impl Hash) -> u128 {
    let mut bytes = Bytes(Vec::with_capacity(1000));
    value.hash(&mut bytes);
    let mut hasher = bytes.hashed();
    let high = hasher.finish();
    hasher.write_u8(0);
    u128::from(high) << 64 | u128::from(hasher.finish())
}

/// A derived `Hash` writes a few bytes at a time, and they are hashed much faster all at once.
struct Bytes(Vec<u8>);

impl Bytes {
    fn hashed(&self) -> DefaultHasher {
        let mut hasher = DefaultHasher::new();
        hasher.write(&self.0);
        hasher
    }
}

impl Hasher for Bytes {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    #[inline]
    fn write_u8(&mut self, byte: u8) {
        self.0.push(byte);
    }

    /// Most are lengths and variants, which fit in a byte.
    #[inline]
    fn write_usize(&mut self, number: usize) {
        match u8::try_from(number) {
            Ok(small) if small < u8::MAX => self.0.push(small),
            _ => {
                self.0.push(u8::MAX);
                self.write(&number.to_le_bytes());
            }
        }
    }

    fn finish(&self) -> u64 {
        self.hashed().finish()
    }
}
