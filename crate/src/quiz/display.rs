//! Sources and codes as a statement or a solution shows them.

use super::question::Words;
use super::{Grid, labels};
use crate::source::{Fraction, Source, show};

/// One row for each symbol, ready for more columns.
pub fn symbol_grid(caption: &str, symbols: &[String]) -> Grid {
    Grid::new(caption, "Symbol", labels(symbols))
}

pub fn source_grid(source: &Source) -> Grid {
    let sum = Fraction::parse(&source.scale.show(&source.total));
    let heading = match sum {
        _ if source.scale.is_whole() => "Count",
        Ok(sum) if sum.numerator == sum.denominator => "Probability",
        _ => "Weight",
    };
    symbol_grid("The source", &source.symbols)
        .with(heading, &|row| source.scale.show(&source.weights[row]))
}

/// The source with a code word for each symbol.
pub fn code_grid(caption: &str, source: &Source, words: &Words) -> Grid {
    let mut grid = source_grid(source).with("Code word", &|row| words[row].1.clone());
    grid.caption = caption.into();
    grid
}

pub fn compact(words: &Words) -> String {
    let words: Vec<String> = words.iter().map(|(_, word)| word.clone()).collect();
    words.join(",")
}

/// As in `A = 0, B = 10`.
pub fn spell(words: &Words) -> String {
    let entry = |(symbol, word): &(String, String)| format!("{} = {word}", show(symbol));
    words.iter().map(entry).collect::<Vec<_>>().join(", ")
}
