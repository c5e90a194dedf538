//! The words that head a table's columns.

use super::cells::{Cell, Row};

pub const SYMBOL_HEADINGS: &str =
    "symbol letter char character sym zeichen buchstabe símbolo symbole";
/// Best first: counts are exact, where the probabilities beside them are rounded.
pub const WEIGHT_HEADINGS: [&str; 3] = [
    "count weight occurrence anzahl gewicht",
    "frequency frequencies freq häufigkeit frecuencia fréquence",
    "probability probabilities prob p pi percent percentage share wahrscheinlichkeit",
];
pub const WORD_HEADINGS: [&str; 2] = [
    "code codeword codewort código encoding huffman",
    "word bit binary",
];

pub fn is_value_heading(cell: &Cell) -> bool {
    WEIGHT_HEADINGS
        .iter()
        .chain(&WORD_HEADINGS)
        .any(|words| heads(cell, words))
}

/// Whether a heading such as `Probability (%)` has one of the words, and is not `Code length`.
pub fn heads(cell: &Cell, words: &str) -> bool {
    let has = |words: &str| {
        cell.text.split(|c: char| !c.is_alphabetic()).any(|word| {
            let singular = word.strip_suffix('s').unwrap_or(word);
            Cell::new(word, 0).is_among(words) || Cell::new(singular, 0).is_among(words)
        })
    };
    has(words) && !has("length len log cumulative total fixed")
}

pub fn names_columns(row: &Row) -> bool {
    let is_heading = |cell: &Cell| is_value_heading(cell) && (cell.is_long() || row.len() == 2);
    let mut others = row.iter().skip(1);
    !row.iter().any(Cell::is_number)
        && (others.any(is_heading) || (is_heading(&row[0]) && row.len() == 2 && row[1].is_long()))
}
