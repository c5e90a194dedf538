//! Finding the symbols and their values among rows of cells.

use super::cells::{self, Cell, Row, is_digit};
use super::{Kind, Pair};
use crate::Result;
use crate::error::bail;
use crate::source::quote;

const SYMBOL_HEADINGS: &str = "symbol letter char character sym zeichen buchstabe símbolo symbole";
/// Best first: counts are exact, where the probabilities beside them are rounded.
const WEIGHT_HEADINGS: [&str; 3] = [
    "count weight occurrence anzahl gewicht",
    "frequency frequencies freq häufigkeit frecuencia fréquence",
    "probability probabilities prob p pi percent percentage share wahrscheinlichkeit",
];
const WORD_HEADINGS: [&str; 2] = [
    "code codeword codewort código encoding huffman",
    "word bit binary",
];

/// A table by rows has a row for each of a symbol's few properties.
const MAX_PROPERTIES: usize = 12;

/// Several pairs to a line, with nothing to bind them: `A 3, B 4`, `A,3 B,4` or `A(3) B(4)`.
pub fn run_on_pairs(text: &str) -> Option<Vec<Pair>> {
    let is_pair = |pair: &[Cell]| matches!(pair, [a, b] if !a.is_number() && b.is_number());
    [&[' ', ',', ';', '(', ')'][..], &[' ', ';']]
        .iter()
        .find_map(|delimiters| {
            let mut rows = cells::rows(text, 1, delimiters, false);
            if rows
                .first()?
                .iter()
                .all(|cell| cell.is_long() && !cell.is_number())
            {
                rows.remove(0);
            }
            let runs_on = rows.iter().any(|row| row.len() > 2)
                || (rows.len() > 1 && text.trim_end().ends_with(')'));
            let lone_sign = text
                .split([' ', '\t', '\n'])
                .any(|word| matches!(word, "(" | ")"));
            (runs_on && !lone_sign && rows.iter().all(|row| row.chunks(2).all(is_pair)))
                .then(|| in_twos(&rows.concat()))
        })
}

pub fn pairs(mut rows: Vec<Row>, kind: Kind) -> Result<Vec<Pair>> {
    rows.retain(|row| !row.is_empty());
    drop_margin(&mut rows);
    drop_titles(&mut rows);
    match &rows[..] {
        [] => return Ok(Vec::new()),
        [row] => return Ok(single_row(row)),
        [first, ..] if first[0].is_number() && rows.iter().all(|row| row.len() == 1) => {
            return Ok(lettered(&rows.concat()));
        }
        _ => {}
    }
    if runs_across(&rows)? {
        rows = transposed(&rows)?;
    }
    let first = &rows[0];
    let has_digit = first.iter().any(|cell| cell.text.contains(is_digit));
    let has_blank_corner = first.len() > 1 && first[0].text.is_empty() && !first[1].is_number();
    let has_header = names_columns(first) || (is_wordy(first) && !has_digit) || has_blank_corner;
    let header = if has_header {
        rows.remove(0)
    } else {
        Row::new()
    };
    if rows.is_empty() {
        bail!(
            "Line {}: the header has no {} under it.",
            header[0].line,
            kind.noun()
        );
    }
    columns(&header, &rows, kind)
}

pub fn is_value_heading(cell: &Cell) -> bool {
    WEIGHT_HEADINGS
        .iter()
        .chain(&WORD_HEADINGS)
        .any(|words| heads(cell, words))
}

/// Whether a heading such as `Probability (%)` has one of the words, and is not `Code length`.
fn heads(cell: &Cell, words: &str) -> bool {
    let has = |words: &str| {
        cell.text.split(|c: char| !c.is_alphabetic()).any(|word| {
            let singular = word.strip_suffix('s').unwrap_or(word);
            Cell::new(word, 0).is_among(words) || Cell::new(singular, 0).is_among(words)
        })
    };
    has(words) && !has("length len log cumulative total fixed")
}

fn names_columns(row: &Row) -> bool {
    let is_heading = |cell: &Cell| is_value_heading(cell) && (cell.is_long() || row.len() == 2);
    let mut others = row.iter().skip(1);
    !row.iter().any(Cell::is_number)
        && (others.any(is_heading) || (is_heading(&row[0]) && row.len() == 2 && row[1].is_long()))
}

/// The empty columns to the left of a table.
fn drop_margin(rows: &mut [Row]) {
    let margin = |row: &Row| row.iter().take_while(|cell| cell.text.is_empty()).count();
    let margin = rows
        .iter()
        .map(|row| margin(row).min(row.len() - 1))
        .min()
        .unwrap_or(0);
    for row in rows {
        row.drain(..margin);
    }
}

fn drop_titles(rows: &mut Vec<Row>) {
    let has_short_symbols = rows.iter().rev().take(2).all(|row| !row[0].is_long());
    let width = rows.last().map_or(0, Vec::len);
    let is_title = |pair: &&[Row]| {
        let (row, next) = (&pair[0], &pair[1]);
        if !is_wordy(row) || row[0].is_number() {
            return false;
        }
        if names_columns(next) {
            return true;
        }
        match &row[..] {
            // `pear 3` above `plum,4` is a slip, and must not vanish.
            [only] => width == 1 || !has_number(next) || !only.looks_like_pair(),
            _ if names_columns(row) && row.len() == next.len() && has_number(next) => false,
            [_, second, ..] if row.len() != width && has_short_symbols && !names_columns(row) => {
                !second.is_number()
            }
            _ => !has_number(row) && !has_number(next),
        }
    };
    let titles = rows.windows(2).take_while(is_title).count();
    rows.drain(..titles);
    drop_margin(rows);
}

fn has_number(row: &Row) -> bool {
    row.iter().any(Cell::is_number)
}

/// Whether the row starts like a title or a header, and not with a symbol like `A`.
fn is_wordy(row: &Row) -> bool {
    let starts_with_word = row[0].text.chars().nth(1).is_some();
    let words = row
        .iter()
        .filter(|cell| cell.is_long() && !cell.is_number())
        .count();
    words > usize::from(!starts_with_word)
}

/// Whether the symbols run along the first row, with their values beneath.
fn runs_across(rows: &[Row]) -> Result<bool> {
    let (first, second) = (&rows[0], &rows[1]);
    if rows.len() > MAX_PROPERTIES || names_columns(first) {
        return Ok(false);
    }
    let is_labelled = |row: &Row| {
        row.len() > 2 && (row[0].is_long() || rows.len() == 2) && is_value_heading(&row[0])
    };
    if rows[1..].iter().any(is_labelled) {
        return Ok(true);
    }
    let is_whole = |cell: &Cell| cell.text.bytes().all(|byte| byte.is_ascii_digit());
    Ok(match (&first[..], &second[..]) {
        _ if rows.len() > 2 => false,
        ([a, b], [c, d]) if [a, b, c, d].iter().all(|cell| cell.is_number()) => {
            if [b, c].iter().all(|cell| is_whole(cell)) && a.text != b.text && a.text != c.text {
                bail!(
                    "Line {}: these four numbers could be two rows or two columns. Write pairs like {}={}.",
                    a.line,
                    a.text,
                    b.text
                );
            }
            !is_whole(c) || a.text == c.text && a.text != b.text
        }
        ([a, b], [c, _]) => c.is_number() && !b.is_number() && !a.is_number(),
        _ => second[0].is_number() || !first.iter().skip(1).any(Cell::is_number),
    } && second.len() > 1)
}

fn transposed(rows: &[Row]) -> Result<Vec<Row>> {
    let width = rows[0].len();
    if let Some(row) = rows.iter().find(|row| row.len() != width) {
        bail!(
            "Line {} has {} entries, but line {} has {width}. Give each symbol one value, and put a space or a comma in quotes.",
            row[0].line,
            row.len(),
            rows[0][0].line
        );
    }
    Ok((0..width)
        .map(|column| rows.iter().map(|row| row[column].clone()).collect())
        .collect())
}

fn columns(header: &[Cell], rows: &[Row], kind: Kind) -> Result<Vec<Pair>> {
    let (width, line, noun) = (rows[0].len().max(2), rows[0][0].line, kind.noun());
    // `Code word` is two cells where spaces delimit.
    let is_second_word =
        |at: usize| header.len() > width && at > 0 && header[at].is_among("word words");
    let header: Vec<&Cell> = (0..header.len())
        .filter(|&at| !is_second_word(at))
        .map(|at| &header[at])
        .collect();
    let width = if header.len() > 1 && header.len() < width {
        header.len()
    } else {
        width
    };
    let is_aligned = header.len() == width || rows.iter().any(|row| row.len() == header.len());
    let header = if is_aligned { &header[..] } else { &[] };
    let width = width.max(header.len());
    if let Some(row) = rows.iter().find(|row| row.len() > width) {
        bail!(
            "Line {} has {} entries where {width} were expected. Put quotes round a symbol or number that holds a space or comma.",
            row[0].line,
            row.len()
        );
    }
    let sample = &rows[..rows.len().min(50)];
    let mostly = |column: usize, test: fn(&Cell) -> bool| {
        sample
            .iter()
            .filter(|row| row.get(column).is_some_and(test))
            .count()
            * 2
            > sample.len()
    };
    let named = |words: &&str| header.iter().position(|cell| heads(cell, words));
    let symbol = (named(&SYMBOL_HEADINGS).filter(|&at| !is_value_heading(header[at])))
        .or((0..width)
            .find(|&at| mostly(at, |cell| !cell.is_number() && !cell.is_blank()))
            .filter(|&at| {
                at == 0 || width > 2 || !header.get(at).is_some_and(|cell| is_value_heading(cell))
            }))
        .unwrap_or(0);
    let (headings, fits): (&[&str], fn(&Cell) -> bool) = match kind {
        Kind::Weights => (&WEIGHT_HEADINGS, Cell::is_number),
        Kind::Words => (&WORD_HEADINGS, |cell| {
            !cell.is_blank() && cell.text.chars().all(|c| c == '0' || c == '1')
        }),
    };
    let others = || (0..width).filter(|&at| at != symbol);
    let by_heading = headings.iter().find_map(|words| {
        others().find(|&at| {
            header.get(at).is_some_and(|cell| heads(cell, words)) && mostly(at, Cell::is_number)
        })
    });
    let mut fitting: Vec<usize> = others().filter(|&at| mostly(at, fits)).collect();
    if kind == Kind::Words && fitting.len() > 1 {
        // Counts and lengths of 1 look like bits, but words differ from each other.
        let text = |row: &Row, at: usize| row.get(at).map(|cell| cell.text.clone());
        fitting.retain(|&at| {
            sample
                .windows(2)
                .all(|pair| text(&pair[0], at) != text(&pair[1], at))
        });
    }
    let value = match (by_heading, &fitting[..]) {
        (Some(column), _) | (None, &[column]) => column,
        _ if width == 2 => 1 - symbol,
        (_, []) => bail!(
            "Line {line}: no column beside {} holds a {noun}.",
            quote(&rows[0][0].text)
        ),
        _ => bail!(
            "Line {line}: more than one column could hold the {noun}. Head the right one “{noun}”, or, if the commas are decimal, separate the columns with semicolons."
        ),
    };
    if header
        .iter()
        .filter(|cell| cell.text == header[symbol].text)
        .count()
        > 1
    {
        bail!(
            "Line {}: two tables stand side by side. Put one under the other.",
            header[0].line
        );
    }
    let cell = |row: &Row, at: usize| row.get(at).cloned().unwrap_or(Cell::new("", row[0].line));
    Ok(rows
        .iter()
        .map(|row| (cell(row, symbol), cell(row, value)))
        .collect())
}

/// Bare values, perhaps after a label, or else symbols and values by turns.
fn single_row(row: &Row) -> Vec<Pair> {
    let starts_with_digit = |cell: &Cell| cell.text.starts_with(is_digit);
    match &row[..] {
        [label, values @ ..]
            if values.len() > 1
                && label.is_long()
                && !label.is_number()
                && values.iter().all(Cell::is_number) =>
        {
            lettered(values)
        }
        [first, others @ ..]
            if first.is_number()
                && others.first().is_none_or(|cell| {
                    cell.is_number() || starts_with_digit(cell) || others.len() > 1
                }) =>
        {
            lettered(row)
        }
        _ => in_twos(row),
    }
}

fn in_twos(cells: &[Cell]) -> Vec<Pair> {
    let value = |pair: &[Cell]| pair.get(1).cloned().unwrap_or(Cell::new("", pair[0].line));
    cells
        .chunks(2)
        .map(|pair| (pair[0].clone(), value(pair)))
        .collect()
}

/// Names the values as a spreadsheet does its columns: A to Z, then AA.
fn lettered(values: &[Cell]) -> Vec<Pair> {
    let pair = |(mut number, value): (usize, &Cell)| {
        let mut name = Cell::new("", value.line);
        name.literal = true;
        while number > 0 {
            name.text
                .insert(0, char::from(b'A' + ((number - 1) % 26) as u8));
            number = (number - 1) / 26;
        }
        (name, value.clone())
    };
    (1..).zip(values).map(pair).collect()
}
