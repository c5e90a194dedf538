//! The attribute that ID3 asks about first. Any that ties for the highest gain is right.

use super::{Kind, KindInfo};
use crate::Result;
use crate::quiz::choice::one_of;
use crate::quiz::dice::Dice;
use crate::quiz::examples::{self, Examples};
use crate::quiz::number::rough;
use crate::quiz::sheet::Sheet;
use crate::quiz::{Question, Recipe, Solution, Statement, tables};
use crate::source::quote;

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "split",
        title: "Best split",
        topic: super::TREES,
        checkable: true,
        takes: &["table"],
    },
    make,
    work,
};

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    tables::fill(question, recipe, dice, &|question, _| {
        let examples = Examples::new(&question.table, Some(0))?;
        let all = examples.all();
        Ok(examples.has_clear_best(&all) && examples.best(&all).len() < all.len())
    })
}

fn work(question: &Question) -> Result<Sheet> {
    let examples = Examples::new(&question.table, Some(0))?;
    let all = examples.all();
    let best = examples.best(&all);
    let verdict = |&attribute: &usize| {
        let (name, gain) = (
            quote(&examples.attributes[attribute]),
            rough(examples.gain(attribute)),
        );
        match best.contains(&attribute) {
            true => format!("Right: {name} gains {gain} bits, and no attribute gains more."),
            false => format!("{name} gains {gain} bits, and another attribute gains more."),
        }
    };
    let feedback = all.iter().map(verdict).collect();
    let statement = Statement {
        text: format!(
            "The class is {}. Which attribute does ID3 put at the root?",
            quote(&examples.target)
        ),
        tables: vec![examples::grid(&question.table)],
        choices: examples.attributes.clone(),
        format: "Choose one. At a tie, any of the best is right.".into(),
        ..Statement::default()
    };
    let rule = String::from("ID3 takes the attribute with the highest information gain.");
    let solution = Solution {
        hints: [vec![rule.clone()], examples::gain_hints()].concat(),
        steps: vec![
            examples.entropy_step(),
            "For each attribute, subtract the weighted entropy of its parts.".into(),
            rule,
        ],
        tables: all
            .iter()
            .map(|&attribute| examples.working(attribute))
            .collect(),
        ..Solution::default()
    };
    Ok(one_of(statement, solution, best, feedback))
}
