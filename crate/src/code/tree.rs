use num_bigint::BigUint;
use serde::Serialize;

use crate::source::Source;

/// A code tree as a flat list, so that no depth can overflow the stack.
///
/// Node `i` is the leaf of symbol `i` for as many nodes as the source has symbols. A child's place
/// in `children` is the digit on its edge. Only the tree of an empty source has no root.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Tree {
    pub nodes: Vec<Node>,
    pub root: Option<usize>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Node {
    /// Exact, in the notation of the input.
    pub weight: String,
    pub probability: f64,
    pub children: Vec<usize>,
    /// How many symbols lie beneath.
    pub leaves: usize,
    #[serde(skip)]
    pub exact: BigUint,
}

impl Tree {
    /// One leaf for each symbol, not yet joined.
    pub fn leaves(source: &Source) -> Self {
        let leaf = |weight: &BigUint| Node::new(source, weight.clone(), vec![], 1);
        Self {
            nodes: source.weights.iter().map(leaf).collect(),
            root: source.len().checked_sub(1),
        }
    }

    /// Adds a parent over `children` and returns its index. The last one added is the root.
    pub fn join(&mut self, source: &Source, children: Vec<usize>) -> usize {
        let beneath = || children.iter().map(|&child| &self.nodes[child]);
        let weight = beneath().map(|node| &node.exact).sum();
        let leaves = beneath().map(|node| node.leaves).sum();
        self.nodes.push(Node::new(source, weight, children, leaves));
        self.root = Some(self.nodes.len() - 1);
        self.nodes.len() - 1
    }

    /// The code words of the first `count` nodes. A lone symbol gets `0`.
    pub fn words(&self, count: usize) -> Vec<String> {
        let mut words = vec![String::new(); count];
        let mut pending = Vec::from_iter(self.root.map(|root| (root, String::new())));
        while let Some((node, word)) = pending.pop() {
            for (digit, &child) in self.nodes[node].children.iter().enumerate() {
                pending.push((child, format!("{word}{digit}")));
            }
            if node < count {
                words[node] = if word.is_empty() { "0".into() } else { word };
            }
        }
        words
    }
}

impl Node {
    fn new(source: &Source, exact: BigUint, children: Vec<usize>, leaves: usize) -> Self {
        Self {
            weight: source.scale.show(&exact),
            probability: source.share(&exact),
            children,
            leaves,
            exact,
        }
    }
}
