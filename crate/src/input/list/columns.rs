//! Choosing the column of symbols and the column of values.

use super::cells::{Cell, Row};
use super::headings::{SYMBOL_HEADINGS, WEIGHT_HEADINGS, WORD_HEADINGS, heads, is_value_heading};
use super::{Kind, Pair};
use crate::Result;
use crate::error::bail;
use crate::source::quote;

/// How many rows are looked at to tell what a column holds.
const SAMPLE: usize = 50;

/// There is at least one row. The header may be empty.
pub fn columns(header: &[Cell], rows: &[Row], kind: Kind) -> Result<Vec<Pair>> {
    let (header, width) = aligned(header, rows);
    if let Some(row) = rows.iter().find(|row| row.len() > width) {
        bail!(
            "Line {} has {} entries where {width} were expected. Put quotes round a symbol or \
             number that holds a space or comma.",
            row[0].line,
            row.len()
        );
    }
    let sample = &rows[..rows.len().min(SAMPLE)];
    let table = Table {
        header: &header,
        sample,
        width,
    };
    let symbol = table.symbol_column();
    let value = table.value_column(symbol, kind)?;
    let is_repeat = |cell: &&&Cell| cell.text == header[symbol].text;
    if header.iter().filter(is_repeat).count() > 1 {
        let line = header[0].line;
        bail!("Line {line}: two tables stand side by side. Put one under the other.");
    }
    let cell = |row: &Row, at: usize| row.get(at).cloned().unwrap_or(Cell::new("", row[0].line));
    Ok(rows
        .iter()
        .map(|row| (cell(row, symbol), cell(row, value)))
        .collect())
}

/// One heading for each column, or none where they cannot be told; and how many columns there are.
fn aligned<'a>(header: &'a [Cell], rows: &[Row]) -> (Vec<&'a Cell>, usize) {
    let width = rows[0].len().max(2);
    // Where spaces delimit, `Code word` has become two cells.
    let is_second_word =
        |at: usize| header.len() > width && at > 0 && header[at].is_among("word words");
    let kept = (0..header.len()).filter(|&at| !is_second_word(at));
    let header: Vec<&Cell> = kept.map(|at| &header[at]).collect();
    let count = header.len();
    // Rows that are wider than their header are refused later; narrower ones have blank cells.
    let is_split_up = count > width
        && rows.iter().all(|row| row.len() != count)
        && !header[width..].iter().all(|cell| is_value_heading(cell));
    if count < 2 || is_split_up {
        (Vec::new(), width)
    } else {
        (header, count)
    }
}

struct Table<'a> {
    header: &'a [&'a Cell],
    sample: &'a [Row],
    width: usize,
}

impl Table<'_> {
    fn mostly(&self, column: usize, test: fn(&Cell) -> bool) -> bool {
        let passes = |row: &&Row| row.get(column).is_some_and(test);
        self.sample.iter().filter(passes).count() * 2 > self.sample.len()
    }

    fn is_headed(&self, column: usize, words: &str) -> bool {
        self.header
            .get(column)
            .is_some_and(|cell| heads(cell, words))
    }

    /// The one that is headed so, or else the first with something other than numbers.
    fn symbol_column(&self) -> usize {
        let has_values = |at: usize| {
            self.header
                .get(at)
                .is_some_and(|cell| is_value_heading(cell))
        };
        let candidates = || (0..self.width).filter(|&at| at == 0 || !has_values(at));
        let is_name = |cell: &Cell| !cell.is_number() && !cell.is_blank();
        (candidates().find(|&at| self.is_headed(at, SYMBOL_HEADINGS) && !has_values(at)))
            .or_else(|| candidates().find(|&at| self.mostly(at, is_name)))
            .unwrap_or(0)
    }

    /// The one that is headed so, or else the only one that fits.
    fn value_column(&self, symbol: usize, kind: Kind) -> Result<usize> {
        let is_word =
            |cell: &Cell| !cell.is_blank() && cell.text.chars().all(|c| c == '0' || c == '1');
        let (headings, fits): (&[&str], fn(&Cell) -> bool) = match kind {
            Kind::Weights | Kind::Lengths => (&WEIGHT_HEADINGS, Cell::is_number),
            Kind::Words => (&WORD_HEADINGS, is_word),
        };
        let others = || (0..self.width).filter(|&at| at != symbol);
        // A column with the right heading and no numbers is still the one, and its cells get the blame.
        for needs_numbers in [true, false] {
            for words in headings {
                let is_it = |&at: &usize| {
                    self.is_headed(at, words)
                        && (!needs_numbers || self.mostly(at, Cell::is_number))
                };
                if let Some(column) = others().find(is_it) {
                    return Ok(column);
                }
            }
        }
        let mut fitting: Vec<usize> = others().filter(|&at| self.mostly(at, fits)).collect();
        if kind == Kind::Words && fitting.len() > 1 {
            // Counts and lengths of 1 look like bits, but words differ from each other.
            let differ = |pair: &[Row], at: usize| {
                pair[0].get(at).map(|cell| &cell.text) != pair[1].get(at).map(|cell| &cell.text)
            };
            fitting.retain(|&at| self.sample.windows(2).all(|pair| differ(pair, at)));
        }
        let (first, noun) = (&self.sample[0][0], kind.noun());
        let line = first.line;
        match fitting[..] {
            [column] => Ok(column),
            _ if self.width == 2 => Ok(1 - symbol),
            [] => bail!(
                "Line {line}: no column beside {} holds a {noun}.",
                quote(&first.text)
            ),
            _ => bail!(
                "Line {line}: more than one column could hold the {noun}. Head the right one \
                 “{noun}”, or, if the commas are decimal, separate the columns with semicolons."
            ),
        }
    }
}
