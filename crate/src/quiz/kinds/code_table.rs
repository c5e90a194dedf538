//! Write an optimal prefix code or, when strict, one that Huffman's algorithm can build.

use super::{Kind, KindInfo, merge};
use crate::Result;
use crate::code::{KraftSum, least_cost, match_code};
use crate::quiz::answer::read_words;
use crate::quiz::display::{code_grid, compact, source_grid, spell};
use crate::quiz::faults::{clash, improvement};
use crate::quiz::number::rough;
use crate::quiz::question::Words;
use crate::quiz::sheet::Sheet;
use crate::quiz::weights::{self, code_of};
use crate::quiz::{AnswerForm, Grade, Question, Solution, Statement, labels};
use crate::source::Source;

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "code-table",
        title: "Write the code",
        topic: super::HUFFMAN,
        checkable: false,
        takes: &["source"],
    },
    make: weights::make,
    work,
};

fn work(question: &Question) -> Result<Sheet> {
    let source = question.source()?;
    let strict = question.strict;
    let code = code_of(&source);
    let words = code.words();
    let mut steps = merge::steps(&source, &code);
    let hints = merge::hints(&steps);
    steps
        .push("Label each pair of branches 0 and 1, and read each word from the root down.".into());
    let format = match strict {
        true => "Any code that some run of Huffman's algorithm builds is right.",
        false => "Any optimal prefix code is right.",
    };
    Ok(Sheet {
        statement: Statement {
            text: "Write a binary Huffman code for this source.".into(),
            tables: vec![source_grid(&source)],
            form: AnswerForm::Words,
            choices: labels(&source.symbols),
            format: format!("Give each symbol a word of 0s and 1s. {format}"),
            ..Statement::default()
        },
        solution: Solution {
            answer: format!(
                "{}, or another with average length {}",
                spell(&words),
                rough(code.average_length)
            ),
            compact: compact(&words),
            hints,
            steps,
            tables: vec![code_grid("One Huffman code", &source, &words)],
            ..Solution::default()
        },
        mark: Box::new(move |typed| mark(&source, &read_words(&source.symbols, typed)?, strict)),
    })
}

fn mark(source: &Source, words: &Words, strict: bool) -> Result<Grade> {
    let lengths: Vec<usize> = words.iter().map(|(_, word)| word.len()).collect();
    let cost = source.cost(lengths.iter().copied());
    let least = least_cost(source);
    if let Some(clash) = clash(words) {
        if cost == least && !KraftSum::of(&lengths).exceeds_one() {
            let advice = "The lengths are right, though. Read each word from the root down.";
            return Grade::new(0.5, format!("{clash} {advice}"));
        }
        return Grade::new(0.0, clash);
    }
    let average = rough(source.share(&cost));
    if cost > least {
        let reason = improvement(source, words);
        let feedback = format!(
            "This code is prefix-free, but its average length of {average} bits is not the least. {reason}"
        );
        return Grade::new(0.25, feedback);
    }
    match match_code(source, words) {
        Err(reason) if strict => Grade::new(0.75, reason.0),
        _ => Grade::new(
            1.0,
            format!("Right: no prefix code beats {average} bits per symbol."),
        ),
    }
}
