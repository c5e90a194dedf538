//! Following a new row down a tree.

use serde::Serialize;

use super::attribute::UNKNOWN;
use super::{Model, Question, fold, is_missing, number};
use crate::Result;
use crate::error::bail;
use crate::source::quote;

/// A node of a tree, wherever it is kept: in a [`Model`], or in JavaScript's objects.
pub trait Decision: Sized {
    fn label(&self) -> Result<String>;
    /// `None` at a leaf.
    fn question(&self) -> Result<Option<Question>>;
    fn child(&self, branch: usize) -> Result<Self>;
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Classification {
    pub label: String,
    /// One entry for each question asked, such as `outlook = sunny` or `humidity ≤ 77.5`.
    pub path: Vec<String>,
    /// The place of each branch taken among its node's branches.
    pub branches: Vec<usize>,
    /// Why the row stopped short of a leaf, if it did.
    pub note: Option<String>,
}

/// A value with no branch ends the walk, and the row gets that node's majority class.
pub fn classify<D: Decision>(root: D, row: &[(&str, &str)]) -> Result<Classification> {
    let (mut node, mut path, mut branches, mut note) = (root, vec![], vec![], None);
    while let Some(question) = node.question()? {
        let name = &question.attribute;
        let cell = position(&mut row.iter().map(|cell| cell.0), name);
        let value = cell.map_or("", |index| row[index].1.trim());
        let Some(branch) = question.branch(value)? else {
            let cause = if question.is_unknown(value) {
                format!("{name} is missing")
            } else {
                format!("{name} = {value} was not seen")
            };
            note = Some(format!("{cause}, so the answer is this node’s majority."));
            path.push(cause);
            break;
        };
        path.push(question.condition(branch));
        branches.push(branch);
        node = node.child(branch)?;
    }
    Ok(Classification {
        label: node.label()?,
        path,
        branches,
        note,
    })
}

/// Where a text stands in a list: exactly, or else in another letter case.
fn position(list: &mut dyn Iterator<Item = &str>, wanted: &str) -> Option<usize> {
    let (folded, mut loose) = (fold(wanted), None);
    for (index, entry) in list.enumerate() {
        if entry == wanted {
            return Some(index);
        }
        loose = loose.or_else(|| (fold(entry) == folded).then_some(index));
    }
    loose
}

impl Question {
    /// What the rows on a branch have in common.
    pub fn condition(&self, branch: usize) -> String {
        let relation = match self.cuts.len() {
            cuts if cuts == 0 || branch > cuts => " = ",
            cuts if branch == 0 || branch == cuts => " ",
            _ => " in ",
        };
        format!("{}{relation}{}", self.attribute, self.values[branch])
    }

    fn is_unknown(&self, value: &str) -> bool {
        is_missing(value) || !self.cuts.is_empty() && number::is_unknown(value)
    }

    fn branch(&self, value: &str) -> Result<Option<usize>> {
        let value = match &self.fill {
            _ if !self.is_unknown(value) => value,
            Some(fill) => fill,
            None => UNKNOWN,
        };
        if self.cuts.is_empty() || value == UNKNOWN {
            return Ok(position(&mut self.values.iter().map(String::as_str), value));
        }
        let Some(number) = number::parse_typed(value) else {
            bail!(
                "{} needs a number, and {} is not one.",
                quote(&self.attribute),
                quote(value)
            );
        };
        let branch = self.cuts.partition_point(|&cut| cut < number);
        Ok((branch < self.values.len()).then_some(branch))
    }
}

impl Decision for (&Model, usize) {
    fn label(&self) -> Result<String> {
        Ok(self.0.label(self.1).to_owned())
    }

    fn question(&self) -> Result<Option<Question>> {
        Ok(self.0.nodes[self.1].question.clone())
    }

    fn child(&self, branch: usize) -> Result<Self> {
        Ok((self.0, self.0.nodes[self.1].children[branch]))
    }
}

impl Model {
    /// The row is pairs of a column's name and a value.
    pub fn classify(&self, row: &[(&str, &str)]) -> Result<Classification> {
        classify((self, 0), row)
    }
}
