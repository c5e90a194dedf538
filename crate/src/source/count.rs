//! Counting symbols, in order of first appearance.

use std::collections::HashMap;

use super::{Unit, byte_symbol, check_symbol_count, split};
use crate::Result;

pub fn text(text: &str, unit: Unit) -> Result<Vec<(String, u64)>> {
    if unit == Unit::Byte {
        return Ok(bytes(text.as_bytes()));
    }
    let mut counts: Vec<(String, u64)> = Vec::new();
    let mut places = HashMap::new();
    for symbol in split(text, unit) {
        let place = *places.entry(symbol).or_insert_with(|| {
            counts.push((symbol.to_owned(), 0));
            counts.len() - 1
        });
        counts[place].1 += 1;
        check_symbol_count(counts.len())?;
    }
    Ok(counts)
}

pub fn bytes(bytes: &[u8]) -> Vec<(String, u64)> {
    let mut counts = [0; 256];
    let mut order = Vec::new();
    for &byte in bytes {
        if counts[usize::from(byte)] == 0 {
            order.push(byte);
        }
        counts[usize::from(byte)] += 1;
    }
    let entry = |byte: u8| (byte_symbol(byte), counts[usize::from(byte)]);
    order.into_iter().map(entry).collect()
}
