//! Fano's method: sort the symbols, cut them as evenly as can be, and do the same to each half.

use num_bigint::BigUint;
use serde::Serialize;

use super::order::heaviest_first;
use super::{Code, Tree};
use crate::source::Source;

/// A step lists this many cuts on each side of the best, which keeps the story linear in size.
const NEARBY_CUTS: usize = 7;

/// One group is cut in two. Places count along the sorted symbols, which is the order of the
/// tree's leaves from left to right.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Split {
    /// The group's node in the tree.
    pub node: usize,
    pub start: usize,
    pub end: usize,
    /// The place at which the second half starts.
    pub at: usize,
    /// Whether the next cut was just as even.
    pub tie: bool,
    /// The chosen cut and up to seven on each side. Those further off are less even still.
    pub cuts: Vec<Cut>,
}

/// Weights are exact, in the notation of the input.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Cut {
    pub at: usize,
    pub left: String,
    pub right: String,
    pub difference: String,
}

/// The Shannon-Fano code, with one step for each cut. Of two equally even cuts it takes the earlier.
pub fn shannon_fano(source: &Source) -> Code<Split> {
    let order = heaviest_first(source);
    let mut before = vec![BigUint::ZERO];
    for (place, &leaf) in order.iter().enumerate() {
        before.push(&before[place] + &source.weights[leaf]);
    }

    let mut steps = Vec::new();
    let mut groups = vec![(0, source.len())];
    while let Some((start, end)) = groups.pop() {
        if end - start > 1 {
            let split = split(source, &before, start, end);
            groups.extend([(split.at, end), (start, split.at)]);
            steps.push(split);
        }
    }

    // Taken backward, the cuts meet both halves before the whole. `tops` holds each group's node
    // at the place where the group starts.
    let mut tree = Tree::leaves(source);
    let mut tops = order;
    for step in steps.iter_mut().rev() {
        step.node = tree.join(source, vec![tops[step.start], tops[step.at]]);
        tops[step.start] = step.node;
    }
    Code::new(source, tree, steps)
}

fn split(source: &Source, before: &[BigUint], start: usize, end: usize) -> Split {
    let halves = |at: usize| (&before[at] - &before[start], &before[end] - &before[at]);
    let difference = |at: usize| match halves(at) {
        (left, right) if left < right => right - left,
        (left, right) => left - right,
    };
    // The difference falls as the cut nears the middle, and then only rises.
    let mut at = start + 1;
    while at + 1 < end && difference(at + 1) < difference(at) {
        at += 1;
    }
    let nearby = at.saturating_sub(NEARBY_CUTS).max(start + 1)..end.min(at + NEARBY_CUTS + 1);
    let cut = |at| {
        let (left, right) = halves(at);
        Cut {
            at,
            left: source.scale.show(&left),
            right: source.scale.show(&right),
            difference: source.scale.show(&difference(at)),
        }
    };
    Split {
        node: 0,
        start,
        end,
        at,
        tie: difference(at + 1) == difference(at),
        cuts: nearby.map(cut).collect(),
    }
}
