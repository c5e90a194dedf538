//! Canonical codes, in which the lengths alone settle every word (RFC 1951, section 3.2.2).

use std::ops::{Add, Shl};

use num_bigint::BigUint;
use serde::Serialize;

use super::KraftSum;
use super::words::MAX_WORD_BITS;
use crate::Result;
use crate::error::bail;
use crate::source::{check_symbols, quote};

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CodeTable {
    pub codes: Vec<Word>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Word {
    pub symbol: String,
    pub code: String,
}

/// Each word as a number whose first bit is the highest. Shorter words come first, and words of
/// one length count upward in the order given. A length of 0 marks an unused symbol, which gets 0.
///
/// The lengths must meet Kraft's inequality, and `N` must be wider than the longest.
///
/// ```
/// let numbers: Vec<u32> = bitgrove::code::canonical_numbers(&[2u8, 1, 0, 3, 3]);
/// assert_eq!(numbers, [0b10, 0b0, 0, 0b110, 0b111]);
/// ```
pub fn canonical_numbers<L, N>(lengths: &[L]) -> Vec<N>
where
    L: Copy + Into<usize>,
    N: Clone + From<u32> + Add<u32, Output = N> + Shl<usize, Output = N>,
{
    let lengths = || lengths.iter().map(|&length| length.into());
    let mut counts = vec![0u32; lengths().max().unwrap_or(0) + 1];
    for length in lengths().filter(|&length| length > 0) {
        counts[length] += 1;
    }
    // The first word of a length follows the last of the length before, with a 0 appended.
    let mut next = vec![N::from(0)];
    for shorter in 0..counts.len() - 1 {
        next.push((next[shorter].clone() + counts[shorter]) << 1);
    }
    let take = |length: usize| {
        let number = next[length].clone();
        next[length] = number.clone() + u32::from(length > 0);
        number
    };
    lengths().map(take).collect()
}

/// The canonical words for lengths that meet Kraft's inequality.
pub fn canonical_words(lengths: &[usize]) -> Vec<String> {
    let numbers: Vec<BigUint> = canonical_numbers(lengths);
    let words = numbers.iter().zip(lengths);
    words
        .map(|(number, &length)| bits(number, length))
        .collect()
}

/// The canonical code with these lengths. The error says why no prefix code has them.
pub fn code_from_lengths(list: &[(String, usize)]) -> Result<CodeTable> {
    let lengths = checked_lengths(list)?;
    let sum = KraftSum::of(&lengths);
    if sum.exceeds_one() {
        bail!(
            "No prefix code has these lengths: their Kraft sum is {}, which is more than 1.",
            sum.show()
        );
    }
    let word = |((symbol, _), code): (&(String, usize), String)| Word {
        symbol: symbol.clone(),
        code,
    };
    let codes = list.iter().zip(canonical_words(&lengths)).map(word);
    Ok(CodeTable {
        codes: codes.collect(),
    })
}

pub(super) fn checked_lengths(list: &[(String, usize)]) -> Result<Vec<usize>> {
    check_symbols(&mut list.iter().map(|(symbol, _)| symbol.as_str()))?;
    for (symbol, length) in list {
        if *length == 0 {
            let symbol = quote(symbol);
            bail!("The length of {symbol} is 0, an empty word. Leave an unused symbol out.");
        }
        if *length > MAX_WORD_BITS {
            let symbol = quote(symbol);
            bail!("The length of {symbol} is over the limit of 2,000 bits.");
        }
    }
    Ok(list.iter().map(|(_, length)| *length).collect())
}

/// The lowest `length` bits of a number, highest first.
pub(super) fn bits(number: &BigUint, length: usize) -> String {
    let digit = |place| if number.bit(place) { '1' } else { '0' };
    (0..length as u64).rev().map(digit).collect()
}
