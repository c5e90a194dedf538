//! The CRC-32 of RFC 1952, sixteen bytes at a time.
//!
//! The tables are computed on first use: a library's ready-made ones would add 16 KB to the download.

use std::sync::LazyLock;

use crate::unrolled::unrolled;

/// `TABLES[n][byte]` is the remainder of the byte followed by `n` zero bytes.
static TABLES: LazyLock<Vec<[u32; 256]>> = LazyLock::new(|| {
    let shift_bit = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320);
    let mut table: [u32; 256] = std::array::from_fn(|byte| byte as u32);
    let next = |_| {
        for entry in &mut table {
            *entry = (0..8).fold(*entry, shift_bit);
        }
        table
    };
    (0..16).map(next).collect()
});

/// Extends a checksum, which starts at 0.
pub fn crc32(crc: u32, bytes: &[u8]) -> u32 {
    let tables = &TABLES[..16];
    let mut crc = !crc;
    let (groups, rest) = bytes.as_chunks::<16>();
    for group in groups {
        let mut next = 0;
        unrolled!(place in [15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4] {
            next ^= tables[15 - place][usize::from(group[place])];
        });
        unrolled!(place in [0, 1, 2, 3] {
            next ^= tables[15 - place][usize::from(group[place] ^ (crc >> (8 * place)) as u8)];
        });
        crc = next;
    }
    for &byte in rest {
        crc = tables[0][usize::from(crc as u8 ^ byte)] ^ (crc >> 8);
    }
    !crc
}
