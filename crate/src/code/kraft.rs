//! Kraft's inequality: a prefix code with given lengths exists just when Σ 2^−length ≤ 1.

use num_bigint::BigUint;
use num_traits::One;
use serde::Serialize;

use super::canonical::checked_lengths;
use crate::Result;
use crate::source::ratio;

/// One more word takes its share of the tree.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct KraftStep {
    /// 2^−length, exact.
    pub term: String,
    /// The exact sum so far.
    pub sum: String,
    /// That sum as a number.
    pub filled: f64,
    /// Whether it is still at most 1.
    pub fits: bool,
}

/// The Kraft sum after each length in turn.
pub fn kraft_steps(list: &[(String, usize)]) -> Result<Vec<KraftStep>> {
    let mut sum = KraftSum::default();
    let step = |length| {
        sum.add(length);
        KraftStep {
            term: KraftSum::of(&[length]).show(),
            sum: sum.show(),
            filled: sum.to_f64(),
            fits: !sum.exceeds_one(),
        }
    };
    Ok(checked_lengths(list)?.into_iter().map(step).collect())
}

/// An exact sum of terms 2^−length.
#[derive(Debug, Clone, Default)]
pub struct KraftSum {
    /// Over 2^`longest`.
    numerator: BigUint,
    longest: usize,
}

impl KraftSum {
    pub fn of(lengths: &[usize]) -> Self {
        let mut sum = Self::default();
        for &length in lengths {
            sum.add(length);
        }
        sum
    }

    pub fn add(&mut self, length: usize) {
        if length > self.longest {
            self.numerator <<= length - self.longest;
            self.longest = length;
        }
        self.numerator += BigUint::one() << (self.longest - length);
    }

    pub fn exceeds_one(&self) -> bool {
        self.numerator > BigUint::one() << self.longest
    }

    pub fn to_f64(&self) -> f64 {
        ratio(&self.numerator, &(BigUint::one() << self.longest))
    }

    /// In lowest terms: `1`, `15/16`.
    pub fn show(&self) -> String {
        let twos = self.numerator.trailing_zeros();
        let common = twos.map_or(self.longest, |twos| self.longest.min(twos as usize));
        let top = &self.numerator >> common;
        match self.longest - common {
            0 => top.to_string(),
            power => format!("{top}/{}", BigUint::one() << power),
        }
    }
}
