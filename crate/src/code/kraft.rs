//! Kraft's inequality: a prefix code with given lengths exists just when Σ 2^−length ≤ 1.

use num_bigint::BigUint;
use num_traits::One;

use crate::source::ratio;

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
