//! What is to be coded: symbols, each with an exact weight.

mod count;
mod entropy;
mod scan;
mod symbol;
mod weight;

use std::collections::HashSet;

use num_bigint::BigUint;
use num_traits::Zero;

pub(crate) use count::histogram;
pub use count::{bytes as count_bytes, text as count_text};
pub use entropy::{entropy, information, toss_worth};
pub(crate) use scan::{BATCH, Sink, scan};
pub use symbol::{Unit, byte_symbol, quote, show, split};
pub use weight::{Fraction, Scale, ratio};

use crate::Result;
use crate::error::bail;

/// The most distinct symbols that a source may have.
pub const MAX_SYMBOLS: usize = 100_000;

/// Symbols in order of first appearance, with whole-number weights on one common [`Scale`].
///
/// Symbols are distinct and every weight is positive.
#[derive(Debug, Clone)]
pub struct Source {
    pub symbols: Vec<String>,
    pub weights: Vec<BigUint>,
    pub total: BigUint,
    pub scale: Scale,
    /// How a text was cut into symbols; `None` for a list of weights.
    pub unit: Option<Unit>,
    /// What the reader should know about how the input was taken.
    pub notes: Vec<String>,
}

impl Source {
    pub fn from_text(text: &str, unit: Unit) -> Result<Self> {
        Self::from_counts(count::text(text, unit)?, unit)
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_counts(count::bytes(bytes), Unit::Byte)
    }

    /// A text that has been counted already.
    pub fn from_counts(counts: Vec<(String, u64)>, unit: Unit) -> Result<Self> {
        check_symbols(&mut counts.iter().map(|(symbol, _)| symbol.as_str()))?;
        let (symbols, weights) = counts
            .into_iter()
            .map(|(symbol, count)| (symbol, BigUint::from(count)))
            .unzip();
        Ok(Self::new(symbols, weights, Scale::whole(), Some(unit)))
    }

    /// Weights as people write them: `45`, `0.30`, `1/8` or `12%`.
    pub fn from_weights<S: AsRef<str>, W: AsRef<str>>(list: &[(S, W)]) -> Result<Self> {
        check_symbols(&mut list.iter().map(|(symbol, _)| symbol.as_ref()))?;
        let mut fractions = Vec::new();
        for (symbol, weight) in list {
            match Fraction::parse(weight.as_ref()) {
                Ok(fraction) => fractions.push(fraction),
                Err(cause) => bail!("The weight of {}: {cause}", quote(symbol.as_ref())),
            }
        }
        let (scale, weights) = Scale::common(&fractions)?;
        let symbols = list.iter().map(|(symbol, _)| symbol.as_ref().to_owned());
        let mut source = Self::new(symbols.collect(), weights, scale, None);
        if source.symbols.is_empty() && !list.is_empty() {
            bail!("Every weight is 0. Give at least one symbol a positive weight.");
        }
        source.notes.extend(source.scale.note_on_sum(&source.total));
        Ok(source)
    }

    fn new(symbols: Vec<String>, weights: Vec<BigUint>, scale: Scale, unit: Option<Unit>) -> Self {
        let (kept, dropped): (Vec<_>, Vec<_>) = symbols
            .into_iter()
            .zip(weights)
            .partition(|(_, weight)| !weight.is_zero());
        let notes = match dropped.as_slice() {
            [] => vec![],
            [(only, _)] => vec![format!(
                "{} has weight 0, so it gets no code word.",
                quote(only)
            )],
            [(first, _), rest @ ..] => vec![format!(
                "{} and {} more have weight 0, so they get no code word.",
                quote(first),
                rest.len()
            )],
        };
        let (symbols, weights): (_, Vec<BigUint>) = kept.into_iter().unzip();
        let total = weights.iter().sum();
        Self {
            symbols,
            weights,
            total,
            scale,
            unit,
            notes,
        }
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty()
    }

    /// A weight, or a sum of weights, as a share of the total.
    pub fn share(&self, weight: &BigUint) -> f64 {
        ratio(weight, &self.total)
    }

    pub fn probabilities(&self) -> Vec<f64> {
        self.weights.iter().map(|w| self.share(w)).collect()
    }

    /// In bits per symbol.
    pub fn entropy(&self) -> f64 {
        entropy(&self.probabilities())
    }

    /// The exact sum of weight times length, given each symbol's length in order.
    pub fn cost(&self, lengths: impl IntoIterator<Item = usize>) -> BigUint {
        let products = self.weights.iter().zip(lengths);
        products.map(|(weight, length)| weight * length).sum()
    }
}

/// Refuses an empty or repeated symbol, and more than [`MAX_SYMBOLS`].
pub(crate) fn check_symbols(symbols: &mut dyn Iterator<Item = &str>) -> Result<()> {
    let mut seen = HashSet::new();
    for symbol in symbols {
        if symbol.is_empty() {
            bail!("Entry {} has no symbol.", seen.len() + 1);
        }
        if !seen.insert(symbol) {
            bail!(
                "The symbol {} is listed twice. List each symbol once.",
                quote(symbol)
            );
        }
        check_symbol_count(seen.len())?;
    }
    Ok(())
}

pub(crate) fn check_symbol_count(count: usize) -> Result<()> {
    if count > MAX_SYMBOLS {
        bail!("There are more than 100,000 distinct symbols, which is the limit.");
    }
    Ok(())
}
