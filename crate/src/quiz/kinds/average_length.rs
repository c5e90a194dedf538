//! The average length of a Huffman code, which is the same for all of them.

use super::{Kind, KindInfo, merge};
use crate::Result;
use crate::code::{Code, Merge};
use crate::quiz::display::{code_grid, source_grid};
use crate::quiz::number::rough;
use crate::quiz::numeric::Numeric;
use crate::quiz::rounding::{Shares, Span, accepted_range};
use crate::quiz::sheet::Sheet;
use crate::quiz::weights::{self, code_of};
use crate::quiz::{Difficulty, Question, Solution, Statement, strings};
use crate::source::Source;

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "average-length",
        title: "Average length",
        topic: super::HUFFMAN,
        checkable: true,
        takes: &["source"],
    },
    make: weights::make_round,
    work,
};

fn work(question: &Question) -> Result<Sheet> {
    let source = question.source()?;
    let code = code_of(&source);
    let readings = Shares::of(&source);
    let range = accepted_range(code.average_length, 2, 2, &|pencil| {
        readings.span(&|shares| {
            let terms = shares.iter().zip(&code.codes);
            terms.fold(Span::default(), |sum, (&share, entry)| {
                sum + pencil.note(pencil.share(share) * Span::exactly(entry.code.len() as f64))
            })
        })
    });
    let bits: usize = code.codes.iter().map(|entry| entry.code.len()).sum();
    let total = code.totals.as_ref().map_or(f64::NAN, |totals| totals.bits);
    let numeric = Numeric {
        range,
        unit: "bits per symbol",
        slips: vec![
            (
                bits as f64 / source.len() as f64,
                "This is the unweighted average of the lengths. Weight each length by its symbol's probability.",
            ),
            (
                total,
                "This is the total number of bits. Divide by the number of symbols in the message.",
            ),
            (
                code.entropy,
                "This is the entropy, which is only a lower bound. Use the lengths of the code words.",
            ),
        ],
        advice: "That is not the average length. Check each word's length, and weight it by its symbol's probability.",
    };
    let (statement, mut solution) =
        about_lengths(question, &source, &code, "What is its average length?");
    solution
        .hints
        .push("Multiply each symbol's probability by the length of its word, and add up.".into());
    solution.steps.push(format!(
        "Add up weight × length, and divide by the total weight: {} ÷ {} = {}.",
        source.scale.show(&crate::code::least_cost(&source)),
        source.scale.show(&source.total),
        rough(range.value)
    ));
    Ok(numeric.sheet(statement, solution))
}

/// The start of a question on word lengths. An easy one gives the code; the others ask for it too.
pub fn about_lengths(
    question: &Question,
    source: &Source,
    code: &Code<Merge>,
    ask: &str,
) -> (Statement, Solution) {
    let with_code = code_grid("A Huffman code", source, &code.words());
    let length = |row: usize| code.codes[row].code.len();
    let product = |row: usize| source.scale.show(&(&source.weights[row] * length(row)));
    let working = (with_code.clone())
        .with("Length", &|row| length(row).to_string())
        .with("Weight × length", &product);
    let mut solution = Solution {
        hints: strings(&[
            "Only the lengths of the words matter, and every Huffman code gives the same answer.",
        ]),
        tables: vec![working],
        ..Solution::default()
    };
    let (lead, table) = if question.difficulty == Difficulty::Easy {
        ("Here is a source with a Huffman code.", with_code)
    } else {
        solution.steps = merge::steps(source, code);
        (
            "Build a binary Huffman code for this source.",
            source_grid(source),
        )
    };
    let statement = Statement {
        text: format!("{lead} {ask}"),
        tables: vec![table],
        ..Statement::default()
    };
    (statement, solution)
}
