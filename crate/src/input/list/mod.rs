//! Lists of symbols with a weight or a code word each, as people write and paste them.

mod assignments;
mod brackets;
mod cells;
mod columns;
mod grid;
mod headings;
mod layout;
mod names;
mod numbers;

use cells::Cell;
use layout::Layout;
pub use names::write_pairs;
pub use numbers::vulgar_fraction;

use super::tidy;
use crate::Result;
use crate::code::check_words;
use crate::error::bail;
use crate::source::{Fraction, check_symbol_count, check_symbols, quote};

const MAX_LIST_BYTES: usize = 10 << 20;

/// A symbol and its value.
type Pair = (Cell, Cell);

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Weights,
    Words,
    Lengths,
}

impl Kind {
    fn noun(self) -> &'static str {
        match self {
            Self::Weights => "weight",
            Self::Words => "code word",
            Self::Lengths => "length",
        }
    }
}

/// Each symbol with its weight, which keeps its notation apart from grouping and decimal commas.
///
/// ```
/// let weights = bitgrove::input::read_weights("Letter;Share\nA;0,25\n\" \";0,75")?;
/// assert_eq!(weights, [("A".into(), "0.25".into()), (" ".into(), "0.75".into())]);
/// # Ok::<(), bitgrove::Error>(())
/// ```
pub fn read_weights(text: &str) -> Result<Vec<(String, String)>> {
    read_numbers(text, Kind::Weights)
}

/// Each symbol with the length of its word.
pub fn read_lengths(text: &str) -> Result<Vec<(String, String)>> {
    read_numbers(text, Kind::Lengths)
}

fn read_numbers(text: &str, kind: Kind) -> Result<Vec<(String, String)>> {
    let (mut pairs, layout) = split(text, kind)?;
    numbers::standardise(&mut pairs, layout == Layout::Delimited(';'))?;
    let mut weights = Vec::new();
    for (symbol, weight) in &pairs {
        let line = weight.line;
        if kind == Kind::Lengths && !weight.is_whole() {
            let written = quote(&weight.text);
            bail!(
                "Line {line}: {written} is not a length. Give whole numbers of bits, like 1 2 2."
            );
        }
        match Fraction::parse(&weight.text) {
            Ok(fraction) => weights.push(fraction.to_f64()),
            Err(cause) => {
                let (noun, symbol) = (kind.noun(), quote(&symbol.text));
                bail!("Line {line}, the {noun} of {symbol}: {cause}")
            }
        }
    }
    if let ([others @ .., last], Some((symbol, _))) = (&weights[..], pairs.last()) {
        let is_sum = (others.iter().sum::<f64>() - last).abs() <= last * 0.02;
        if is_sum && names::is_total(symbol) {
            pairs.pop();
        }
    }
    finish(pairs)
}

/// Each symbol with its code word. Words without symbols are lettered A, B, C…
pub fn read_words(text: &str) -> Result<Vec<(String, String)>> {
    let (pairs, _) = split(text, Kind::Words)?;
    for (symbol, word) in &pairs {
        if let Err(cause) = check_words(&[(symbol.text.clone(), word.text.clone())]) {
            bail!("Line {}: {cause}", word.line);
        }
    }
    finish(pairs)
}

fn split(text: &str, kind: Kind) -> Result<(Vec<Pair>, Layout)> {
    if text.len() > MAX_LIST_BYTES {
        bail!("The list is larger than 10 MB, which is the limit.");
    }
    let text = layout::without_captions(&tidy(text));
    let layout = Layout::of(&text);
    let mut pairs = match layout {
        Layout::Brackets => brackets::pairs(&text, kind)?,
        Layout::Assignments => assignments::pairs(&text, 1, kind)?,
        Layout::Delimited(delimiter) => match grid::run_on_pairs(&text) {
            Some(pairs) => pairs,
            None => grid::pairs(cells::rows(&text, 1, &[delimiter], false), kind)?,
        },
    };
    check_symbol_count(pairs.len())?;
    if matches!(pairs.last(), Some((symbol, value)) if value.text.is_empty() && names::is_total(symbol))
    {
        pairs.pop();
    }
    names::resolve(&mut pairs);
    for (symbol, value) in &pairs {
        let (line, noun) = (symbol.line, kind.noun());
        if symbol.text.is_empty() {
            bail!("Line {line}: a {noun} has no symbol. Put a space or a comma in quotes.");
        }
        if value.text.is_empty() {
            bail!("Line {line}: {} has no {noun}.", quote(&symbol.text));
        }
    }
    Ok((pairs, layout))
}

fn finish(pairs: Vec<Pair>) -> Result<Vec<(String, String)>> {
    let mut line = 0;
    let checked = check_symbols(&mut pairs.iter().map(|(symbol, _)| {
        line = symbol.line;
        symbol.text.as_str()
    }));
    if let Err(cause) = checked {
        bail!("Line {line}: {cause}");
    }
    Ok((pairs
        .into_iter()
        .map(|(symbol, value)| (symbol.text, value.text)))
    .collect())
}
