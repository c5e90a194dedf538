//! Cutting lines into cells, with regard for quotes.

#[derive(Clone, Default)]
pub struct Cell {
    pub text: String,
    pub line: usize,
    /// Written as a program would write a string, so that `"space"` is that very word.
    pub literal: bool,
}

pub type Row = Vec<Cell>;

impl Cell {
    pub fn new(text: &str, line: usize) -> Self {
        Self {
            text: text.into(),
            line,
            literal: false,
        }
    }

    /// Whether this was meant as a number. It may yet be a bad one.
    pub fn is_number(&self) -> bool {
        is_number(&self.text)
    }

    pub fn is_whole(&self) -> bool {
        self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty() || self.text == " "
    }

    /// Longer than the symbols of a textbook, like `a` and `x1`.
    pub fn is_long(&self) -> bool {
        self.text.chars().nth(2).is_some()
    }

    /// Like `pear 3`.
    pub fn looks_like_pair(&self) -> bool {
        let mut parts = self
            .text
            .split([' ', '\t', ',', ';', '='])
            .filter(|part| !part.is_empty());
        parts.nth(1).is_some_and(is_number) && parts.next().is_none()
    }

    /// Whether the cell is one of the space-separated `words`, in any case.
    pub fn is_among(&self, words: &str) -> bool {
        words
            .split(' ')
            .any(|word| word.eq_ignore_ascii_case(&self.text))
    }
}

pub fn is_digit(character: char) -> bool {
    matches!(character, '0'..='9' | '０'..='９' | '¼'..='¾' | '⅓'..='⅞')
}

pub fn is_number(text: &str) -> bool {
    let fits = |c| is_digit(c) || is_space(c) || ".,%/⁄+-−eE'’．％／".contains(c);
    text.contains(is_digit) && !text.starts_with(['e', 'E']) && text.chars().all(fits)
}

pub fn is_space(character: char) -> bool {
    character != '\n' && character.is_whitespace()
}

pub fn skip_spaces(text: &str) -> &str {
    text.trim_start_matches(is_space)
}

/// The quoted string at the start of `text`, and what follows it.
///
/// With `escapes` a backslash works as in JSON and Python. A doubled quote works as in CSV.
pub fn quoted(text: &str, escapes: bool) -> Option<(String, &str)> {
    let mut characters = text.chars();
    let open = characters.next()?;
    let close = match open {
        '"' | '\'' | '`' => open,
        '“' => '”',
        '‘' => '’',
        '„' => '“',
        _ => return None,
    };
    let mut content = String::new();
    loop {
        match characters.next()? {
            c if c == close && characters.as_str().starts_with(close) => {
                content.extend(characters.next());
            }
            c if c == close => return Some((content, characters.as_str())),
            c if c == open || (c == '\n' && !content.is_empty()) => return None,
            '\\' if escapes => content.push(unescape(&mut characters)?),
            c => content.push(c),
        }
    }
}

fn unescape(characters: &mut std::str::Chars) -> Option<char> {
    let letter = characters.next()?;
    let mut hex = |skip: usize, digits: usize| {
        (characters.skip(skip).take(digits)).try_fold(0, |sum, c| Some(sum << 4 | c.to_digit(16)?))
    };
    char::from_u32(match letter {
        'n' => 10,
        'r' => 13,
        't' => 9,
        'b' => 8,
        'f' => 12,
        'x' => hex(0, 2)?,
        'U' => hex(0, 8)?,
        'u' => match hex(0, 4)? {
            high @ 0xD800..0xDC00 => 0x10000 + ((high & 0x3FF) << 10 | hex(2, 4)? & 0x3FF),
            point => point,
        },
        '\n' => return None,
        other => other.into(),
    })
}

/// The rows that hold anything. A space among the `delimiters` stands for any run of white space.
pub fn rows(text: &str, first_line: usize, delimiters: &[char], escapes: bool) -> Vec<Row> {
    let by_space = delimiters.contains(&' ');
    let ends = |c: char| c == '\n' || delimiters.contains(&c) || (by_space && is_space(c));
    let is_padding = |c: char| is_space(c) && !ends(c);
    let (mut rows, mut row, mut line, mut rest) = (Vec::new(), Row::new(), first_line, text);
    loop {
        let in_quotes = quoted(rest.trim_start_matches(is_padding), escapes)
            .map(|(content, after)| (content, after.trim_start_matches(is_padding)))
            .filter(|(_, after)| after.chars().next().is_none_or(ends));
        if let Some((content, after)) = in_quotes {
            let literal = escapes;
            row.push(Cell {
                text: content,
                line,
                literal,
            });
            line += rest[..rest.len() - after.len()].matches('\n').count();
            rest = after;
        } else {
            // Markdown writes a bar as `\|`.
            let escaped = delimiters == ['|'] && skip_spaces(rest).starts_with("\\|");
            let from = if escaped {
                rest.len() - skip_spaces(rest).len() + 2
            } else {
                0
            };
            let (raw, after) =
                rest.split_at(rest[from..].find(ends).map_or(rest.len(), |at| from + at));
            match raw.trim() {
                "" if by_space => {}
                "" if raw == " " => row.push(Cell::new(raw, line)),
                "%" if by_space
                    && after.chars().next().is_none_or(|c| c == '\n')
                    && row.last().is_some_and(Cell::is_number) =>
                {
                    let last = row.len() - 1;
                    row[last].text.push('%');
                }
                cell => row.push(Cell::new(cell, line)),
            }
            rest = after;
        }
        let mut characters = rest.chars();
        let end = characters.next();
        rest = characters.as_str();
        if end.is_none_or(|c| c == '\n') {
            while row.last().is_some_and(|cell| cell.text.is_empty()) {
                row.pop();
            }
            let is_rule = |cell: &Cell| cell.text.chars().all(|c| "-:=+ ".contains(c));
            let is_ruled = row.iter().all(is_rule) && row.iter().any(Cell::is_long);
            if !is_ruled && !row.iter().all(Cell::is_blank) {
                rows.push(std::mem::take(&mut row));
            }
            row.clear();
            line += 1;
        }
        if end.is_none() {
            return rows;
        }
    }
}
