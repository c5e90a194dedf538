//! The names that stand for symbols without ink, and writing symbols so that they read back.

use super::Pair;
use super::cells::Cell;

const GLYPHS: [(char, char); 5] = [
    ('␣', ' '),
    ('␠', ' '),
    ('↵', '\n'),
    ('⏎', '\n'),
    ('⇥', '\t'),
];
const NAMES: [(&str, char); 4] = [
    ("space blank spc", ' '),
    ("newline \\n linefeed", '\n'),
    ("tab \\t", '\t'),
    ("\\r", '\r'),
];

pub fn is_total(symbol: &Cell) -> bool {
    !symbol.literal && symbol.is_among("total total: sum summe Σ ∑")
}

/// Turns `␣`, `U+200B`, `space` and `P(A)` into the symbols that they stand for.
pub fn resolve(pairs: &mut [Pair]) {
    let are_wrapped = pairs.iter().all(|(symbol, _)| argument(symbol).is_some());
    for (symbol, _) in pairs.iter_mut().filter(|(symbol, _)| !symbol.literal) {
        let text = argument(symbol)
            .filter(|_| are_wrapped)
            .unwrap_or(&symbol.text);
        symbol.text = without_signs(text);
    }
    // Among other words, `space` is a word too.
    let are_letters = pairs.iter().all(|(symbol, _)| {
        let is_word =
            symbol.is_long() && symbol.text.chars().all(|c| c.is_alphabetic() || c == ' ');
        !is_word || named(symbol).is_some() || symbol.is_among("eof eot end") || is_total(symbol)
    });
    for (name, character) in NAMES {
        let meant = String::from(character);
        let is_taken = pairs.iter().any(|(symbol, _)| symbol.text == meant);
        for (symbol, _) in pairs.iter_mut() {
            if !is_taken
                && named(symbol) == Some(name)
                && (are_letters || !symbol.text.starts_with(char::is_alphabetic))
            {
                symbol.text = meant.clone();
            }
        }
    }
}

fn argument(symbol: &Cell) -> Option<&str> {
    let call = symbol
        .text
        .strip_prefix("Pr")
        .or(symbol.text.strip_prefix(['P', 'p', 'f', 'C', 'c']))?;
    call.strip_prefix('(')?
        .strip_suffix(')')
        .filter(|_| !symbol.literal)
}

/// The names among which the symbol is.
fn named(symbol: &Cell) -> Option<&'static str> {
    let bare = Cell::new(symbol.text.trim_matches(['(', ')', '[', ']', '<', '>']), 0);
    let names = NAMES.iter().map(|(names, _)| *names);
    names
        .filter(|_| !symbol.literal)
        .find(|names| bare.is_among(names))
}

/// Undoes [`crate::source::show`], Markdown's backslash and a spreadsheet's guard against formulas.
fn without_signs(text: &str) -> String {
    let point = text.strip_prefix("U+").filter(|hex| hex.len() >= 4);
    if let Some(character) =
        point.and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?))
    {
        return character.into();
    }
    let text = match text.as_bytes() {
        [b'\\', sign] if sign.is_ascii_punctuation() => &text[1..],
        [b'\'', b'=' | b'+' | b'-' | b'@'] => &text[1..],
        b"\\r\xE2\x86\xB5" => "\r\n",
        _ => text
            .strip_prefix('◌')
            .filter(|mark| !mark.is_empty())
            .unwrap_or(text),
    };
    let meant = |c| {
        GLYPHS
            .iter()
            .find(|(glyph, _)| *glyph == c)
            .map_or(c, |(_, meant)| *meant)
    };
    text.chars().map(meant).collect()
}

/// One pair to a line, which `read_weights` and `read_words` read back exactly.
pub fn write_pairs(pairs: &[(String, String)]) -> String {
    let mut text = String::new();
    for (symbol, value) in pairs {
        if !text.is_empty() {
            text.push('\n');
        }
        let cell = Cell::new(symbol, 0);
        let is_plain =
            symbol.chars().all(char::is_alphanumeric) && crate::source::show(symbol) == *symbol;
        write(
            &mut text,
            symbol,
            is_plain && named(&cell).is_none() && !is_total(&cell),
        );
        text.push('=');
        let is_plain = value
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "./%+-".contains(c));
        write(&mut text, value, is_plain && !value.ends_with('.'));
    }
    text
}

fn write(text: &mut String, item: &str, is_plain: bool) {
    if is_plain && !item.is_empty() {
        return text.push_str(item);
    }
    text.push('"');
    for character in item.chars() {
        match character {
            '"' | '\\' => text.extend(['\\', character]),
            '\n' => text.push_str("\\n"),
            '\r' => text.push_str("\\r"),
            '\t' => text.push_str("\\t"),
            c if c.is_control() || (c.is_whitespace() && c != ' ') || c == '\u{FEFF}' => {
                text.push_str(&format!("\\u{:04X}", u32::from(c)));
            }
            c => text.push(c),
        }
    }
    text.push('"');
}
