//! A standard .gz file (RFC 1952) that uses Huffman's code and nothing else.

use super::bits::BitWriter;
use super::crc::crc32;
use super::deflate::write_block;
use crate::Result;
use crate::input::check_size;
use crate::source::histogram;

/// The input is taken this much at a time, so that all passes over it find it in the cache.
const PIECE: usize = 1 << 19;
/// A new block, with a new code, may start after each stretch.
const STRETCH: usize = 1 << 14;
/// About what a code table takes, and a little for the time that it takes.
const NEW_BLOCK_BITS: f32 = 600.0;
/// DEFLATE, with no name, no time and no operating system.
const HEADER: [u8; 10] = [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF];

/// A file, and where its bits go. The rest is 18 bytes of header and checksum.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Gzip {
    pub bytes: Vec<u8>,
    /// The code words of the input.
    pub payload_bits: u64,
    /// The code tables, with the marks that start and end their blocks.
    pub table_bits: u64,
    pub blocks: u32,
}

pub fn gzip(bytes: &[u8]) -> Result<Gzip> {
    gzip_from(bytes.len(), &|start, piece| {
        piece.copy_from_slice(&bytes[start..][..piece.len()])
    })
}

/// For input that lies elsewhere: `read` fills a piece with the bytes from an offset on.
pub fn gzip_from(length: usize, read: &dyn Fn(usize, &mut [u8])) -> Result<Gzip> {
    check_size(length)?;
    let mut file = Gzip::default();
    let mut writer = BitWriter::with_capacity(length + length / 64 + 1024);
    for byte in HEADER {
        writer.put(byte.into(), 8);
    }
    let (mut buffer, mut crc) = (vec![0; length.min(PIECE)], 0);
    for start in (0..length.max(1)).step_by(PIECE) {
        let piece = &mut buffer[..PIECE.min(length - start)];
        read(start, piece);
        let mut from = 0;
        for (end, counts) in blocks(piece) {
            let is_last = start + end == length;
            file.payload_bits += write_block(&mut writer, &piece[from..end], &counts, is_last)?;
            file.blocks += 1;
            from = end;
        }
        crc = crc32(crc, piece);
    }
    file.table_bits = writer.bit_length() - file.payload_bits - 8 * HEADER.len() as u64;
    writer.put(0, (writer.bit_length().wrapping_neg() % 8) as u32);
    writer.put(crc.into(), 32);
    writer.put(length as u64, 32);
    file.bytes = writer.finish();
    Ok(file)
}

/// Where each block ends, and its counts. A stretch joins the block before it, unless its bytes
/// are so different that a code of its own would pay for itself.
fn blocks(piece: &[u8]) -> Vec<(usize, [u32; 256])> {
    let mut blocks = Vec::new();
    let (mut end, mut counts, mut cost) = (0, [0; 256], 0.0);
    for stretch in piece.chunks(STRETCH) {
        let own = histogram(stretch);
        let joined = std::array::from_fn(|byte| counts[byte] + own[byte]);
        let (own_cost, joined_cost) = (estimate(&own), estimate(&joined));
        if joined_cost > cost + own_cost + NEW_BLOCK_BITS {
            blocks.push((end, counts));
            (counts, cost) = (own, own_cost);
        } else {
            (counts, cost) = (joined, joined_cost);
        }
        end += stretch.len();
    }
    blocks.push((end, counts));
    blocks
}

/// The information in bits, which a Huffman code comes close to.
fn estimate(counts: &[u32; 256]) -> f32 {
    let total_log = log2(counts.iter().sum());
    counts
        .iter()
        .map(|&count| count as f32 * (total_log - log2(count)))
        .sum()
}

/// Within 0.0001, much quicker than the exact one, and finite at 0.
#[inline(always)]
fn log2(count: u32) -> f32 {
    let bits = (count as f32).to_bits();
    let exponent = (bits >> 23) as f32 - 127.0;
    let mantissa = f32::from_bits(bits & 0x7F_FFFF | 1_f32.to_bits());
    // ln m = 2 artanh t
    let t = (mantissa - 1.0) / (mantissa + 1.0);
    let series = 1.0 + t * t * (1.0 / 3.0 + t * t * (0.2 + t * t * (1.0 / 7.0)));
    exponent + 2.0 * std::f32::consts::LOG2_E * t * series
}
