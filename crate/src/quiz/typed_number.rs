//! Numbers as students type them.

use super::answer::plain;
use crate::Result;
use crate::error::bail;
use crate::id3::fold;
use crate::input::vulgar_fraction;
use crate::source::{Fraction, quote};

/// Words beside a number are passed over, in any language, unless they change what it means.
const MEANINGFUL_WORDS: &str = "byte octet байт байта байтов 字节 バイト nat hartley dit ban \
    kb kbit kilobit kilobyte mb mbit hundred thousand million percent \
    log ln lg ld sqrt minus negative";

pub struct Typed {
    pub value: f64,
    /// The whole number that is meant if the marks group thousands, as in `1,024` or `1 024`.
    pub grouped: Option<f64>,
}

/// Reads `2.4`, `2,4`, `12/5`, `2⅖`, `H ≈ 2.40 bits/symbol (2 d.p.)`, `15/16 ≤ 1` and the like.
pub fn read_number(typed: &str) -> Result<Typed> {
    let text = standardise(typed);
    let text = without_remark(without_comparison(&text));
    // Of "L = 12/5 = 2.4 bits = optimal", the last step with a number is the answer.
    let last_digit = text.rfind(is_digit).unwrap_or(0);
    let (working, answer) = text.split_at(text[..last_digit].rfind('=').unwrap_or(0));
    if let Some(word) = answer
        .split(|c: char| !c.is_alphabetic())
        .find(is_meaningful)
    {
        bail!(
            "{} changes what the number means. Work it out, and give it in the unit that is asked for.",
            quote(word)
        );
    }
    let number = number_in(answer).unwrap_or_default();
    let grouped = read_grouped(&number);
    let Some(value) = read_signed(&number).or(grouped) else {
        bail!(
            "{} cannot be read as one number. Work it out, and write it like 2.4, 2,4 or 12/5.",
            quote(typed.trim())
        );
    };
    // In "13/16 ≈ 0.8", the fraction is the answer, however roughly it is then restated.
    let before = working.rsplit('=').next().and_then(number_in);
    let exact = before.and_then(|step| read_signed(&step));
    let value = exact
        .filter(|&exact| is_rough_for(value, exact))
        .unwrap_or(value);
    Ok(Typed { value, grouped })
}

/// ASCII digits in lower case, and `=` for every sign that leads to a result.
fn standardise(typed: &str) -> String {
    let mut text = String::new();
    for character in typed.chars().filter_map(plain) {
        match (character, vulgar_fraction(character)) {
            (_, Some(fraction)) => text.extend([" ", fraction]),
            ('≈' | '~' | '≃' | '≅' | '→' | '⇒', _) => text.push('='),
            ('>', _) if text.ends_with(['-', '=']) => text.replace_range(text.len() - 1.., "="),
            _ => text.push(character),
        }
    }
    fold(&text)
}

/// Of `15/16 <= 1` or `1 > 15/16`, the side that is not the bound.
fn without_comparison(text: &str) -> &str {
    // The brackets of a mean, as in `<L> = 2.4`, compare nothing.
    let first_digit = text.find(is_digit).unwrap_or(0);
    match text[first_digit..].split_once(['<', '>', '≤', '≥', '⩽', '⩾']) {
        Some((left, right)) if first_digit == 0 && left.trim() == "1" => right,
        Some((left, _)) => &text[..first_digit + left.len()],
        None => text,
    }
}

/// Drops figures in brackets, as in `2.40 (2 d.p.)`.
fn without_remark(text: &str) -> &str {
    let Some((before, remark)) = text.rsplit_once('(') else {
        return text;
    };
    let follows_answer = |c: char| c.is_alphanumeric() || c == '%';
    let answer = before.strip_suffix(' ').unwrap_or_default();
    let is_remark = remark.trim_end_matches('.').ends_with(')') && remark.contains(is_digit);
    if is_remark && answer.contains(is_digit) && answer.ends_with(follows_answer) {
        answer
    } else {
        text
    }
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

fn is_meaningful(word: &&str) -> bool {
    let singular = word.strip_suffix('s').unwrap_or(word);
    (MEANINGFUL_WORDS.split(' ')).any(|known| known == *word || known == singular)
}

/// From the first digit to the last, with its sign. `None` where arithmetic is left to be done.
fn number_in(text: &str) -> Option<String> {
    let start = text.find(is_digit)?;
    let end = text.rfind(|c| is_digit(c) || c == '%')? + 1;
    let (label, unit) = (&text[..start], &text[end..]);
    let is_arithmetic = |c: char| c.is_numeric() || "*×^√".contains(c);
    if label.ends_with(is_arithmetic)
        || unit.starts_with('k')
        || unit.trim_start().starts_with(is_arithmetic)
    {
        return None;
    }
    // A point that follows a letter ends a word, as in "ca.2".
    let (label, point) = match label.strip_suffix(['.', ',']) {
        Some(rest) if !rest.ends_with(char::is_alphabetic) => (rest, "."),
        _ => (label, ""),
    };
    // In "Answer - 2.4" the dash is no sign.
    let is_negative = label.ends_with('-') || label.trim_matches([' ', '=']) == "-";
    let sign = if is_negative { "-" } else { "" };
    // A phone adds a space after a point or a comma.
    let digits = text[start..end].replace(". ", ".").replace(", ", ",");
    Some(format!("{sign}{point}{digits}"))
}

fn read_signed(number: &str) -> Option<f64> {
    // Spain also writes 2'4.
    let number = number.replace([',', '\''], ".");
    let magnitude = number.strip_prefix('-');
    let text = magnitude.unwrap_or(&number);
    let parse = |text| Some(Fraction::parse(text).ok()?.to_f64());
    let value = parse(text).or_else(|| {
        let (whole, part) = text
            .split_once([' ', '+'])
            .filter(|(_, p)| p.contains('/'))?;
        Some(f64::from(whole.parse::<u32>().ok()?) + parse(part)?)
    })?;
    Some(if magnitude.is_some() { -value } else { value })
}

/// `224,000`, `224 000`, India's `2,24,000` and a spreadsheet's `224,000.00`.
fn read_grouped(number: &str) -> Option<f64> {
    let mut groups: Vec<&str> = number.split([',', '.', ' ', '\'']).collect();
    groups.pop_if(|decimals| matches!(*decimals, "0" | "00"));
    let [first, middle @ .., last] = &groups[..] else {
        return None;
    };
    let fits = !first.starts_with('0')
        && (1..=3).contains(&first.len())
        && middle.iter().all(|group| (2..=3).contains(&group.len()))
        && last.len() == 3;
    let whole = Fraction::parse(&groups.concat()).ok();
    whole.filter(|_| fits).map(|whole| whole.to_f64())
}

/// Whether `rough` is `exact`, rounded to one, two or three places.
fn is_rough_for(rough: f64, exact: f64) -> bool {
    let rounds_to_it = |scale: f64| ((exact * scale).round() - rough * scale).abs() < 1e-6;
    rough.fract() != 0.0 && [10.0, 100.0, 1000.0].into_iter().any(rounds_to_it)
}
