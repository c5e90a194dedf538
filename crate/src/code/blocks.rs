//! Coding several independent symbols at a time, which spreads Huffman's waste over the block.

use num_bigint::BigUint;
use serde::Serialize;

use super::{Code, Merge, Options, huffman, least_cost};
use crate::Result;
use crate::error::bail;
use crate::source::{Scale, Source};

const MAX_BLOCKS: usize = 4096;
const MAX_SIZE: usize = 12;
/// Keeps every block's probability within the range of an `f64`.
const MAX_TOTAL_BITS: u64 = 1000;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct BlockRate {
    /// Symbols in a block.
    pub size: usize,
    /// How many different blocks there are.
    pub blocks: usize,
    pub bits_per_symbol: f64,
}

/// The rate of Huffman's code for every block size within the limits.
pub fn block_rates(source: &Source) -> Vec<BlockRate> {
    let mut rates = Vec::new();
    while let Ok(blocks) = blocks_of(source, rates.len() + 1) {
        let size = rates.len() + 1;
        rates.push(BlockRate {
            size,
            blocks: blocks.len(),
            bits_per_symbol: blocks.share(&least_cost(&blocks)) / size as f64,
        });
    }
    rates
}

/// Huffman's code for the blocks of `size` symbols. Its figures are for a whole block.
pub fn block_code(source: &Source, size: usize) -> Result<Code<Merge>> {
    let mut code = huffman(&blocks_of(source, size)?, &Options::default());
    code.totals = None;
    Ok(code)
}

/// Every sequence of `size` symbols, weighing the product of their weights.
fn blocks_of(source: &Source, size: usize) -> Result<Source> {
    if !(1..=MAX_SIZE).contains(&size) {
        bail!("A block must hold from 1 to {MAX_SIZE} symbols, not {size}.");
    }
    if source.len().saturating_pow(size as u32) > MAX_BLOCKS {
        let count = source.len();
        bail!("{count} symbols, {size} at a time, make more than the limit of 4,096 blocks.");
    }
    if source.total.bits() * size as u64 > MAX_TOTAL_BITS {
        bail!("The weights of blocks of {size} pass the limit of 300 digits. Round the weights.");
    }
    let spelled = source.symbols.iter().any(|s| s.chars().nth(1).is_some());
    let joint = if spelled { "·" } else { "" };
    let (mut symbols, mut weights) = (source.symbols.clone(), source.weights.clone());
    for _ in 1..size {
        let (mut longer, mut products) = (Vec::new(), Vec::<BigUint>::new());
        for (block, block_weight) in symbols.iter().zip(&weights) {
            for (symbol, weight) in source.symbols.iter().zip(&source.weights) {
                longer.push(format!("{block}{joint}{symbol}"));
                products.push(block_weight * weight);
            }
        }
        (symbols, weights) = (longer, products);
    }
    Ok(Source {
        total: weights.iter().sum(),
        symbols,
        weights,
        scale: Scale::whole(),
        unit: None,
        notes: vec![],
    })
}
