//! Trying to beat Huffman by exchanging leaves and subtrees.

use num_bigint::BigUint;
use serde::Serialize;

use super::{Code, Tree, least_cost};
use crate::Result;
use crate::error::bail;
use crate::source::Source;

/// Sums are exact, in the notation of the input.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Rearranged {
    /// Every node keeps its index. There are no steps.
    pub code: Code<usize>,
    /// Depth times weight, over the leaves.
    pub by_depth: String,
    /// The weights of all nodes but the root.
    pub by_nodes: String,
    /// Huffman's cost.
    pub least: String,
    /// How far above that this tree is.
    pub excess: String,
    pub optimal: bool,
}

/// Makes each pair of nodes change places, with all that hangs beneath them.
pub fn swap_nodes(source: &Source, mut tree: Tree, swaps: &[(usize, usize)]) -> Result<Rearranged> {
    if source.len() < 2 {
        bail!("There is nothing to swap with fewer than two symbols.");
    }
    // Each node's parent, and its place among that parent's children.
    let mut slots = vec![None; tree.nodes.len()];
    for (parent, node) in tree.nodes.iter().enumerate() {
        for (place, &child) in node.children.iter().enumerate() {
            slots[child] = Some((parent, place));
        }
    }
    for &(first, second) in swaps {
        if first.max(second) >= slots.len() {
            bail!("The tree has no node {}.", first.max(second));
        }
        let holds = |upper, lower| {
            let mut line = std::iter::successors(Some(lower), |&node: &usize| Some(slots[node]?.0));
            line.any(|node| node == upper)
        };
        if holds(first, second) || holds(second, first) {
            bail!("A subtree cannot change places with a part of itself.");
        }
        slots.swap(first, second);
        for node in [first, second] {
            if let Some((parent, place)) = slots[node] {
                tree.nodes[parent].children[place] = node;
            }
        }
    }
    tree.reweigh(source);

    let below_root = tree
        .nodes
        .iter()
        .zip(&slots)
        .filter(|pair| pair.1.is_some());
    let by_nodes: BigUint = below_root.map(|(node, _)| &node.exact).sum();
    let code = Code::new(source, tree, vec![]);
    let by_depth = source.cost(code.codes.iter().map(|entry| entry.code.len()));
    let least = least_cost(source);
    Ok(Rearranged {
        code,
        by_depth: source.scale.show(&by_depth),
        by_nodes: source.scale.show(&by_nodes),
        least: source.scale.show(&least),
        excess: source.scale.show(&(&by_depth - &least)),
        optimal: by_depth == least,
    })
}
