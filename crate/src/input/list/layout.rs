//! Telling which way a list is written.

use super::assignments::after_binder;
use super::brackets;
use super::cells::{Cell, is_digit, is_number, quoted, skip_spaces};

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// JSON, Python or set notation.
    Brackets,
    /// `A=3`, `A: 3` or `A -> 3`.
    Assignments,
    /// Columns or rows. A space stands for any white space.
    Delimited(char),
}

const DELIMITERS: [char; 4] = ['\t', '|', ';', ','];
/// The layouts that a mark gives away, in order of preference.
const MARKED: [Layout; 5] = [
    Layout::Assignments,
    Layout::Delimited('\t'),
    Layout::Delimited('|'),
    Layout::Delimited(';'),
    Layout::Delimited(','),
];
/// Places among them.
const ASSIGNMENTS: usize = 0;
const COMMAS: usize = 4;

impl Layout {
    /// The layout that the most lines with a number in them follow.
    pub fn of(text: &str) -> Self {
        if brackets::encloses(text) {
            return Self::Brackets;
        }
        let (mut lines, mut fractions, mut votes) = (0, 0, [0; MARKED.len()]);
        let has_numbers = text.contains(is_digit);
        let has_say = |line: &&str| line.contains(is_digit) || !(has_numbers || line.is_empty());
        for line in text.split('\n').filter(has_say) {
            lines += 1;
            fractions += usize::from(line.strip_prefix("0,").is_some_and(is_digits));
            for (votes, found) in votes.iter_mut().zip(marks(line)) {
                *votes += usize::from(found);
            }
        }
        let best = (0..MARKED.len())
            .rev()
            .max_by_key(|&mark| votes[mark])
            .unwrap_or(0);
        if votes[best] * 2 < lines.max(1) || (fractions == lines && lines > 1) {
            let binds = votes[ASSIGNMENTS] > 0 || (!has_numbers && text.contains(['=', ':']));
            return if binds && (lines < 3 || !has_numbers) {
                Self::Assignments
            } else {
                Self::Delimited(' ')
            };
        }
        MARKED[best]
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.trim_end().bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether, outside quotes, the line has the mark of each of the [`MARKED`] layouts.
fn marks(line: &str) -> [bool; MARKED.len()] {
    let mut found = [false; MARKED.len()];
    let mut rest = line;
    let mut previous = None;
    while let Some(character) = rest.chars().next() {
        // Escaped quotes open nothing, or each of a row of them would search to the line's end.
        let may_open = !previous.is_some_and(|c: char| c.is_alphanumeric() || c == '\\');
        previous = Some(character);
        let in_quotes = may_open.then(|| quoted(rest, true).or_else(|| quoted(rest, false)));
        if let Some((_, after)) = in_quotes.flatten() {
            rest = after;
            continue;
        }
        if let Some(value) = after_binder(rest) {
            let is_first = rest.len() == line.len();
            let is_cell = line[..line.len() - rest.len()].ends_with(DELIMITERS);
            let value = skip_spaces(value);
            let is_value = !value.is_empty() && !value.starts_with(DELIMITERS);
            found[ASSIGNMENTS] |=
                !is_first && is_value && (!is_cell || value.starts_with(is_digit));
        }
        if let Some(index) = MARKED
            .iter()
            .position(|&layout| layout == Layout::Delimited(character))
        {
            found[index] = true;
        }
        rest = &rest[character.len_utf8()..];
    }
    // In `A 0,3` and `0,5 0,3` the commas are decimal.
    let words = || line.split(' ');
    found[COMMAS] &= !(words().skip(1).any(|word| word.contains(','))
        && words().all(|word| !word.contains(',') || (is_number(word) && !word.ends_with(','))));
    found
}

/// Blanks the lines that hold no data although they may look it: comments, fences and `Table 1`.
pub fn without_captions(text: &str) -> String {
    let mut kept = String::new();
    let mut started = false;
    for line in text.split('\n') {
        let (first, rest) = line.trim_start().split_once(' ').unwrap_or_default();
        let first = Cell::new(first, 0);
        let is_comment = first.is_among("# ## ### //")
            && rest.starts_with(char::is_alphabetic)
            && !rest.split(' ').all(|word| word.chars().nth(1).is_none());
        let is_caption = !started
            && rest.starts_with(is_digit)
            && first.is_among("table exercise example problem question figure task lecture");
        if !is_comment && !is_caption && !line.starts_with("```") {
            kept.push_str(line);
            started |= line.contains(is_digit);
        }
        kept.push('\n');
    }
    kept
}
