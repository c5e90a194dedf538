//! The entropy of a source.

use super::{Kind, KindInfo};
use crate::Result;
use crate::quiz::display::{source_grid, symbol_grid};
use crate::quiz::number::rough;
use crate::quiz::numeric::{Numeric, log_slips};
use crate::quiz::rounding::{Shares, accepted_range};
use crate::quiz::sheet::Sheet;
use crate::quiz::weights::{self, code_of};
use crate::quiz::{Question, Solution, Statement, strings};
use crate::source::{Source, information};

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "entropy",
        title: "Entropy",
        topic: super::INFORMATION,
        checkable: true,
        takes: &["source"],
    },
    make: weights::make_round,
    work,
};

fn work(question: &Question) -> Result<Sheet> {
    let source = question.source()?;
    let shares = source.probabilities();
    let readings = Shares::of(&source);
    let range = accepted_range(source.entropy(), 2, 2, &|pencil| {
        readings.span(&|shares| pencil.entropy(shares))
    });
    let count = shares.len() as f64;
    let logs: f64 = shares.iter().map(|&p| information(p)).sum();
    let mut slips = log_slips(range.value);
    slips.extend([
        (logs / count, "This is the unweighted average of −log₂ p. Weight each by its probability."),
        (logs, "This adds up −log₂ p alone. Multiply each by its probability first."),
        (count.log2(), "This would be the entropy if all symbols were equally likely."),
        (code_of(&source).average_length, "This is the average length of a Huffman code. Entropy uses −log₂ p in place of word lengths."),
    ]);
    let numeric = Numeric {
        range,
        unit: "bits per symbol",
        slips,
        advice: "That is not the entropy. Check each term −p log₂ p, and their sum.",
    };
    let statement = Statement {
        text: "What is the entropy of this source?".into(),
        tables: vec![source_grid(&source)],
        ..Statement::default()
    };
    let working = symbol_grid("The terms", &source.symbols)
        .with("p", &|row| rough(shares[row]))
        .with("−log₂ p", &|row| rough(information(shares[row])))
        .with("−p log₂ p", &|row| {
            rough(shares[row] * information(shares[row]))
        });
    let solution = Solution {
        hints: hints("Entropy is the sum of −p log₂ p over all symbols."),
        steps: strings(&[
            &to_probabilities(&source),
            "Work out −p log₂ p for each symbol.",
            &format!(
                "The terms add up to {} bits per symbol.",
                rough(range.value)
            ),
        ]),
        tables: vec![working],
        ..Solution::default()
    };
    Ok(numeric.sheet(statement, solution))
}

pub fn hints(formula: &str) -> Vec<String> {
    strings(&[formula, "If your calculator has no log₂, use ln p ÷ ln 2."])
}

pub fn to_probabilities(source: &Source) -> String {
    let total = source.scale.show(&source.total);
    format!("A symbol's probability p is its share of the total, {total}.")
}
