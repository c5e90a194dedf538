//! What the questions share that ask for one of several names.

use super::answer::find_name;
use super::sheet::Sheet;
use super::{AnswerForm, Grade, Solution, Statement};
use crate::error::bail;
use crate::source::quote;

/// `right` holds places among the statement's choices, and `feedback` has an entry for each choice.
pub fn one_of(
    mut statement: Statement,
    mut solution: Solution,
    right: Vec<usize>,
    feedback: Vec<String>,
) -> Sheet {
    let choices = statement.choices.clone();
    statement.form = AnswerForm::One;
    solution.accepted = right.iter().map(|&place| choices[place].clone()).collect();
    solution.answer = solution.accepted.join(" or ");
    solution.compact = solution.accepted.first().cloned().unwrap_or_default();
    let mark = move |typed: &str| {
        let Some(place) = find_name(&choices, typed) else {
            bail!(
                "{} is not one of the choices: {}.",
                quote(typed),
                choices.join(", ")
            );
        };
        Grade::new(f64::from(right.contains(&place)), feedback[place].clone())
    };
    Sheet {
        statement,
        solution,
        mark: Box::new(mark),
    }
}
