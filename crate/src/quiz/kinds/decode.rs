//! Turn bits back into a message with a given code.

use super::{Kind, KindInfo};
use crate::Result;
use crate::error::bail;
use crate::quiz::answer::plain;
use crate::quiz::dice::Dice;
use crate::quiz::message::{Message, compare, draw};
use crate::quiz::sheet::Sheet;
use crate::quiz::{AnswerForm, Grade, Question, Recipe, Solution, Statement, labels, strings};
use crate::source::{quote, show};

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "decode",
        title: "Decode bits",
        topic: super::CODES,
        checkable: true,
        takes: &["source", "codes"],
    },
    make,
    work,
};

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    let message = draw(question, recipe, dice)?;
    question.given = vec![message.words().concat()];
    Ok(())
}

fn work(question: &Question) -> Result<Sheet> {
    let message = Message::from_bits(question)?;
    let shown = labels(&message.symbols());
    let mut accepted = vec![shown.concat(), shown.join(" ")];
    let text = message.symbols().concat();
    if !accepted.contains(&text) && !text.contains(['\n', '\r', '\t']) {
        accepted.push(text);
    }
    Ok(Sheet {
        statement: Statement {
            text: "Decode the bits with this code.".into(),
            tables: vec![message.code_grid()],
            lines: vec![message.words().concat()],
            form: AnswerForm::Text,
            choices: labels(&message.alphabet()),
            format: "Write the symbols in order.".into(),
            ..Statement::default()
        },
        solution: Solution {
            answer: shown.concat(),
            compact: shown.concat(),
            accepted,
            hints: strings(&[
                "Read bits from the left until they spell a word of the code. Write its symbol, and start again.",
                &format!("The first word is {}.", message.words()[0]),
            ]),
            steps: strings(&[&format!(
                "No word starts another, so the bits fall apart in one way only: {}.",
                message.words().join(" ")
            )]),
            tables: vec![message.working()],
            ..Solution::default()
        },
        mark: Box::new(move |typed| mark(&message, typed)),
    })
}

/// A typed space may be a symbol or only a gap, and a symbol may be typed as it is shown. The
/// answer gets the best of these readings.
fn mark(message: &Message, typed: &str) -> Result<Grade> {
    let (alphabet, symbols) = (message.alphabet(), message.symbols());
    let (shown_alphabet, shown) = (labels(&alphabet), labels(&symbols));
    let readings = [
        (&alphabet, &symbols, typed),
        (&alphabet, &symbols, typed.trim()),
        (&shown_alphabet, &shown, typed),
        (&shown_alphabet, &shown, &typed.replace('_', "␣")),
        (&shown_alphabet, &shown, &show(typed)),
    ];
    let mut best: Option<(f64, usize)> = None;
    for (alphabet, symbols, typed) in readings {
        match spell(alphabet, typed).map(|text| compare(symbols, &text)) {
            Ok(None) => return Grade::new(1.0, "Right: that is the message."),
            Ok(fault) if fault > best => best = fault,
            _ => {}
        }
    }
    if best.is_none() {
        spell(&alphabet, typed)?;
    }
    let (score, place) = best.unwrap_or_default();
    if place == symbols.len() {
        return Grade::new(
            score,
            "The whole message is there, but more symbols follow it.",
        );
    }
    let (bit, place) = (message.words()[..place].concat().len() + 1, place + 1);
    Grade::new(
        score,
        format!("The message first goes wrong at symbol {place}, whose word starts at bit {bit}."),
    )
}

/// The typed text in the alphabet's own characters, without the gaps and quotes around them.
fn spell(alphabet: &[String], typed: &str) -> Result<String> {
    let known = alphabet.concat();
    let mut text = String::new();
    for character in typed.chars() {
        let simple = plain(character).unwrap_or(' ');
        let forms = [character, simple].into_iter();
        // Compared in lower case, which spares the download the table of upper case.
        let in_other_case = |other: &char| other.to_lowercase().eq(simple.to_lowercase());
        let mut forms = forms.chain(known.chars().filter(in_other_case));
        match forms.find(|&form| known.contains(form)) {
            Some(form) => text.push(form),
            None if " ,;.-|/\"'“”".contains(simple) => {}
            None => bail!(
                "{} is not a symbol of this code.",
                quote(&character.to_string())
            ),
        }
    }
    if text.is_empty() {
        bail!("The answer holds no symbols.");
    }
    Ok(text)
}
