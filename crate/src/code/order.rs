//! One sort for all the code builders, so that the WebAssembly holds it once.

use std::cmp::Ordering;

use crate::source::Source;

/// The places `0..count` in ascending order. Equal ones stay in their order.
pub fn order_by(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    order
}

pub fn heaviest_first(source: &Source) -> Vec<usize> {
    order_by(source.len(), &|a, b| {
        source.weights[b].cmp(&source.weights[a])
    })
}

pub fn lightest_first(source: &Source) -> Vec<usize> {
    order_by(source.len(), &|a, b| {
        source.weights[a].cmp(&source.weights[b])
    })
}
