//! Numbers as solutions print them.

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
