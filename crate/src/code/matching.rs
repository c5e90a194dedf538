//! Finding a run of Huffman's algorithm that builds a given code, or the reason that none does.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use num_bigint::BigUint;

use super::huffman::Run;
use super::{Code, Merge, Options, check_words, huffman, least_cost, prefix_clash};
use crate::Result;
use crate::error::bail;
use crate::source::{Source, quote};

/// A run of Huffman's algorithm that builds exactly these words. The error says why none does.
pub fn match_code(source: &Source, words: &[(String, String)]) -> Result<Code<Merge>> {
    check_words(words)?;
    let words = in_source_order(source, words)?;
    if let Some((short, long)) = prefix_clash(&words) {
        let ((short_symbol, short), (long_symbol, long)) = (&words[short], &words[long]);
        bail!(
            "The word {short} of {} starts the word {long} of {}, and a Huffman code is prefix-free.",
            quote(short_symbol),
            quote(long_symbol)
        );
    }
    if source.len() < 2 && words.iter().all(|(_, word)| word.len() == 1) {
        let mut code = huffman(source, &Options::default());
        for (entry, (_, word)) in code.codes.iter_mut().zip(words) {
            entry.code = word;
        }
        return Ok(code);
    }
    check_optimal(source, &words)?;
    replay(source, &words)
}

fn in_source_order(source: &Source, words: &[(String, String)]) -> Result<Vec<(String, String)>> {
    let mut places: HashMap<&str, usize> = (words.iter().enumerate())
        .map(|(place, (symbol, _))| (symbol.as_str(), place))
        .collect();
    let mut ordered = Vec::new();
    for symbol in &source.symbols {
        match places.remove(symbol.as_str()) {
            Some(place) => ordered.push(words[place].clone()),
            None => bail!("The table has no code word for {}.", quote(symbol)),
        }
    }
    if let Some(extra) = places.into_values().min() {
        let symbol = quote(&words[extra].0);
        bail!("The table has a word for {symbol}, which has no weight in the source.");
    }
    Ok(ordered)
}

fn check_optimal(source: &Source, words: &[(String, String)]) -> Result<()> {
    let cost = source.cost(words.iter().map(|(_, word)| word.len()));
    let least = least_cost(source);
    if cost > least {
        bail!(
            "This code is not optimal: weight times length sums to {}, and every Huffman code gets {}.",
            source.scale.show(&cost),
            source.scale.show(&least)
        );
    }
    Ok(())
}

/// Merges the code's own sibling pairs, lightest first, for as long as Huffman's rule allows it.
///
/// Pairs of equal weights leave the same weights in the queue, so no choice needs to be undone.
/// The code is optimal, so every node has a sibling.
fn replay(source: &Source, words: &[(String, String)]) -> Result<Code<Merge>> {
    let mut run = Run::new(source);
    let mut paths: Vec<&str> = words.iter().map(|(_, word)| word.as_str()).collect();
    let mut queue = Queue::default();
    let mut awaiting_sibling: HashMap<&str, usize> = HashMap::new();
    let mut pairs = BinaryHeap::new();

    for node in 0..2 * source.len() - 2 {
        queue.add(run.weight(node), node);
        let above = &paths[node][..paths[node].len() - 1];
        if let Some(sibling) = awaiting_sibling.insert(above, node) {
            let mut pair = [sibling, node];
            if run.weight(node) < run.weight(sibling) {
                pair.reverse();
            }
            pairs.push(Reverse((pair.map(|node| run.weight(node)), pair)));
        }
        if node + 1 < source.len() {
            continue;
        }

        let lightest = queue.lightest(2);
        let allowed = [run.weight(lightest[0]), run.weight(lightest[1])];
        let pair = pairs.pop().filter(|Reverse(pair)| pair.0 == allowed);
        let Some(Reverse((_, [first, second]))) = pair else {
            bail!(
                "This code is optimal, yet no run of Huffman's algorithm builds it. Merge {} must \
                 join weights {} and {}, such as {} and {}, and in this code no such two are siblings.",
                run.steps.len() + 1,
                source.scale.show(&allowed[0]),
                source.scale.show(&allowed[1]),
                name(source, &paths, lightest[0]),
                name(source, &paths, lightest[1])
            );
        };
        queue.is_taken[first] = true;
        queue.is_taken[second] = true;
        let children = if paths[first].ends_with('0') {
            vec![first, second]
        } else {
            vec![second, first]
        };
        run.merge(first, second, children, queue.lightest(1).pop());
        paths.push(&paths[first][..paths[first].len() - 1]);
    }
    Ok(run.finish())
}

/// The trees not yet merged. A heap with marks weighs far less in the download than an ordered set.
#[derive(Default)]
struct Queue {
    heap: BinaryHeap<Reverse<(BigUint, usize)>>,
    is_taken: Vec<bool>,
}

impl Queue {
    /// Nodes are added in order.
    fn add(&mut self, weight: BigUint, node: usize) {
        self.heap.push(Reverse((weight, node)));
        self.is_taken.push(false);
    }

    /// They stay in the queue.
    fn lightest(&mut self, count: usize) -> Vec<usize> {
        let mut found = Vec::new();
        while found.len() < count
            && let Some(Reverse((weight, node))) = self.heap.pop()
        {
            if !self.is_taken[node] {
                found.push((weight, node));
            }
        }
        let put_back = |(weight, node)| {
            self.heap.push(Reverse((weight, node)));
            node
        };
        found.into_iter().map(put_back).collect()
    }
}

fn name(source: &Source, paths: &[&str], node: usize) -> String {
    match source.symbols.get(node) {
        Some(symbol) => quote(symbol),
        None => format!("the subtree at {}", paths[node]),
    }
}
