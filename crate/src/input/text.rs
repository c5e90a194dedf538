//! Text as people save it: any common encoding, with or without a BOM, and any line end.

use serde::{Deserialize, Serialize};

use crate::Result;
use crate::error::bail;

/// The largest input, in bytes.
pub const MAX_BYTES: usize = 100 << 20;

/// How much of a file is searched for the control characters that give away other data.
const SAMPLE: usize = 1 << 16;

/// What Windows-1252 has at 0x80 to 0x9F. The rest of it is the first 256 code points.
const WINDOWS_1252: [u16; 32] = [
    0x20AC, 0x81, 0x201A, 0x192, 0x201E, 0x2026, 0x2020, 0x2021, 0x2C6, 0x2030, 0x160, 0x2039,
    0x152, 0x8D, 0x17D, 0x8F, 0x90, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014, 0x2DC,
    0x2122, 0x161, 0x203A, 0x153, 0x9D, 0x17E, 0x178,
];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Encoding {
    #[serde(rename = "utf-8")]
    Utf8,
    #[serde(rename = "utf-16le")]
    Utf16Le,
    #[serde(rename = "utf-16be")]
    Utf16Be,
    #[serde(rename = "windows-1252")]
    Windows1252,
}

/// Reads a file in its likeliest encoding, drops a BOM, and reads every line end as `\n`.
///
/// ```
/// assert_eq!(bitgrove::input::read_text(b"caf\xE9\r\n")?, "café\n");
/// # Ok::<(), bitgrove::Error>(())
/// ```
pub fn read_text(bytes: &[u8]) -> Result<String> {
    check_size(bytes.len())?;
    Ok(read_text_as(bytes, encoding_of(bytes)?))
}

/// The likeliest encoding, or the reason that the bytes are not text.
pub(super) fn encoding_of(bytes: &[u8]) -> Result<Encoding> {
    if let Some(encoding) = guess_encoding(bytes) {
        return Ok(encoding);
    }
    if is_archive(bytes) {
        bail!("This is not text, but an archive or an Office file. Save it as CSV or text.");
    }
    if has_stray_nul(sample_of(bytes)) {
        check_for_nul(bytes)?;
    }
    bail!("This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")
}

/// A zip, as .xlsx and .docx are, or an older Office file.
pub(super) fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

/// The line of a byte, counted from 1.
pub(super) fn line_at(bytes: &[u8], at: usize) -> usize {
    1 + bytes[..at].iter().filter(|&&byte| byte == b'\n').count()
}

pub(super) fn check_for_nul(bytes: &[u8]) -> Result<()> {
    if let Some(at) = bytes.iter().position(|&byte| byte == 0) {
        let line = line_at(bytes, at);
        bail!("Line {line} holds a NUL (a zero byte), which is no part of any text. Remove it.");
    }
    Ok(())
}

/// Like [`read_text`], in a given encoding. What that cannot read becomes U+FFFD.
pub fn read_text_as(bytes: &[u8], encoding: Encoding) -> String {
    let text = match encoding {
        Encoding::Utf8 => match str::from_utf8(bytes) {
            Ok(text) => return tidy(text),
            Err(_) => damaged_utf8(bytes),
        },
        Encoding::Windows1252 => bytes.iter().map(|&byte| windows_1252(byte)).collect(),
        Encoding::Utf16Le | Encoding::Utf16Be => utf16(bytes, encoding).collect(),
    };
    tidy(&text)
}

/// The likeliest encoding, or `None` where the bytes are not text.
pub fn guess_encoding(bytes: &[u8]) -> Option<Encoding> {
    let sample = sample_of(bytes);
    let is_utf16 = |encoding| looks_like_text(&mut utf16(sample, encoding));
    match bytes {
        [0xEF, 0xBB, 0xBF, ..] => Some(Encoding::Utf8),
        // UTF-32 starts the same way.
        [0xFF, 0xFE, 0, 0, ..] => None,
        [0xFF, 0xFE, ..] => Some(Encoding::Utf16Le),
        [0xFE, 0xFF, ..] => Some(Encoding::Utf16Be),
        _ if has_stray_nul(sample) => None,
        _ if !looks_like_text(&mut sample.iter().map(|&byte| char::from(byte))) => {
            unmarked_utf16(sample).filter(|&guess| bytes.len().is_multiple_of(2) && is_utf16(guess))
        }
        _ if str::from_utf8(bytes).is_ok() || is_mostly_utf8(bytes) => Some(Encoding::Utf8),
        _ => Some(Encoding::Windows1252),
    }
}

/// Drops a leading BOM, and turns CR LF and CR into LF.
pub fn tidy(text: &str) -> String {
    let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    let mut tidied = String::with_capacity(text.len());
    for (index, piece) in text.split('\r').enumerate() {
        if index > 0 && !piece.starts_with('\n') {
            tidied.push('\n');
        }
        tidied.push_str(piece);
    }
    tidied
}

/// Refuses more than [`MAX_BYTES`].
pub fn check_size(length: usize) -> Result<()> {
    if length > MAX_BYTES {
        bail!("The input is larger than 100 MB, which is the limit.");
    }
    Ok(())
}

fn sample_of(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE)]
}

/// Accented letters in Windows-1252 seldom pair up as UTF-8 by chance, so the majority tells.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (wide, stray) = wide_and_stray(bytes);
    wide > stray
}

/// How many characters beyond ASCII are sound UTF-8, and how many pieces are not UTF-8 at all.
fn wide_and_stray(bytes: &[u8]) -> (usize, usize) {
    let (mut wide, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        wide += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        stray += usize::from(!chunk.invalid().is_empty());
    }
    (wide, stray)
}

/// Text but for a NUL or two, which would otherwise pass for UTF-16 and come out as Chinese.
fn has_stray_nul(sample: &[u8]) -> bool {
    let nuls = sample.iter().filter(|&&byte| byte == 0).count();
    let mut others = sample
        .iter()
        .filter(|&&byte| byte != 0)
        .map(|&byte| char::from(byte));
    (1..=2).contains(&nuls)
        && sample.len() > 4 * nuls
        && wide_and_stray(sample).1 * 10 < sample.len()
        && looks_like_text(&mut others)
}

/// Text has no NUL, and hardly any control characters besides those of layout and terminals.
fn looks_like_text(characters: &mut dyn Iterator<Item = char>) -> bool {
    let (mut count, mut strange) = (0, 0);
    for character in characters {
        count += 1;
        match character {
            '\0' => return false,
            '\t'..='\r' | '\x1B' => {}
            ..' ' | char::REPLACEMENT_CHARACTER => strange += 1,
            _ => {}
        }
    }
    strange <= 1 + count / 50
}

/// Spaces, digits and line ends are common in any script, and in UTF-16 their high byte is 0.
fn unmarked_utf16(sample: &[u8]) -> Option<Encoding> {
    let (mut little, mut big) = (0, 0);
    for pair in sample.chunks_exact(2) {
        match pair {
            [b'\t'..=b'~', 0] => little += 1,
            [0, b'\t'..=b'~'] => big += 1,
            _ => {}
        }
    }
    let stands_out = |most: usize, least: usize| most > 2 * least && most * 200 >= sample.len();
    if stands_out(little, big) {
        Some(Encoding::Utf16Le)
    } else {
        stands_out(big, little).then_some(Encoding::Utf16Be)
    }
}

/// In text that is mostly UTF-8, a lone stray byte is a letter that came from a Windows-1252 file.
fn damaged_utf8(bytes: &[u8]) -> String {
    let is_mixed = is_mostly_utf8(bytes);
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        match *chunk.invalid() {
            [] => {}
            [byte] if is_mixed => text.push(windows_1252(byte)),
            _ => text.push(char::REPLACEMENT_CHARACTER),
        }
    }
    text
}

fn utf16(bytes: &[u8], encoding: Encoding) -> impl Iterator<Item = char> {
    let units = bytes.chunks(2).map(move |pair| match *pair {
        [low, high] if encoding == Encoding::Utf16Le => u16::from_le_bytes([low, high]),
        [high, low] => u16::from_be_bytes([high, low]),
        _ => 0xFFFD,
    });
    char::decode_utf16(units).map(|unit| unit.unwrap_or(char::REPLACEMENT_CHARACTER))
}

fn windows_1252(byte: u8) -> char {
    let special = WINDOWS_1252.get(usize::from(byte).wrapping_sub(0x80));
    let special = special.and_then(|&point| char::from_u32(point.into()));
    special.unwrap_or(char::from(byte))
}
