//! How well a tree does on rows whose class is known.

use serde::Serialize;

use super::{Dataset, Model};

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "TreeScore"))]
pub struct Score {
    pub right: usize,
    pub total: usize,
    /// The cells of the confusion matrix that are not 0: true class, predicted class, count.
    pub confusion: Vec<(usize, usize, usize)>,
}

/// `rows` are the dataset's training rows or its held-out rows.
pub fn score(data: &Dataset, model: &Model, rows: &[u32]) -> Score {
    let outcome = |&row: &u32| {
        let row = row as usize;
        u64::from(data.class_of[row]) << 32 | predict(data, model, row) as u64
    };
    let mut outcomes: Vec<u64> = rows.iter().map(outcome).collect();
    outcomes.sort_unstable();
    let cell = |run: &[u64]| ((run[0] >> 32) as usize, run[0] as u32 as usize, run.len());
    let confusion: Vec<_> = outcomes.chunk_by(|a, b| a == b).map(cell).collect();
    let diagonal = confusion.iter().filter(|cell| cell.0 == cell.1);
    Score {
        right: diagonal.map(|cell| cell.2).sum(),
        total: rows.len(),
        confusion,
    }
}

fn predict(data: &Dataset, model: &Model, row: usize) -> usize {
    let mut node = &model.nodes[0];
    while let (Some((index, gap)), Some(question)) = (node.test, &node.question) {
        let attribute = &data.attributes[index];
        let code = attribute.codes[row];
        // A held-out number can lie inside the gap, on either side of the threshold.
        let branch = match attribute.number(code) {
            Some(number) => usize::from(number > question.cuts[0]),
            None => attribute.branch(code, gap),
        };
        node = &model.nodes[node.children[branch]];
    }
    node.class
}
