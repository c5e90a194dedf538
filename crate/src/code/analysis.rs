//! The verdicts on a code that someone has written down.

use std::collections::{HashMap, HashSet};

use num_bigint::BigUint;
use serde::Serialize;

use super::decodability::{Ambiguity, Dangling, sardinas_patterson};
use super::{KraftSum, check_words, least_cost, match_code, prefix_clash};
use crate::Result;
use crate::error::bail;
use crate::source::{Source, quote};

/// Bounds the work of Sardinas and Patterson's test, which a prefix-free code does not need.
const MAX_TESTED_BITS: usize = 50_000;

/// Words are named by their places in the list. Fields from `average_length` on need weights.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Analysis {
    /// Exact: `1`, `15/16`.
    pub kraft_sum: String,
    pub distinct: bool,
    /// Two equal words.
    pub repeat: Option<(usize, usize)>,
    pub prefix_free: bool,
    /// Two words, of which the first starts or equals the second.
    pub clash: Option<(usize, usize)>,
    pub uniquely_decodable: bool,
    /// The dangling suffixes of Sardinas and Patterson's test, round by round.
    pub rounds: Vec<Vec<Dangling>>,
    pub ambiguity: Option<Ambiguity>,
    pub average_length: Option<f64>,
    pub optimal: Option<bool>,
    pub huffman: Option<bool>,
    /// Why no run of Huffman's algorithm builds it.
    pub not_huffman: Option<String>,
    pub costs: Option<Costs>,
}

/// Sums of weight times length: exact, in the notation of the weights.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Costs {
    pub total: String,
    /// Under an optimal code.
    pub least: String,
    pub least_average: f64,
    /// At 8 bits a symbol.
    pub as_bytes: String,
    /// Whether the weights are counts, which makes these sums numbers of bits.
    pub counted: bool,
    pub entropy: f64,
    pub notes: Vec<String>,
}

/// Judges a code. A word whose symbol is not in the source counts as having weight 0.
///
/// ```
/// let words = [("a", "0"), ("b", "01"), ("c", "011")].map(|(s, w)| (s.into(), w.into()));
/// let analysis = bitgrove::code::analyze_code(&words, None)?;
/// assert!(analysis.uniquely_decodable && !analysis.prefix_free);
/// # Ok::<(), bitgrove::Error>(())
/// ```
pub fn analyze_code(words: &[(String, String)], source: Option<&Source>) -> Result<Analysis> {
    check_words(words)?;
    let lengths: Vec<usize> = words.iter().map(|(_, word)| word.len()).collect();
    let clash = prefix_clash(words);
    if clash.is_some() && lengths.iter().sum::<usize>() > MAX_TESTED_BITS {
        bail!("This code is not prefix-free, and its words pass the limit of 50,000 bits in all.");
    }
    let (rounds, ambiguity) = match clash {
        Some(_) => sardinas_patterson(words),
        None => (vec![vec![]], None),
    };
    let mut places = HashMap::new();
    let repeat = (words.iter().enumerate())
        .find_map(|(place, (_, word))| Some((places.insert(word.as_str(), place)?, place)));
    let mut analysis = Analysis {
        kraft_sum: KraftSum::of(&lengths).show(),
        distinct: repeat.is_none(),
        repeat,
        prefix_free: clash.is_none(),
        clash,
        uniquely_decodable: ambiguity.is_none(),
        rounds,
        ambiguity,
        ..Analysis::default()
    };
    if let Some(source) = source {
        let (cost, least) = (cost(words, source)?, least_cost(source));
        analysis.average_length = Some(source.share(&cost));
        analysis.optimal = Some(analysis.prefix_free && cost == least);
        analysis.not_huffman = match_code(source, words).err().map(|error| error.0);
        analysis.huffman = Some(analysis.not_huffman.is_none());
        analysis.costs = Some(Costs {
            total: source.scale.show(&cost),
            least: source.scale.show(&least),
            least_average: source.share(&least),
            as_bytes: source.scale.show(&(&source.total * 8u32)),
            counted: source.scale.is_whole(),
            entropy: source.entropy(),
            notes: source.notes.clone(),
        });
    }
    Ok(analysis)
}

/// Judges a code against a list of weights, which must name every symbol of the code.
pub fn analyze_weighted(
    words: &[(String, String)],
    weights: &[(String, String)],
) -> Result<Analysis> {
    let analysis = analyze_code(words, Some(&Source::from_weights(weights)?))?;
    let weighed: HashSet<&str> = weights.iter().map(|(symbol, _)| symbol.as_str()).collect();
    if let Some((symbol, _)) = words.iter().find(|pair| !weighed.contains(pair.0.as_str())) {
        bail!("{} has a code word but no weight.", quote(symbol));
    }
    Ok(analysis)
}

fn cost(words: &[(String, String)], source: &Source) -> Result<BigUint> {
    let mut by_symbol = HashMap::new();
    for (symbol, word) in words {
        by_symbol.insert(symbol.as_str(), word.len());
    }
    let mut lengths = Vec::new();
    for symbol in &source.symbols {
        match by_symbol.get(symbol.as_str()) {
            Some(&length) => lengths.push(length),
            None => bail!("{} has a weight but no code word.", quote(symbol)),
        }
    }
    Ok(source.cost(lengths))
}
