//! Numbers as students type them, and as solutions print them.

use super::answer::plain;
use crate::Result;
use crate::error::bail;
use crate::source::{Fraction, quote};

/// What may follow a number. Any other word, such as "bytes", might change its meaning.
const UNIT_WORDS: &str = "b bit bits binary digit digits sh shannon shannons per a in total \
    sym symb symbol symbols char chars character characters letter code word codeword source \
    bps bpc example sample row";

pub struct Typed {
    pub value: f64,
    /// The whole number that is meant if the marks group thousands, as in `1,024` or `1 024`.
    pub grouped: Option<f64>,
}

/// Reads `2.4`, `2,4`, `12/5`, `2 2/5`, `H ≈ 2.40 bits/symbol` and the like.
pub fn read_number(typed: &str) -> Result<Typed> {
    let text: String = typed.chars().filter_map(plain).collect();
    let text = text.to_ascii_lowercase();
    // Of "L = 12/5 = 2.4", the last part is the answer.
    let text = text.rsplit(['=', '≈', '~', '≃', '≅']).next().unwrap_or("");
    let end = text.rfind(|c: char| c.is_ascii_digit() || c == '%');
    let (number, unit) = text.split_at(end.map_or(0, |last| last + 1));
    let number = number.trim();

    let grouped = read_grouped(number);
    let Some(value) = read_signed(&number.replace(',', ".")).or(grouped) else {
        bail!(
            "{} cannot be read as one number. Work it out, and write it like 2.4, 2,4 or 12/5.",
            quote(typed.trim())
        );
    };
    let mut words = unit.split([' ', '/', '.', ',', '(', ')', '[', ']']);
    if let Some(word) = words.find(|&w| !w.is_empty() && !UNIT_WORDS.split(' ').any(|u| u == w)) {
        bail!(
            "{} is not a unit of this answer. Give the number alone, in the unit that is asked for.",
            quote(word)
        );
    }
    Ok(Typed { value, grouped })
}

fn read_signed(number: &str) -> Option<f64> {
    let magnitude = number.strip_prefix('-');
    let text = magnitude.unwrap_or(number).trim();
    let parse = |text| Some(Fraction::parse(text).ok()?.to_f64());
    let value = parse(text).or_else(|| {
        let (whole, part) = text.split_once(' ').filter(|(_, p)| p.contains('/'))?;
        Some(f64::from(whole.parse::<u32>().ok()?) + parse(part)?)
    })?;
    Some(if magnitude.is_some() { -value } else { value })
}

fn read_grouped(number: &str) -> Option<f64> {
    let groups: Vec<&str> = number.split([',', '.', ' ', '\'', '’']).collect();
    let fits = groups.len() > 1
        && !number.starts_with('0')
        && (1..=3).contains(&groups[0].len())
        && groups[1..].iter().all(|group| group.len() == 3);
    Some(
        Fraction::parse(&groups.concat())
            .ok()
            .filter(|_| fits)?
            .to_f64(),
    )
}

/// `value` to so many decimal places, without the weight of the standard float formatting.
pub fn fixed(value: f64, places: u32) -> String {
    let scale = 10u64.pow(places);
    // The nudge rounds 2.345 up although its float lies just below.
    let units = (value.abs() * scale as f64 + 1e-7).round() as u64;
    let sign = if value < 0.0 && units > 0 { "−" } else { "" };
    let decimals = (scale + units % scale).to_string();
    let point = if places == 0 { "" } else { "." };
    format!("{sign}{}{point}{}", units / scale, &decimals[1..])
}

/// An intermediate value in a worked solution.
pub fn rough(value: f64) -> String {
    fixed(value, 4)
        .trim_end_matches('0')
        .trim_end_matches('.')
        .into()
}
