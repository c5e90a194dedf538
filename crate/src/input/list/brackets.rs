//! JSON, Python and set notation: `{"A": 3}`, `[("A", 3)]`, `{0, 10, 11}` and lists of records.

use super::cells::{self, Row, is_digit, quoted};
use super::layout::Layout;
use super::{Kind, Pair, assignments, grid};
use crate::Result;
use crate::error::bail;

const OPENERS: [char; 3] = ['{', '[', '('];
const CLOSERS: [char; 3] = ['}', ']', ')'];

/// Whether the text is in brackets, perhaps after a name: `freq = {…}` or `Counter({…})`.
pub fn encloses(text: &str) -> bool {
    let Some((name, body)) = text.split_once(OPENERS) else {
        return false;
    };
    let name = name.trim();
    let is_named = match name.strip_suffix(['=', ':']) {
        Some(name) => !name.contains(['=', ':', '"', '\'']),
        None => {
            name.is_empty() || (name.chars().all(char::is_alphabetic) && body.starts_with(OPENERS))
        }
    };
    // JSON that was cut short should get a message about its brackets.
    let is_json = name.is_empty()
        && matches!(quoted(body.trim_start(), true), Some((_, after)) if after.starts_with(':'));
    is_json
        || (is_named
            && body
                .trim_end()
                .trim_end_matches([';', ',', '.'])
                .ends_with(CLOSERS))
}

pub fn pairs(text: &str, kind: Kind) -> Result<Vec<Pair>> {
    let groups = innermost(text)?;
    let binds = |group: &str| Layout::of(group) == Layout::Assignments;
    if let [(group, line)] = groups[..] {
        if binds(group) {
            return assignments::pairs(group, line, kind);
        }
        return grid::pairs(vec![list(group, line)], kind);
    }
    let mut rows = Vec::new();
    for (group, line) in groups {
        if !binds(group) {
            rows.push(list(group, line));
            continue;
        }
        let record = assignments::line_pairs(&group.replace('\n', " "), line, false);
        let (keys, values): (Row, Row) = record.into_iter().unzip();
        if keys.len() == 1 {
            rows.push([keys, values].concat());
            continue;
        }
        match rows.first() {
            None => rows.push(keys),
            Some(header)
                if header
                    .iter()
                    .map(|key| &key.text)
                    .eq(keys.iter().map(|key| &key.text)) => {}
            Some(_) => bail!("Line {line}: this record has other keys than the first."),
        }
        rows.push(values);
    }
    grid::pairs(rows, kind)
}

fn list(group: &str, line: usize) -> Row {
    let delimiters: &[char] = if group.contains(',') {
        &[',']
    } else {
        &[' ', ';']
    };
    cells::rows(group, line, delimiters, true).concat()
}

/// The contents of the brackets that hold no others, each with the line that it starts on.
fn innermost(text: &str) -> Result<Vec<(&str, usize)>> {
    let (mut groups, mut open, mut depth, mut line) = (Vec::new(), None, 0_usize, 1);
    let (mut rest, mut has_number) = (text, false);
    while let Some(character) = rest.chars().next() {
        let at = text.len() - rest.len();
        let is_escaped = text[..at].ends_with('\\');
        rest = match (!is_escaped).then(|| quoted(rest, true)).flatten() {
            Some((_, after)) => after,
            None => &rest[character.len_utf8()..],
        };
        let (opens, closes) = (OPENERS.contains(&character), CLOSERS.contains(&character));
        if has_number && (opens || (closes && open.is_none())) {
            bail!("Line {line}: values and brackets are mixed. Give one flat list of pairs.");
        }
        if opens {
            (open, depth) = (Some((at + 1, line)), depth + 1);
        } else if closes {
            groups.extend(open.take().map(|(start, line)| (&text[start..at], line)));
            (depth, has_number) = (depth.saturating_sub(1), false);
        }
        has_number |= is_digit(character) && (depth > 0 || !groups.is_empty());
        line += usize::from(character == '\n');
    }
    if depth > 0 {
        let line = text.trim_end().split('\n').count();
        bail!("Line {line}: the list ends before its closing bracket.");
    }
    Ok(groups)
}
