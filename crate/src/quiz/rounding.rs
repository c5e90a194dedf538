//! How far a right method can land from the exact value.
//!
//! No tolerance is guessed. The calculation is followed step by step, and each figure is replaced
//! by the span of all that a student may have written for it: exact, rounded or cut short.

use std::f64::consts::{LN_2, LOG10_2};
use std::ops::{Add, Mul, Sub};

use super::NumberRange;
use crate::source::{Fraction, Source, information};

/// Absorbs the error of floats, and is far below any precision that is asked for.
pub const HAIR: f64 = 1e-9;

/// How far from 1 rounding may leave the sum of a table of probabilities.
const MOST_MISSED: f64 = 0.03 + HAIR;

/// The least and the most that a figure may have become.
#[derive(Clone, Copy, Default)]
pub struct Span(f64, f64);

impl Span {
    pub fn exactly(value: f64) -> Self {
        Self(value, value)
    }

    pub fn with(self, other: Self) -> Self {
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
/// log₁₀ over 0.301, over 0.30 or times 3.32; ln over 0.693, over 0.69 or times 1.44.
const CALCULATORS: [(f64, f64); 7] = [
    (1.0, 1.0),
    (LOG10_2, 301.0 / 1000.0),
    (LOG10_2, 0.30),
    (LOG10_2, 1.0 / 3.32),
    (LN_2, 693.0 / 1000.0),
    (LN_2, 0.69),
    (LN_2, 1.0 / 1.44),
];

/// A student, who keeps at least so many decimal places.
pub struct Pencil {
    kept: u32,
    calculator: (f64, f64),
    /// Adds up an entropy in the calculator's own base, and turns only the sum into bits.
    divides_last: bool,
}

/// An exact half may go either way.
fn round(span: Span, places: u32) -> Span {
    let scale = 10u64.pow(places) as f64;
    Span(
        (span.0 * scale - HAIR).round() / scale,
        (span.1 * scale + HAIR).round() / scale,
    )
}

fn cut_short(value: f64, places: u32) -> f64 {
    let scale = 10u64.pow(places) as f64;
    (value * scale + HAIR).floor() / scale
}

impl Pencil {
    /// A figure that is written down, and may be rounded then, or cut short at three places or more.
    pub fn note(&self, span: Span) -> Span {
        Span(cut_short(span.0, self.kept.max(3)), span.1)
            .with(round(span, self.kept))
            .with(round(span, self.kept + 1))
    }

    /// A probability. Nobody rounds one down to 0, so a small one keeps more places.
    pub fn share(&self, share: f64) -> Span {
        let kept = (self.kept..15).find(|&places| share * 10u64.pow(places) as f64 >= 1.0);
        let exact = Span::exactly(share);
        kept.map_or(exact, |kept| Self { kept, ..*self }.note(exact))
    }

    fn in_bits(&self, span: Span) -> Span {
        self.note(span * Span::exactly(1.0 / self.calculator.1))
    }

    /// −log₂ p.
    pub fn information(&self, share: Span) -> Span {
        let logs = Span(information(share.1), information(share.0));
        self.in_bits(self.note(logs * Span::exactly(self.calculator.0)))
    }

    /// The same as log₂ `total` − log₂ `count`.
    pub fn information_by_counts(&self, count: f64, total: f64) -> Span {
        let log = |number: f64| self.information(Span::exactly(1.0 / number));
        log(total) - log(count)
    }

    pub fn entropy(&self, shares: &[f64]) -> Span {
        if self.divides_last {
            return self.in_bits(self.entropy_on_display(shares));
        }
        // A student uses the same p twice in a term, so each end of its span is taken by itself.
        let term = |p| self.note(Span::exactly(p) * self.information(Span::exactly(p)));
        let sum = shares.iter().fold(Span::default(), |sum, &share| {
            let Span(least, most) = self.share(share);
            sum + term(least).with(term(share)).with(term(most))
        });
        self.note(sum)
    }

    /// In the calculator's own base. The division that follows magnifies every error, so a span of
    /// all mixed habits would be lax: here a student writes every term in the same way.
    fn entropy_on_display(&self, shares: &[f64]) -> Span {
        let rounded = |figure| round(figure, self.kept);
        let cut = |figure| cut_short(figure, 3);
        let log = |p| information(p) * self.calculator.0;
        let sum = |term: &dyn Fn(f64) -> Span| {
            shares.iter().fold(Span::default(), |sum, &p| sum + term(p))
        };
        sum(&|p| rounded(Span::exactly(p * log(p))))
            .with(sum(&|p| {
                rounded(self.share(p) * rounded(Span::exactly(log(p))))
            }))
            .with(sum(&|p| Span::exactly(cut(p * cut(log(p))))))
    }
}

/// A source's probabilities. Where they were rounded for print and just miss 1, or 100 percent, a
/// student may well take them as they stand.
pub struct Shares {
    exact: Vec<f64>,
    as_printed: Option<Vec<f64>>,
}

impl Shares {
    pub fn of(source: &Source) -> Self {
        let exact = source.probabilities();
        let total =
            Fraction::parse(&source.scale.show(&source.total)).map_or(0.0, |sum| sum.to_f64());
        let sum = if total > 50.0 { total / 100.0 } else { total };
        let just_misses =
            !source.scale.is_whole() && (HAIR..MOST_MISSED).contains(&(sum - 1.0).abs());
        let as_printed = just_misses.then(|| exact.iter().map(|share| share * sum).collect());
        Self { exact, as_printed }
    }

    /// Where some work leads, on either reading.
    pub fn span(&self, work: &dyn Fn(&[f64]) -> Span) -> Span {
        let span = work(&self.exact);
        self.as_printed
            .as_ref()
            .map_or(span, |shares| span.with(work(shares)))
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
    let mut span = Span(cut_short(value, places), value);
    for calculator in CALCULATORS {
        for divides_last in [false, true] {
            span = span.with(work(&Pencil {
                kept,
                calculator,
                divides_last,
            }));
        }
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
