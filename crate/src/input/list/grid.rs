//! Finding the symbols and their values among rows of cells.

use super::cells::{self, Cell, Row, is_digit};
use super::columns::columns;
use super::headings::{is_value_heading, names_columns};
use super::{Kind, Pair};
use crate::Result;
use crate::error::bail;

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
        [row] if !(is_wordy(row) && names_columns(row)) => return Ok(single_row(row)),
        [first, ..] if first[0].is_number() && rows.iter().all(|row| row.len() == 1) => {
            return Ok(lettered(&rows.concat()));
        }
        _ => {}
    }
    if rows.len() > 1 && runs_across(&rows)? {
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
    // A row of units may follow it.
    if has_header
        && rows
            .first()
            .is_some_and(|row| row[0].text.is_empty() && !has_number(row))
    {
        rows.remove(0);
    }
    if rows.is_empty() {
        bail!(
            "Line {}: the header has no {} under it.",
            header[0].line,
            kind.noun()
        );
    }
    columns(&header, &rows, kind)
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
    // In `a,p` over `3,4` the p is a symbol.
    let is_header =
        names_columns(first) && (first.iter().any(Cell::is_long) || !second[0].is_number());
    if rows.len() > MAX_PROPERTIES || is_header {
        return Ok(false);
    }
    let is_labelled = |row: &Row| {
        row.len() > 2 && (row[0].is_long() || rows.len() == 2) && is_value_heading(&row[0])
    };
    if rows[1..].iter().any(is_labelled) {
        return Ok(true);
    }
    if rows.len() > 2 || second.len() < 2 {
        return Ok(false);
    }
    Ok(match (&first[..], &second[..]) {
        ([a, b], [c, d]) if [a, b, c, d].iter().all(|cell| cell.is_number()) => {
            if b.is_whole() && c.is_whole() && a.text != b.text && a.text != c.text {
                bail!(
                    "Line {}: these four numbers could be two rows or two columns. Write pairs like {}={}.",
                    a.line,
                    a.text,
                    b.text
                );
            }
            !c.is_whole() || a.text == c.text && a.text != b.text
        }
        ([a, b], [c, _]) => c.is_number() && !b.is_number() && !a.is_number(),
        _ => second[0].is_number() || !first.iter().skip(1).any(Cell::is_number),
    })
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
