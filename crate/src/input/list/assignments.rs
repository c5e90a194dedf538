//! `A=3 B=4`, `A: 3, B: 4` and `A -> 3`, with any number of pairs to a line.

use super::cells::{Cell, is_digit, is_space, quoted, skip_spaces};
use super::{Kind, Pair, headings};
use crate::Result;
use crate::error::bail;
use crate::source::quote;

/// What follows the sign that binds a symbol to its value, if `text` starts with one.
pub fn after_binder(text: &str) -> Option<&str> {
    let binders = ["-->", "->", "=>", ":=", "=", ":", "→", "↦", "⇒", "：", "＝"];
    binders.iter().find_map(|binder| text.strip_prefix(binder))
}

pub fn pairs(text: &str, first_line: usize, kind: Kind) -> Result<Vec<Pair>> {
    let mut pairs = Vec::new();
    for (line, text) in (first_line..).zip(text.split('\n')) {
        let is_first = pairs.is_empty();
        let found = line_pairs(text, line, is_first);
        if is_first && is_title(&found) {
            continue;
        }
        pairs.extend(found);
    }
    if pairs.is_empty() && !text.trim().is_empty() {
        let (start, noun) = (quote(text.trim()), kind.noun());
        bail!("Line {first_line}: there is no {noun} in {start}. Write pairs like A=1.");
    }
    Ok(pairs)
}

/// `Letter frequencies`, `Symbol: weight` and Excel's `sep=;`, but not `A=x`.
fn is_title(pairs: &[Pair]) -> bool {
    let [(first, value), ..] = pairs else {
        return true;
    };
    let is_prose = first.text.contains(' ') || pairs.len() > 1 || value.text.is_empty();
    let has_number = |(_, value): &Pair| value.text.contains(is_digit);
    let is_pair_like = value.text.is_empty() && first.looks_like_pair();
    let is_heading =
        headings::is_value_heading(value) || (first.is_long() && is_prose && !is_pair_like);
    is_heading && !first.literal && !pairs.iter().any(has_number)
}

/// A symbol that lacks a value is given an empty one.
pub fn line_pairs(text: &str, line: usize, may_have_label: bool) -> Vec<Pair> {
    let mut pairs: Vec<Pair> = Vec::new();
    let mut rest = text.trim();
    if let Some(bulleted) = rest.strip_prefix("- ").or(rest.strip_prefix("• "))
        && after_binder(bulleted).is_none()
    {
        rest = skip_spaces(bulleted);
    }
    let mut may_have_spaces = true;
    while !rest.is_empty() {
        let (mut symbol, after) = symbol(rest, line, may_have_spaces);
        if symbol.text.is_empty() && pairs.is_empty() && text.starts_with(' ') {
            symbol.text.push(' ');
        }
        let (value, after) = after.map_or_else(
            |unbound| (Cell::new("", line), unbound),
            |bound| value(skip_spaces(bound), line),
        );
        rest = skip_spaces(after);
        // As in `Weights: A=1 B=2`.
        let is_label = may_have_label
            && pairs.is_empty()
            && value.text.is_empty()
            && symbol.is_long()
            && !symbol.literal
            && !rest.is_empty();
        if !is_label {
            pairs.push((symbol, value));
        }
        may_have_spaces = false;
        if let Some(next) = rest.strip_prefix([',', ';']).map(skip_spaces)
            && after_binder(next).is_none_or(|value| after_binder(skip_spaces(value)).is_some())
        {
            (rest, may_have_spaces) = (next, true);
        }
    }
    pairs
}

/// The symbol, and what follows its binder; or as the error, what follows a symbol that has none.
fn symbol(
    text: &str,
    line: usize,
    may_have_spaces: bool,
) -> (Cell, std::result::Result<&str, &str>) {
    for escapes in [true, false] {
        if let Some((text, after)) = quoted(text, escapes)
            && let Some(value) = after_binder(skip_spaces(after))
        {
            return (
                Cell {
                    text,
                    line,
                    literal: true,
                },
                Ok(value),
            );
        }
    }
    if let Some(value) = after_binder(text)
        && skip_spaces(value).starts_with(is_digit)
    {
        return (Cell::new("", line), Ok(value));
    }
    // The first character is the symbol's even if it is a sign, as in `,=3` and `==3`.
    for (at, character) in text.char_indices().skip(1) {
        let (symbol, rest) = text.split_at(at);
        if symbol.ends_with(is_space) && is_space(character) {
            continue;
        }
        if let Some(value) = after_binder(skip_spaces(rest)) {
            return (Cell::new(symbol, line), Ok(value));
        }
        if matches!(character, ',' | ';') || (is_space(character) && !may_have_spaces) {
            return (Cell::new(symbol.trim_end(), line), Err(rest));
        }
    }
    (Cell::new(text, line), Err(""))
}

fn value(text: &str, line: usize) -> (Cell, &str) {
    let is_symbol = |after: &str| {
        after_binder(skip_spaces(after)).is_some_and(|value| {
            // In `A=1 ==2` the first sign is the next symbol.
            !after.starts_with(is_space) || after_binder(skip_spaces(value)).is_none()
        })
    };
    let (value, after) = quoted(text, true).unwrap_or_else(|| {
        let mut end = token_end(text, 0);
        // Decimal commas, `30 %` and `1 / 8` go on; `1=3,2=5` does not.
        loop {
            let next = skip_spaces(&text[end..]);
            let from = match next.chars().next() {
                Some(',') if text[end..].starts_with(',') && next[1..].starts_with(is_digit) => {
                    end + 1
                }
                Some('%' | '/') => text.len() - next.len(),
                Some('0'..='9')
                    if text[..end].ends_with('/')
                        || text[end..].starts_with(['\u{A0}', '\u{202F}']) =>
                {
                    text.len() - next.len()
                }
                _ => break,
            };
            let further = token_end(text, from);
            if further == from || is_symbol(&text[further..]) {
                break;
            }
            end = further;
        }
        (text[..end].into(), &text[end..])
    });
    if is_symbol(after)
        && !value.is_empty()
        && !(after.starts_with(is_space) && value.contains(is_digit))
    {
        return (Cell::new("", line), text);
    }
    let is_last = after.is_empty() && text.ends_with('.') && value.contains(is_digit);
    (
        Cell::new(
            value
                .strip_suffix('.')
                .filter(|_| is_last)
                .unwrap_or(&value),
            line,
        ),
        after,
    )
}

fn token_end(text: &str, from: usize) -> usize {
    let ends = |&(at, c): &(usize, char)| {
        is_space(c) || matches!(c, ',' | ';') || after_binder(&text[from + at..]).is_some()
    };
    text[from..]
        .char_indices()
        .find(ends)
        .map_or(text.len(), |(at, _)| from + at)
}
