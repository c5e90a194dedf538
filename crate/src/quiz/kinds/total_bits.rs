//! The size of a whole message under a Huffman code.

use super::average_length::about_lengths;
use super::{Kind, KindInfo};
use crate::Result;
use crate::error::bail;
use crate::quiz::dice::Dice;
use crate::quiz::number::fixed;
use crate::quiz::numeric::Numeric;
use crate::quiz::sheet::Sheet;
use crate::quiz::weights::{self, Style, code_of};
use crate::quiz::{NumberRange, Question, Recipe};

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "total-bits",
        title: "Total bits",
        topic: super::HUFFMAN,
        checkable: true,
        takes: &["source"],
    },
    make,
    work,
};

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    weights::fill(question, recipe, dice, Style::Counts)
}

fn work(question: &Question) -> Result<Sheet> {
    let source = question.source()?;
    let code = code_of(&source);
    let Some(totals) = code.totals.as_ref().filter(|totals| totals.bits < 1e15) else {
        bail!(
            "A question on total bits needs a text, or weights that are whole counts, below 10¹⁵ bits in all."
        );
    };
    let once_each: usize = code.codes.iter().map(|entry| entry.code.len()).sum();
    let numeric = Numeric {
        range: NumberRange::whole(totals.bits),
        unit: "bits",
        slips: vec![
            (
                once_each as f64,
                "This counts each word once. Count it as often as its symbol occurs.",
            ),
            (
                totals.fixed_bits,
                "This is the size under a fixed-length code. Huffman gives common symbols shorter words.",
            ),
            (
                totals.symbols * 8.0,
                "This is the size at 8 bits a symbol, before any coding.",
            ),
        ],
        advice: "That is not the total. Check each word's length, and multiply it by its symbol's count.",
    };
    let ask = "A message holds each symbol as often as the table says. How many bits does the \
        coded message take, not counting the code table?";
    let (statement, mut solution) = about_lengths(question, &source, &code, ask);
    solution
        .hints
        .push("Multiply each symbol's count by the length of its word, and add up.".into());
    solution.steps.push(format!(
        "Add up count × length: {} bits.",
        fixed(totals.bits, 0)
    ));
    Ok(numeric.sheet(statement, solution))
}
