//! Cutting text into symbols, and showing symbols that have no ink of their own.

use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Unit {
    /// What a reader sees as one character: a grapheme cluster.
    #[default]
    Character,
    Codepoint,
    /// A byte of the UTF-8, named by [`byte_symbol`].
    Byte,
    /// A word, a run of spaces or a punctuation mark, by Unicode's word boundaries.
    Word,
}

/// Cuts text into pieces that join up to the text again.
///
/// A `&str` cannot hold part of a character, so [`Unit::Byte`] gives code points here.
pub fn split(text: &str, unit: Unit) -> Box<dyn Iterator<Item = &str> + '_> {
    match unit {
        Unit::Character => Box::new(text.graphemes(true)),
        Unit::Word => Box::new(text.split_word_bounds()),
        Unit::Codepoint | Unit::Byte => Box::new(text.split_inclusive(|_| true)),
    }
}

/// An ASCII byte is its character; any other is written like `0xC3`.
pub fn byte_symbol(byte: u8) -> String {
    if byte.is_ascii() {
        char::from(byte).to_string()
    } else {
        format!("0x{byte:02X}")
    }
}

/// The symbol with its spaces, line ends, control and zero-width characters made visible.
pub fn show(symbol: &str) -> String {
    if symbol.bytes().all(|byte| byte.is_ascii_graphic()) {
        return symbol.into();
    }
    let mut shown = String::new();
    for cluster in symbol.graphemes(true) {
        let mut has_ink = false;
        for character in cluster.chars() {
            match character {
                ' ' => shown.push('␣'),
                '\n' => shown.push('↵'),
                '\t' => shown.push('⇥'),
                '\r' => shown.push_str("\\r"),
                // After ink, joiners and selectors shape it: they are what holds an emoji together.
                _ if has_ink && (!cluster.is_char_boundary(1) || character == '\u{FE0F}') => {
                    shown.push(character);
                }
                _ if is_invisible(character) => {
                    shown.push_str(&format!("U+{:04X}", u32::from(character)));
                }
                _ => {
                    if !has_ink && is_mark(character) {
                        shown.push('◌');
                    }
                    shown.push(character);
                    has_ink = true;
                }
            }
        }
    }
    shown
}

/// A symbol, or other text of the user's, as it stands in a message: visible, short and quoted.
pub fn quote(symbol: &str) -> String {
    match symbol.char_indices().nth(40) {
        Some((cut, _)) => format!("“{}…”", show(&symbol[..cut])),
        None => format!("“{}”", show(symbol)),
    }
}

fn is_invisible(character: char) -> bool {
    character.is_control()
        || character.is_whitespace()
        || matches!(u32::from(character),
            0xAD | 0x34F | 0x61C | 0x115F | 0x1160 | 0x180B..=0x180F | 0x200B..=0x200F
            | 0x202A..=0x202E | 0x2060..=0x206F | 0x2800 | 0x3164 | 0xFE00..=0xFE0F | 0xFEFF
            | 0xFFA0 | 0xFFF0..=0xFFFB | 0xFFFE | 0xFFFF | 0xE0000..=0xE0FFF)
}

/// Whether the character clings to whatever stands before it.
fn is_mark(character: char) -> bool {
    !character.is_ascii() && format!("a{character}").graphemes(true).count() == 1
}
