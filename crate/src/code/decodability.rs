//! The test of Sardinas and Patterson: can any bit string be read in two ways?
//!
//! Set two readings of the same bits side by side. One is ahead of the other by a dangling suffix.
//! Giving the one behind another word leaves a new suffix. If that is ever empty, both readings
//! end together, and the code is ambiguous.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use serde::Serialize;

use super::order::order_by;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Ambiguity {
    /// No shorter string reads two ways.
    pub bits: String,
    pub parses: (Vec<String>, Vec<String>),
}

/// What is left of one string when another, which starts it, is taken off. In the first round both
/// are code words; after that, one is a suffix from the round before.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Dangling {
    pub prefix: String,
    /// Empty if the two are equal.
    pub suffix: String,
    /// Whether the suffix is itself a code word, which proves the code ambiguous.
    pub is_word: bool,
    /// Whether an earlier round had it, so that it leads to nothing new.
    pub seen: bool,
}

/// The reading behind takes `word`, and the lead becomes state `to`.
#[derive(Clone, Copy)]
struct Move {
    word: usize,
    to: usize,
    /// By how many bits it overtakes the other reading; 0 if it does not.
    gain: usize,
}

/// Every lead that can arise. State `i` is the opening in which one reading has taken word `i`,
/// the next state is the empty suffix, and the rest are dangling suffixes.
struct Leads<'a> {
    words: &'a [(String, String)],
    alphabetical: Vec<usize>,
    bits: Vec<&'a str>,
    moves: Vec<Vec<Move>>,
}

/// The rounds of the test, up to the one that settles it, and a shortest ambiguous string if any.
pub fn sardinas_patterson(words: &[(String, String)]) -> (Vec<Vec<Dangling>>, Option<Ambiguity>) {
    let mut leads = Leads {
        words,
        alphabetical: order_by(words.len(), &|a, b| words[a].1.cmp(&words[b].1)),
        bits: words.iter().map(|(_, word)| word.as_str()).collect(),
        moves: Vec::new(),
    };
    let rounds = leads.explore();
    (rounds, leads.shortest_ambiguity())
}

impl Leads<'_> {
    fn explore(&mut self) -> Vec<Vec<Dangling>> {
        let words = self.words;
        let places: HashMap<&str, usize> = self.bits.iter().copied().zip(0..).collect();
        let mut states = HashMap::from([("", words.len())]);
        self.bits.push("");
        let mut rounds = Vec::new();
        let mut settled = false;
        while self.moves.len() < self.bits.len() {
            let known = self.bits.len();
            let mut round = Vec::new();
            let mut listed = HashMap::new();
            for state in self.moves.len()..known {
                let lead = self.bits[state];
                let mut moves = Vec::new();
                for word in self.fitting_words(state) {
                    let bits = words[word].1.as_str();
                    let gain = bits.len().saturating_sub(lead.len());
                    let (prefix, whole) = if gain > 0 { (lead, bits) } else { (bits, lead) };
                    let suffix = &whole[prefix.len()..];
                    let to = *states.entry(suffix).or_insert(self.bits.len());
                    if to == self.bits.len() {
                        self.bits.push(suffix);
                    }
                    moves.push(Move { word, to, gain });
                    if !settled && listed.insert(suffix, to).is_none() {
                        round.push(Dangling {
                            prefix: prefix.to_owned(),
                            suffix: suffix.to_owned(),
                            is_word: places.contains_key(suffix),
                            seen: to < known && !suffix.is_empty(),
                        });
                    }
                }
                self.moves.push(moves);
            }
            // The search goes on after the verdict, since a later round may hold a shorter string.
            if !settled {
                settled = round.iter().any(|d| d.is_word || d.suffix.is_empty());
                rounds.push(round);
            }
        }
        rounds
    }

    /// The words that start a state's lead, and then those that the lead starts.
    fn fitting_words(&self, state: usize) -> Vec<usize> {
        let word = |place: usize| self.words[place].1.as_bytes();
        let mut fitting = Vec::new();
        let mut range = self.alphabetical.as_slice();
        for (depth, bit) in self.bits[state].bytes().enumerate() {
            range = &range[range.partition_point(|&place| word(place)[depth] < bit)..];
            range = &range[..range.partition_point(|&place| word(place)[depth] == bit)];
            let (ended, longer) =
                range.split_at(range.partition_point(|&place| word(place).len() == depth + 1));
            // Of equal words two are enough: one to use, and one to differ from it.
            fitting.extend(ended.iter().take(2).filter(|&&place| place != state));
            range = longer;
        }
        // An opening needs only the shorter words: the longer ones have openings of their own.
        if state > self.words.len() {
            fitting.extend(range);
        }
        fitting
    }

    /// Dijkstra's search for the empty suffix, by the length of the reading that is ahead.
    fn shortest_ambiguity(&self) -> Option<Ambiguity> {
        let goal = self.words.len();
        let mut lengths = vec![usize::MAX; self.bits.len()];
        let mut reached_by = vec![None; self.bits.len()];
        let mut queue = BinaryHeap::new();
        for (opening, (_, word)) in self.words.iter().enumerate() {
            lengths[opening] = word.len();
            queue.push(Reverse((word.len(), opening)));
        }
        while let Some(Reverse((length, state))) = queue.pop() {
            for &next in &self.moves[state] {
                if length + next.gain < lengths[next.to] {
                    lengths[next.to] = length + next.gain;
                    reached_by[next.to] = Some((state, next));
                    queue.push(Reverse((length + next.gain, next.to)));
                }
            }
        }

        reached_by[goal]?;
        let (mut state, mut path) = (goal, Vec::new());
        while let Some((from, by)) = reached_by[state] {
            path.push(by);
            state = from;
        }
        let (mut ahead, mut behind) = (vec![state], vec![]);
        for by in path.iter().rev() {
            behind.push(by.word);
            if by.gain > 0 {
                std::mem::swap(&mut ahead, &mut behind);
            }
        }
        let symbols =
            |reading: &[usize]| reading.iter().map(|&w| self.words[w].0.clone()).collect();
        Some(Ambiguity {
            bits: ahead.iter().map(|&word| self.bits[word]).collect(),
            parses: (symbols(&ahead), symbols(&behind)),
        })
    }
}
