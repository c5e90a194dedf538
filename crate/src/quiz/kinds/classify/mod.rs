//! The class of a new case. An easy question gives the tree; the others have it grown first.

mod walks;

use walks::Walks;

use super::{Kind, KindInfo};
use crate::Result;
use crate::error::bail;
use crate::id3::Model;
use crate::quiz::choice::one_of;
use crate::quiz::dice::Dice;
use crate::quiz::examples::{self, Examples};
use crate::quiz::sheet::Sheet;
use crate::quiz::{Difficulty, Question, Recipe, Solution, Statement, strings, tables};
use crate::source::quote;

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "classify",
        title: "Classify a case",
        topic: super::TREES,
        checkable: true,
        takes: &["table"],
    },
    make,
    work,
};

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    tables::fill(question, recipe, dice, &|question, dice| {
        let attributes = Examples::new(&question.table, Some(0))?.attributes.len();
        let rows = &question.table[1..];
        question.given = (0..attributes)
            .map(|column| dice.pick(rows)[column].clone())
            .collect();
        let is_new = rows.iter().all(|row| row[..attributes] != question.given);
        let walks = Walks::all(question)?;
        Ok(is_new && walks.is_clear && walks.labels.len() == 1 && walks.steps.len() > 2)
    })
}

fn work(question: &Question) -> Result<Sheet> {
    let examples = Examples::new(&question.table, None)?;
    if question.given.len() != examples.attributes.len() {
        bail!("The case of this question needs one value for each attribute.");
    }
    let names = examples.attributes.iter().map(String::as_str);
    let case: Vec<(&str, &str)> = names
        .zip(question.given.iter().map(String::as_str))
        .collect();
    let facts: Vec<String> = case
        .iter()
        .map(|(name, value)| format!("{name}\u{a0}=\u{a0}{value}"))
        .collect();
    let ask = format!(
        "What is {} for a case with {}?",
        quote(&examples.target),
        facts.join(", ")
    );
    let mut statement = Statement {
        choices: examples.model.classes.clone(),
        format: "Choose one.".into(),
        ..Statement::default()
    };
    let mut solution = Solution::default();
    let labels = if question.difficulty == Difficulty::Easy {
        statement.text = format!("Follow this decision tree. {ask}");
        outline(&examples.model, 0, &mut statement.lines);
        let found = examples.model.classify(&case)?;
        solution.hints = strings(&[
            "Start at the left edge, take the line that fits the case, and go on among the lines indented under it.",
        ]);
        solution.steps = found
            .path
            .iter()
            .map(|step| format!("Follow {step}."))
            .collect();
        solution
            .steps
            .push(format!("That leads to {}.", found.label));
        vec![found.label]
    } else {
        statement.text = format!("Grow the ID3 tree of these examples. {ask}");
        statement.tables = vec![examples::grid(&question.table)];
        let walks = Walks::all(question)?;
        solution.hints = strings(&[
            "Only the branch that the case follows needs to be grown.",
            "Split on the highest gain, keep the rows that match the case, and repeat until they are of one class.",
            &walks.steps[0],
        ]);
        solution.steps = walks.steps;
        walks.labels
    };
    let classes = &examples.model.classes;
    let mut right: Vec<usize> = (0..classes.len()).collect();
    right.retain(|&class| labels.iter().any(|label| label == &classes[class]));
    let verdict = |class| match right.contains(&class) {
        true => "Right: that is where the tree leads.".into(),
        false => "The tree leads to another class. Check each branch that the case takes.".into(),
    };
    let feedback = (0..classes.len()).map(verdict).collect();
    Ok(one_of(statement, solution, right, feedback))
}

/// One line for each branch, indented by its depth.
fn outline(model: &Model, node: usize, lines: &mut Vec<String>) {
    let parent = &model.nodes[node];
    let Some(question) = &parent.question else {
        let above = lines.pop().unwrap_or_else(|| "always".into());
        return lines.push(format!("{above} → {}", model.label(node)));
    };
    for (branch, &child) in parent.children.iter().enumerate() {
        lines.push("│  ".repeat(parent.depth) + &question.condition(branch));
        outline(model, child, lines);
    }
}
