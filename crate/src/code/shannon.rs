//! Shannon's code of 1948: each word is the start of a cumulative probability, in binary.

use num_bigint::BigUint;
use serde::Serialize;

use super::canonical::bits;
use super::order::heaviest_first;
use super::{Code, Tree};
use crate::source::Source;

/// One symbol gets its word. The steps run from the heaviest symbol to the lightest.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Cumulative {
    pub leaf: usize,
    /// The probability of all the symbols before it.
    pub before: f64,
    /// The first bits of that probability: the word, and four more.
    pub expansion: String,
}

const EXTRA_BITS: usize = 4;

/// Gives a symbol of probability p the first ⌈−log₂ p⌉ bits of the probability before it.
pub fn shannon_code(source: &Source) -> Code<Cumulative> {
    let mut words = vec![String::new(); source.len()];
    let mut steps = Vec::new();
    let mut before = BigUint::ZERO;
    for leaf in heaviest_first(source) {
        let weight = &source.weights[leaf];
        // Whole numbers, because a float logarithm can land on the wrong side of a power of two.
        let near = (source.total.bits() - weight.bits()) as usize;
        let length = (near + usize::from(weight << near < source.total)).max(1);
        let places = length + EXTRA_BITS;
        let expansion = bits(&((&before << places) / &source.total), places);
        words[leaf] = expansion[..length].to_owned();
        steps.push(Cumulative {
            leaf,
            before: source.share(&before),
            expansion,
        });
        before += weight;
    }
    Code::new(source, Tree::from_words(source, &words), steps)
}
