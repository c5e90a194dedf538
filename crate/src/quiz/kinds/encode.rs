//! Turn a message into bits with a given code.

use super::{Kind, KindInfo};
use crate::Result;
use crate::error::bail;
use crate::quiz::answer::read_bits;
use crate::quiz::dice::Dice;
use crate::quiz::message::{Message, compare, draw};
use crate::quiz::sheet::Sheet;
use crate::quiz::{AnswerForm, Grade, Question, Recipe, Solution, Statement, labels, strings};
use crate::source::quote;

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "encode",
        title: "Encode a message",
        topic: super::CODES,
        checkable: true,
        takes: &["source", "codes"],
    },
    make,
    work,
};

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    let message = draw(question, recipe, dice)?;
    question.given = message.symbols();
    Ok(())
}

fn work(question: &Question) -> Result<Sheet> {
    let message = Message::from_symbols(question)?;
    let bits = message.words().concat();
    Ok(Sheet {
        statement: Statement {
            text: "Encode the message with this code.".into(),
            tables: vec![message.code_grid()],
            lines: vec![labels(&message.symbols()).join(" ")],
            form: AnswerForm::Bits,
            format: "Write the bits. Spaces between them do not matter.".into(),
            ..Statement::default()
        },
        solution: Solution {
            answer: message.words().join(" "),
            accepted: vec![bits.clone()],
            compact: bits,
            hints: strings(&[
                "Look up each symbol in turn, and write its word after the one before.",
                &format!("The bits start with {}.", message.words()[0]),
            ]),
            steps: strings(&["Replace each symbol by its word, from left to right."]),
            tables: vec![message.working()],
            ..Solution::default()
        },
        mark: Box::new(move |typed| mark(&message, &read_bits(typed)?)),
    })
}

fn mark(message: &Message, bits: &str) -> Result<Grade> {
    if bits.is_empty() {
        bail!("The answer holds no bits.");
    }
    let words = message.words();
    match compare(&words, bits) {
        None => Grade::new(1.0, format!("Right: {} bits.", bits.len())),
        Some((score, place)) => match message.symbols().get(place) {
            Some(symbol) => {
                let (place, symbol) = (place + 1, quote(symbol));
                Grade::new(
                    score,
                    format!("The bits first go wrong at symbol {place} of the message, {symbol}."),
                )
            }
            None => Grade::new(
                score,
                "The whole message is there, but more bits follow it.",
            ),
        },
    }
}
