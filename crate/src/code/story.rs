//! What a code builder returns: the code, its figures, its tree and the steps that led there.

use num_bigint::BigUint;
use num_traits::One;
use serde::Serialize;

use super::Tree;
use crate::source::{Source, Unit, information, ratio, show};

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Code<Step> {
    /// In order of first appearance.
    pub codes: Vec<Entry>,
    /// Bits per symbol, also called the information rate.
    pub average_length: f64,
    pub entropy: f64,
    /// Entropy over average length.
    pub efficiency: f64,
    /// Of the code word lengths.
    pub variance: f64,
    /// The word length of the shortest fixed-length code.
    pub fixed_length: u32,
    /// Present where the weights are counts.
    pub totals: Option<Totals>,
    pub unit: Option<Unit>,
    pub notes: Vec<String>,
    pub steps: Vec<Step>,
    pub tree: Tree,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Entry {
    pub symbol: String,
    pub code: String,
    /// The symbol with its invisible characters made visible.
    pub label: String,
    pub weight: String,
    pub probability: f64,
    /// −log₂ p.
    pub information: f64,
}

/// The size of the whole message.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Totals {
    pub symbols: f64,
    pub bits: f64,
    pub fixed_bits: f64,
    pub utf8_bits: f64,
}

/// One step of Huffman's algorithm. Nodes are indices into the tree.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Merge {
    /// The first off the queue.
    pub first: usize,
    pub second: usize,
    pub parent: usize,
    /// A node left in the queue that weighs the same as `second`, and would have done as well.
    pub tie: Option<usize>,
    /// The sum of the merged weights so far: exact, in the notation of the input.
    pub cost: String,
    /// That sum in bits per symbol. It ends at the average length.
    pub average_cost: f64,
}

impl<Step> Code<Step> {
    /// Reads the words off a finished tree, and measures them.
    pub fn new(source: &Source, tree: Tree, steps: Vec<Step>) -> Self {
        let Code {
            codes,
            average_length,
            entropy,
            efficiency,
            variance,
            fixed_length,
            totals,
            unit,
            notes,
            tree,
            ..
        } = measure(source, tree);
        Self {
            codes,
            average_length,
            entropy,
            efficiency,
            variance,
            fixed_length,
            totals,
            unit,
            notes,
            steps,
            tree,
        }
    }

    /// Each symbol with its code word.
    pub fn words(&self) -> Vec<(String, String)> {
        let pair = |entry: &Entry| (entry.symbol.clone(), entry.code.clone());
        self.codes.iter().map(pair).collect()
    }
}

/// Not generic, so that the WebAssembly holds it once.
fn measure(source: &Source, tree: Tree) -> Code<()> {
    let words = tree.words(source.len());
    let cost = source.cost(words.iter().map(String::len));
    let average_length = source.share(&cost);
    let entropy = source.entropy();
    let fixed_length = match source.len() {
        0 => 0,
        count => count.next_power_of_two().ilog2().max(1),
    };
    let codes: Vec<Entry> = (source.symbols.iter().zip(words).zip(&tree.nodes))
        .map(|((symbol, code), leaf)| Entry {
            symbol: symbol.clone(),
            code,
            label: show(symbol),
            weight: leaf.weight.clone(),
            probability: leaf.probability,
            information: information(leaf.probability),
        })
        .collect();
    let variance = codes.iter().fold(0.0, |sum, entry| {
        sum + entry.probability * (entry.code.len() as f64 - average_length).powi(2)
    });
    Code {
        codes,
        average_length,
        entropy,
        efficiency: if source.is_empty() {
            0.0
        } else {
            entropy / average_length
        },
        variance,
        fixed_length,
        totals: (source.scale.is_whole()).then(|| totals(source, &cost, fixed_length)),
        unit: source.unit,
        notes: source.notes.clone(),
        steps: vec![],
        tree,
    }
}

fn totals(source: &Source, cost: &BigUint, fixed_length: u32) -> Totals {
    let float = |number: &BigUint| ratio(number, &BigUint::one());
    let utf8_length = |symbol: &String| match source.unit {
        Some(Unit::Byte) => 8,
        _ => symbol.len() * 8,
    };
    Totals {
        symbols: float(&source.total),
        bits: float(cost),
        fixed_bits: float(&source.total) * f64::from(fixed_length),
        utf8_bits: float(&source.cost(source.symbols.iter().map(utf8_length))),
    }
}
