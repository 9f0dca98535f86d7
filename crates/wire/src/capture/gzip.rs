//! Inflating a capture as it arrives, if it is gzipped.

use std::io::Write;

use flate2::write::MultiGzDecoder;

use crate::Error;

const MAGIC: [u8; 2] = [0x1f, 0x8b];
/// Traffic packs to a tenth or so, and deflate's own limit is a thousandth.
const GREATEST_RATIO: u64 = 250;
const ALWAYS_ALLOWED: u64 = 32 << 20;

#[derive(Default)]
pub struct Gzip {
    start: Vec<u8>,
    decoder: Option<MultiGzDecoder<Vec<u8>>>,
    packed: u64,
    unpacked: u64,
    pub damaged: bool,
}

impl Gzip {
    pub fn feed(
        &mut self,
        mut chunk: &[u8],
        mut take: impl FnMut(&[u8]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        if self.start.len() < MAGIC.len() {
            let (head, rest) = chunk.split_at(chunk.len().min(MAGIC.len() - self.start.len()));
            self.start.extend(head);
            if self.start.len() < MAGIC.len() {
                return Ok(());
            }
            self.decoder = (self.start == MAGIC).then(|| MultiGzDecoder::new(Vec::new()));
            self.pass(&self.start.clone(), &mut take)?;
            chunk = rest;
        }
        self.pass(chunk, &mut take)
    }

    fn pass(
        &mut self,
        mut chunk: &[u8],
        take: &mut impl FnMut(&[u8]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let Some(decoder) = &mut self.decoder else { return take(chunk) };
        while !chunk.is_empty() && !self.damaged {
            // Each call yields at most one small buffer, so a bomb is noticed before it has grown.
            let used = decoder.write(chunk).unwrap_or(0);
            (chunk, self.damaged) = (&chunk[used..], used == 0);
            self.packed += used as u64;
            self.unpacked += decoder.get_ref().len() as u64;
            if self.unpacked > ALWAYS_ALLOWED.max(self.packed * GREATEST_RATIO) {
                let cause = format!(
                    "it unpacks to over {GREATEST_RATIO} times its size, which real traffic never does"
                );
                return Err(Error::new(cause, "If you trust it, unpack it with gunzip first."));
            }
            take(decoder.get_ref())?;
            decoder.get_mut().clear();
        }
        Ok(())
    }

    /// What was still held back.
    pub fn finish(&mut self) -> Vec<u8> {
        match &mut self.decoder {
            Some(decoder) => {
                self.damaged |= decoder.try_finish().is_err();
                std::mem::take(decoder.get_mut())
            }
            None if self.start.len() < MAGIC.len() => std::mem::take(&mut self.start),
            None => Vec::new(),
        }
    }
}
