//! Bit streams that fill each byte from its low bit up.
//!
//! That is DEFLATE's order, and the quick one in WebAssembly, which cannot swap bytes. A stream that
//! starts in the high bit is made by mirroring each byte afterwards.

use crate::tight::chunk_mut;

/// The most bits that can be written, or peeked at, at once.
pub const MAX_BITS: u32 = 56;

#[derive(Default)]
pub struct BitWriter {
    bytes: Vec<u8>,
    state: State,
}

#[derive(Default, Clone, Copy)]
struct State {
    /// How many bytes are complete.
    end: usize,
    pending: u64,
    /// How many bits are pending: fewer than 8.
    count: u32,
}

/// A writer with room made in advance, whose state can stay in registers.
pub struct Burst<'a> {
    bytes: &'a mut [u8],
    state: State,
    home: &'a mut State,
}

impl Burst<'_> {
    #[inline(always)]
    pub fn finish(self) {
        *self.home = self.state;
    }

    #[inline(always)]
    pub fn put(&mut self, bits: u64, length: u32) {
        let State {
            end,
            pending,
            count,
        } = &mut self.state;
        *pending |= bits << *count;
        *count += length;
        // All eight bytes are stored, and those not yet complete are stored again next time.
        if let Some(place) = chunk_mut(self.bytes, *end) {
            *place = pending.to_le_bytes();
        }
        *end += (*count / 8) as usize;
        *pending >>= *count & !7;
        *count &= 7;
    }
}

impl BitWriter {
    pub fn with_capacity(bytes: usize) -> Self {
        Self {
            bytes: Vec::with_capacity(bytes),
            state: State::default(),
        }
    }

    /// For at most `most_bits`, which count once the burst is finished.
    #[inline(always)]
    pub fn burst(&mut self, most_bits: usize) -> Burst<'_> {
        self.make_room(most_bits);
        Burst {
            bytes: &mut self.bytes,
            state: self.state,
            home: &mut self.state,
        }
    }

    fn make_room(&mut self, bits: usize) {
        let needed = self.state.end + bits / 8 + 16;
        while self.bytes.len() < needed {
            // Unlike `resize`, this works in bulk when built for size.
            self.bytes.extend_from_slice(&[0; 512]);
        }
    }

    #[inline(never)]
    pub fn put(&mut self, bits: u64, length: u32) {
        let mut burst = self.burst(64);
        burst.put(bits, length);
        burst.finish();
    }

    pub fn bit_length(&self) -> u64 {
        self.state.end as u64 * 8 + u64::from(self.state.count)
    }

    /// The last byte is filled up with zeros.
    pub fn finish(mut self) -> Vec<u8> {
        self.bytes.truncate(self.bit_length().div_ceil(8) as usize);
        self.bytes
    }
}

/// Reverses the bits of each byte.
pub fn mirror(bytes: &mut [u8]) {
    let (groups, rest) = bytes.as_chunks_mut::<8>();
    for group in groups {
        let swap = |bits: u64, mask: u64, by: u32| (bits & mask) << by | (bits >> by) & mask;
        let bits = swap(u64::from_le_bytes(*group), 0x5555_5555_5555_5555, 1);
        let bits = swap(bits, 0x3333_3333_3333_3333, 2);
        *group = swap(bits, 0x0F0F_0F0F_0F0F_0F0F, 4).to_le_bytes();
    }
    for byte in rest {
        *byte = byte.reverse_bits();
    }
}

/// At most [`MAX_BITS`] digits as a number, the first in the low bit.
pub fn pack(digits: &[u8]) -> u64 {
    (digits.iter().rev()).fold(0, |bits, digit| bits << 1 | u64::from(digit & 1))
}
