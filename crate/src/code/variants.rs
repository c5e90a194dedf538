//! Codes that are settled by their lengths: fixed-length, canonical Huffman and length-limited.

use serde::Serialize;

use super::order::lightest_first;
use super::package_merge::{check_limit, package_merge};
use super::{Code, Options, Tree, canonical_words, huffman, order_by};
use crate::Result;
use crate::error::bail;
use crate::source::{Source, Unit};

/// Bounds the symbols times the levels of package-merge, since its story lists every row.
const MAX_CELLS: usize = 200_000;

/// One row of package-merge. The steps run from the deepest level up to depth 1.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Level {
    pub depth: usize,
    /// Lightest first.
    pub items: Vec<LevelItem>,
    /// How many of the first items are taken. Each gives its symbol one bit.
    pub taken: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LevelItem {
    pub weight: String,
    /// Absent from a package, which holds two items of the row before.
    pub leaf: Option<usize>,
}

/// Numbers the symbols with words of one length. The steps are the leaves, in that order.
pub fn fixed_code(source: &Source) -> Code<usize> {
    let length = source.len().next_power_of_two().ilog2().max(1) as usize;
    let (tree, order) = canonical_tree(source, &vec![length; source.len()]);
    Code::new(source, tree, order)
}

/// Huffman's lengths with canonical words. The steps are the leaves, in the order of their words.
pub fn canonical_code(source: &Source) -> Code<usize> {
    let plain = huffman(source, &Options::default());
    let lengths: Vec<usize> = plain.codes.iter().map(|entry| entry.code.len()).collect();
    let (tree, order) = canonical_tree(source, &lengths);
    Code::new(source, tree, order)
}

/// The best prefix code with no word over `limit` bits, in canonical form.
pub fn limited_code(source: &Source, limit: usize) -> Result<Code<Level>> {
    check_limit(source.len(), limit)?;
    if source.len().saturating_mul(limit.min(source.len())) > MAX_CELLS {
        bail!("The number of symbols times the length limit may be at most 200,000.");
    }
    let order = lightest_first(source);
    let weight = |&leaf: &usize| source.weights[leaf].clone();
    let (sorted_lengths, rows) = package_merge(&Vec::from_iter(order.iter().map(weight)), limit);
    let mut lengths = vec![0; source.len()];
    for (&leaf, length) in order.iter().zip(sorted_lengths) {
        lengths[leaf] = length;
    }
    let mut steps = Vec::new();
    for row in &rows {
        let mut leaves = order.iter().copied();
        let item = |(weight, is_package): &(_, bool)| LevelItem {
            weight: source.scale.show(weight),
            leaf: if *is_package { None } else { leaves.next() },
        };
        steps.push(Level {
            depth: rows.len() - steps.len(),
            items: row.items.iter().map(item).collect(),
            taken: row.taken,
        });
    }
    Ok(Code::new(source, canonical_tree(source, &lengths).0, steps))
}

/// A list of weights is its own alphabet. A text's symbols go by code point, because a decoder
/// cannot know in which order they first appeared.
fn canonical_tree(source: &Source, lengths: &[usize]) -> (Tree, Vec<usize>) {
    let key = |leaf: usize| {
        let symbol = source.unit.map_or("", |_| &source.symbols[leaf]);
        let beyond_ascii = source.unit == Some(Unit::Byte) && symbol.len() > 1;
        (lengths[leaf], beyond_ascii, symbol)
    };
    let order = order_by(source.len(), &|a, b| key(a).cmp(&key(b)));
    let sorted: Vec<usize> = order.iter().map(|&leaf| lengths[leaf]).collect();
    let mut words = vec![String::new(); source.len()];
    for (&leaf, word) in order.iter().zip(canonical_words(&sorted)) {
        words[leaf] = word;
    }
    (Tree::from_words(source, &words), order)
}
