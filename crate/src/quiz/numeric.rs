//! What all questions with a number for an answer share.

use super::number::fixed;
use super::rounding::HAIR;
use super::sheet::Sheet;
use super::typed_number::read_number;
use super::{AnswerForm, Grade, NumberRange, Solution, Statement};

pub struct Numeric {
    pub range: NumberRange,
    pub unit: &'static str,
    /// Where a usual mistake leads, and what to say of it.
    pub slips: Vec<(f64, &'static str)>,
    /// What to say of a number that no slip explains.
    pub advice: &'static str,
}

/// The marks for a sound method with one named slip, and for a right value given too roughly.
const SLIP_SCORE: f64 = 0.25;
const ROUGH_SCORE: f64 = 0.5;

/// A number further than this from a slip is not blamed on it, however wide the accepted range.
const SLIP_REACH: f64 = 0.03;

/// The slips of any answer that is a sum of logarithms.
pub fn log_slips(value: f64) -> Vec<(f64, &'static str)> {
    use std::f64::consts::{LN_2, LOG10_2};
    vec![
        (
            value * LN_2,
            "This looks like the natural logarithm. Bits need base 2: divide by ln 2.",
        ),
        (
            value * LOG10_2,
            "This looks like the base-10 logarithm. Bits need base 2: divide by log 2.",
        ),
        (
            -value,
            "The size is right, but the sign is not: this is never negative.",
        ),
    ]
}

impl Numeric {
    /// Fills in all that follows from the number.
    pub fn sheet(self, mut statement: Statement, mut solution: Solution) -> Sheet {
        let NumberRange { value, places, .. } = self.range;
        statement.form = AnswerForm::Number;
        statement.unit = self.unit.into();
        statement.format = match places {
            0 => "Give a whole number.".into(),
            _ => format!("Give {places} decimal places, or a fraction."),
        };
        solution.compact = fixed(value, places);
        solution.answer = format!("{} {}", solution.compact, self.unit).trim().into();
        solution.range = Some(self.range);
        let answer = solution.answer.clone();
        Sheet {
            statement,
            solution,
            mark: Box::new(move |typed| self.mark(typed, &answer)),
        }
    }

    fn mark(&self, typed: &str, answer: &str) -> crate::Result<Grade> {
        let NumberRange {
            value,
            min,
            max,
            places,
        } = self.range;
        let typed = read_number(typed)?;
        let is_right = |number: f64| min - HAIR <= number && number <= max + HAIR;
        let grouped = typed.grouped.filter(|_| places == 0);
        if is_right(typed.value) || grouped.is_some_and(is_right) {
            return Grade::new(1.0, format!("Right: {answer}."));
        }
        let number = grouped.unwrap_or(typed.value);
        let reach = SLIP_REACH.min((max - min) / 2.0);
        let distance = |slip: &&(f64, &str)| (slip.0 - number).abs();
        let near = (self.slips.iter()).filter(|slip| distance(slip) <= reach + HAIR);
        if let Some((_, name)) = near.min_by(|a, b| distance(a).total_cmp(&distance(b))) {
            return Grade::new(SLIP_SCORE, *name);
        }
        let is_rounded_to = |fewer: u32| {
            let scale = 10u64.pow(fewer) as f64;
            (number - (value * scale).round() / scale).abs() < HAIR
        };
        if number.fract() != 0.0 && (1..places).any(is_rounded_to) {
            let feedback = format!("Close, but too rough: give {places} decimal places.");
            return Grade::new(ROUGH_SCORE, feedback);
        }
        Grade::new(0.0, self.advice)
    }
}
