//! Counting symbols, in order of first appearance.

use std::collections::HashMap;

use super::{Unit, byte_symbol, check_symbol_count, scan};
use crate::Result;
use crate::tight::unrolled;

pub fn text(text: &str, unit: Unit) -> Result<Vec<(String, u64)>> {
    if unit == Unit::Byte {
        return Ok(bytes(text.as_bytes()));
    }
    let mut symbols: Vec<String> = Vec::new();
    let mut places: HashMap<&str, usize> = HashMap::new();
    let mut number = |symbol, _| {
        if let Some(&place) = places.get(symbol) {
            return Ok(place as u32);
        }
        places.insert(symbol, symbols.len());
        symbols.push(symbol.to_owned());
        check_symbol_count(symbols.len())?;
        Ok(symbols.len() as u32 - 1)
    };
    let mut counts: Vec<u64> = Vec::new();
    scan(text, unit, &mut number, &mut |numbers| {
        for &number in numbers {
            // Numbers are given in order, so a new one is the next.
            match counts.get_mut(number as usize) {
                Some(count) => *count += 1,
                None => counts.push(1),
            }
        }
        Ok(())
    })?;
    Ok(symbols.into_iter().zip(counts).collect())
}

pub fn bytes(bytes: &[u8]) -> Vec<(String, u64)> {
    let mut counts = [0; 256];
    let mut order = Vec::new();
    for piece in bytes.chunks(1 << 16) {
        let found = histogram(piece);
        if (0..256).any(|byte| found[byte] > 0 && counts[byte] == 0) {
            for &byte in piece {
                if counts[usize::from(byte)] == 0 {
                    order.push(byte);
                }
                counts[usize::from(byte)] += 1;
            }
        } else {
            (0..256).for_each(|byte| counts[byte] += u64::from(found[byte]));
        }
    }
    let entry = |byte: u8| (byte_symbol(byte), counts[usize::from(byte)]);
    order.into_iter().map(entry).collect()
}

/// How often each byte occurs.
pub fn histogram(bytes: &[u8]) -> [u32; 256] {
    // With four tables, a run of one byte does not wait on its own count.
    let mut tables = [[0_u32; 256]; 4];
    let (groups, rest) = bytes.as_chunks::<8>();
    for group in groups {
        unrolled!(place in [0, 1, 2, 3, 4, 5, 6, 7] {
            tables[place % 4][usize::from(group[place])] += 1;
        });
    }
    for &byte in rest {
        tables[0][usize::from(byte)] += 1;
    }
    std::array::from_fn(|byte| tables.iter().map(|table| table[byte]).sum())
}
