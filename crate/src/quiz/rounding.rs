//! How far a right method can land from the exact value.
//!
//! No tolerance is guessed. The calculation is followed step by step, and each figure is replaced
//! by the span of all that a student may have written for it: exact, or rounded to some places.

use std::f64::consts::{LN_2, LOG10_2};
use std::ops::{Add, Mul, Sub};

use super::NumberRange;
use crate::source::information;

/// Absorbs the error of floats, and is far below any precision that is asked for.
pub const HAIR: f64 = 1e-9;

/// The least and the most that a figure may have become.
#[derive(Clone, Copy, Default)]
pub struct Span(f64, f64);

impl Span {
    pub fn exactly(value: f64) -> Self {
        Self(value, value)
    }

    fn with(self, other: Self) -> Self {
        Self(self.0.min(other.0), self.1.max(other.1))
    }
}

impl Add for Span {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Span {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.1, self.1 - other.0)
    }
}

/// Of figures that are not negative.
impl Mul for Span {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0, self.1 * other.1)
    }
}

/// The calculator's logarithm of 2, and the divisor that the student takes for it: log₂ itself;
/// log₁₀ over 0.301, over 0.30 or times 3.32; ln over 0.693 or 0.69.
const CALCULATORS: [(f64, f64); 6] = [
    (1.0, 1.0),
    (LOG10_2, 301.0 / 1000.0),
    (LOG10_2, 0.30),
    (LOG10_2, 1.0 / 3.32),
    (LN_2, 693.0 / 1000.0),
    (LN_2, 0.69),
];

/// A student, who keeps at least so many decimal places.
pub struct Pencil {
    kept: u32,
    calculator: (f64, f64),
}

/// An exact half may go either way.
fn round(span: Span, places: u32) -> Span {
    let scale = 10u64.pow(places) as f64;
    Span(
        (span.0 * scale - HAIR).round() / scale,
        (span.1 * scale + HAIR).round() / scale,
    )
}

impl Pencil {
    /// A figure that is written down, and may be rounded then.
    pub fn note(&self, span: Span) -> Span {
        span.with(round(span, self.kept))
            .with(round(span, self.kept + 1))
    }

    /// A probability. Nobody rounds one down to 0, so a small one keeps more places.
    pub fn share(&self, share: f64) -> Span {
        let kept = (self.kept..15).find(|&places| share * 10u64.pow(places) as f64 >= 1.0);
        let exact = Span::exactly(share);
        kept.map_or(exact, |kept| Self { kept, ..*self }.note(exact))
    }

    /// −log₂ p.
    pub fn information(&self, share: Span) -> Span {
        let (log_of_two, divisor) = self.calculator;
        let logs = Span(information(share.1), information(share.0));
        let on_display = self.note(logs * Span::exactly(log_of_two));
        self.note(on_display * Span::exactly(1.0 / divisor))
    }

    pub fn entropy(&self, shares: &[f64]) -> Span {
        // A student uses the same p twice in a term, so each end of its span is taken by itself.
        let term = |p| self.note(Span::exactly(p) * self.information(Span::exactly(p)));
        let sum = shares.iter().fold(Span::default(), |sum, &share| {
            let Span(least, most) = self.share(share);
            sum + term(least).with(term(share)).with(term(most))
        });
        self.note(sum)
    }
}

/// The range for `value` to `places` decimals, from students who keep at least `kept` of them.
pub fn accepted_range(
    value: f64,
    places: u32,
    kept: u32,
    work: &dyn Fn(&Pencil) -> Span,
) -> NumberRange {
    let scale = 10u64.pow(places) as f64;
    // The last place may be cut off in place of being rounded.
    let mut span = Span((value * scale + HAIR).floor() / scale, value);
    for calculator in CALCULATORS {
        span = span.with(work(&Pencil { kept, calculator }));
    }
    // Out to all that rounds to the same last place, in tenths of that place to keep the ends neat.
    let Span(least, most) = round(span, places);
    let end = |value: f64, side: f64| ((value * scale).round() * 10.0 + side) / (scale * 10.0);
    NumberRange {
        value,
        min: end(least, -5.0),
        max: end(most, 5.0),
        places,
    }
}
