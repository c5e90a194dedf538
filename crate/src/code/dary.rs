//! Huffman's algorithm for an alphabet of D digits: merge the D lightest trees at a time.

use super::order::lightest_first;
use super::{Code, Tree};
use crate::Result;
use crate::error::bail;
use crate::source::Source;

/// An optimal code in `digits` digits, from 2 to 10. The steps are the merged nodes, in order.
///
/// Lengths, entropy and information are all counted in those digits. The padding is the tree's
/// vacant nodes.
pub fn dary_huffman(source: &Source, digits: usize) -> Result<Code<usize>> {
    if !(2..=10).contains(&digits) {
        bail!("A code alphabet must have from 2 to 10 digits, not {digits}.");
    }
    let mut tree = Tree::leaves(source);
    // Each merge leaves D − 1 fewer trees. Dummies of weight 0 make that end at exactly one, so
    // that the unused branches lie at the bottom and not at the root.
    let merges = source.len().saturating_sub(1).div_ceil(digits - 1);
    let mut leaves = Vec::new();
    while merges > 0 && source.len() + leaves.len() <= merges * (digits - 1) {
        leaves.push(tree.vacancy(source));
    }
    leaves.extend(lightest_first(source));

    // Merged nodes arise in order of weight, so the lightest tree heads one of two lists.
    let mut merged: Vec<usize> = Vec::new();
    let (mut next_leaf, mut next_merged) = (0, 0);
    for _ in 0..merges {
        let weight = |node: usize| &tree.nodes[node].exact;
        let mut children = Vec::new();
        for _ in 0..digits {
            let rival = merged.get(next_merged);
            match leaves.get(next_leaf) {
                Some(&leaf) if rival.is_none_or(|&node| weight(leaf) <= weight(node)) => {
                    children.push(leaf);
                    next_leaf += 1;
                }
                _ => {
                    children.extend(rival);
                    next_merged += 1;
                }
            }
        }
        merged.push(tree.join(source, children));
    }
    Ok(in_digits(Code::new(source, tree, merged), digits))
}

fn in_digits(mut code: Code<usize>, digits: usize) -> Code<usize> {
    let bits_per_digit = (digits as f64).log2();
    code.entropy /= bits_per_digit;
    code.efficiency /= bits_per_digit;
    for entry in &mut code.codes {
        entry.information /= bits_per_digit;
    }
    if code.codes.len() > 1 {
        code.fixed_length = (code.codes.len() - 1).ilog(digits) + 1;
    }
    code.totals.take_if(|_| digits > 2);
    code
}
