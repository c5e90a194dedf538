//! The Kraft sum of some word lengths.

use super::{Kind, KindInfo};
use crate::Result;
use crate::error::bail;
use crate::quiz::dice::Dice;
use crate::quiz::numeric::Numeric;
use crate::quiz::question::check_count;
use crate::quiz::rounding::{Span, accepted_range};
use crate::quiz::sheet::Sheet;
use crate::quiz::weights::code_of;
use crate::quiz::{Question, Recipe, Solution, Statement, strings};

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "kraft",
        title: "Kraft sum",
        topic: super::CODES,
        checkable: true,
        takes: &["source", "codes"],
    },
    make,
    work,
};

const MAX_LENGTH: u32 = 16;

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    let own =
        (recipe.codes.first().cloned()).or_else(|| Some(code_of(recipe.source.as_ref()?).words()));
    let lengths = match own {
        Some(words) => words.iter().map(|(_, word)| word.len()).collect(),
        None => draw(recipe, dice),
    };
    question.given = lengths.iter().map(usize::to_string).collect();
    Ok(())
}

/// Lengths whose sum is near 1, on either side, so that the verdict cannot be guessed.
fn draw(recipe: &Recipe, dice: &mut Dice) -> Vec<usize> {
    let count = dice.between(recipe.difficulty.choose([(4, 5), (5, 7), (7, 9)]));
    let longest = recipe.difficulty.choose([4, 5, 6]);
    loop {
        let lengths: Vec<usize> = (0..count).map(|_| dice.between((1, longest))).collect();
        let sixty_fourths: usize = lengths.iter().map(|length| 64 >> length).sum();
        if (40..=84).contains(&sixty_fourths) {
            return lengths;
        }
    }
}

fn work(question: &Question) -> Result<Sheet> {
    check_count(question.given.len())?;
    let mut lengths: Vec<u32> = Vec::new();
    for length in &question.given {
        match length.parse() {
            Ok(length @ 1..=MAX_LENGTH) => lengths.push(length),
            _ => bail!("A word in a Kraft question has from 1 to {MAX_LENGTH} bits."),
        }
    }
    let longest = lengths
        .iter()
        .fold(1, |longest, &length| length.max(longest));
    // Enough places that leaving out the longest word shows.
    let places = 3.max(longest * 3 / 10 + 2);
    let top: u32 = lengths.iter().map(|length| 1 << (longest - length)).sum();
    let bottom = 1u32 << longest;
    let range = accepted_range(
        f64::from(top) / f64::from(bottom),
        places,
        places,
        &|pencil| {
            let term = |length: &u32| pencil.note(Span::exactly(1.0 / f64::from(1u32 << length)));
            lengths
                .iter()
                .fold(Span::default(), |sum, length| sum + term(length))
        },
    );
    let numeric = Numeric {
        range,
        unit: "",
        slips: vec![(
            lengths.iter().map(|&length| 1.0 / f64::from(length)).sum(),
            "This adds up 1/length. Each word counts 1/2 to the power of its length.",
        )],
        advice: "That is not the Kraft sum. A word of 1 bit counts 1/2, one of 2 bits 1/4, and so on.",
    };
    let statement = Statement {
        text: "A binary code is to have words of these lengths. What is their Kraft sum?".into(),
        lines: vec![question.given.join(", ")],
        ..Statement::default()
    };
    let terms: Vec<String> = lengths
        .iter()
        .map(|length| format!("1/{}", 1u32 << length))
        .collect();
    let verdict = match top.cmp(&bottom) {
        std::cmp::Ordering::Less => {
            "That is less than 1, so a prefix code with these lengths exists, with room to spare."
        }
        std::cmp::Ordering::Equal => {
            "That is exactly 1, so a prefix code with these lengths exists, and has no room for another word."
        }
        std::cmp::Ordering::Greater => {
            "That is more than 1, so no uniquely decodable code has these lengths."
        }
    };
    let solution = Solution {
        hints: strings(&[
            "Each word counts 1/2 to the power of its length.",
            &format!("Write every term as a fraction over {bottom}."),
        ]),
        steps: strings(&[&format!("{} = {top}/{bottom}.", terms.join(" + ")), verdict]),
        ..Solution::default()
    };
    Ok(numeric.sheet(statement, solution))
}
