//! Every answer to every small question, against brute force.

use std::collections::BTreeSet;

use bitgrove::quiz::Question;

use crate::common::{brute_force_codes, cost};
use crate::{mark, with_weights};

/// Every list of `count` weights from 1 to `most`, in rising order and then turned once.
fn sources(count: u32, most: u64) -> Vec<Vec<u64>> {
    let digits = |n: u64| {
        (0..count)
            .map(|place| n / most.pow(place) % most + 1)
            .collect()
    };
    let mut all: Vec<Vec<u64>> = (0..most.pow(count)).map(digits).collect();
    all.retain(|weights| weights.is_sorted());
    all.iter_mut().for_each(|weights| weights.rotate_left(1));
    all
}

fn small_sources() -> Vec<Vec<u64>> {
    let five = [
        [1, 1, 1, 1, 1],
        [2, 1, 2, 1, 2],
        [4, 2, 2, 1, 1],
        [1, 3, 2, 3, 1],
    ]
    .map(Vec::from);
    [sources(2, 2), sources(3, 4), sources(4, 4), five.to_vec()].concat()
}

fn strict(question: &Question) -> Question {
    Question {
        strict: true,
        ..question.clone()
    }
}

#[test]
fn code_table_takes_just_the_optimal_codes_and_when_strict_just_huffmans() {
    let mut optimal_only = 0;
    for weights in small_sources() {
        let question = with_weights("code-table", &weights);
        let (all, built) = (
            brute_force_codes(&weights, false),
            brute_force_codes(&weights, true),
        );
        let least = all.iter().map(|words| cost(&weights, words)).min().unwrap();
        for words in &all {
            let (typed, is_optimal) = (words.join(","), cost(&weights, words) == least);
            assert_eq!(
                mark(&question, &typed).score == 1.0,
                is_optimal,
                "{weights:?} {typed}"
            );
            let score = mark(&strict(&question), &typed).score;
            assert_eq!(score == 1.0, built.contains(words), "{weights:?} {typed}");
            optimal_only += usize::from(is_optimal && !built.contains(words));
        }
    }
    assert!(optimal_only > 0);
}

/// Also words that clash or waste bits, which no tree gives.
#[test]
fn any_three_short_words_are_marked_rightly() {
    let words: Vec<String> = (2..16).map(|n| format!("{n:b}")[1..].into()).collect();
    for weights in [[1, 1, 1], [1, 2, 1], [2, 1, 2], [3, 1, 2]] {
        let (table, fano) = (
            with_weights("code-table", &weights),
            with_weights("shannon-fano", &weights),
        );
        let (built, cut) = (brute_force_codes(&weights, true), fano_codes(&weights));
        for n in 0..14 * 14 * 14 {
            let code = [n % 14, n / 14 % 14, n / 196]
                .map(|n| words[n].clone())
                .to_vec();
            assert_eq!(
                mark(&table, &code.join(",")).score == 1.0,
                built.contains(&code)
            );
            assert_eq!(
                mark(&fano, &code.join(",")).score == 1.0,
                cut.contains(&code)
            );
        }
    }
}

#[test]
fn merge_takes_just_the_runs_that_always_join_the_two_lightest() {
    fn try_all(question: &Question, free: &[(u64, usize)], next: usize, typed: &str, legal: bool) {
        if free.len() == 1 {
            let grade = mark(question, typed);
            assert!(grade.readable && grade.score >= 0.0);
            return assert_eq!(grade.score == 1.0, legal, "{question:?} {typed}");
        }
        assert!(!mark(question, typed).readable);
        let mut sorted = free.to_vec();
        sorted.sort();
        for &one in free {
            for &other in free.iter().filter(|&&other| other != one) {
                let mut rest = free.to_vec();
                rest.retain(|&node| node != one && node != other);
                rest.push((one.0 + other.0, next));
                let legal = legal && one.0 + other.0 == sorted[0].0 + sorted[1].0;
                try_all(
                    question,
                    &rest,
                    next + 1,
                    &format!("{typed} {}+{}", one.1, other.1),
                    legal,
                );
            }
        }
    }
    for weights in small_sources() {
        let free: Vec<_> = weights.iter().copied().zip(0..).collect();
        try_all(
            &with_weights("merge", &weights),
            &free,
            free.len(),
            "",
            true,
        );
    }
}

/// Every code from every sorted order, every most even cut and both labellings of each.
fn fano_codes(weights: &[u64]) -> BTreeSet<Vec<String>> {
    fn cut(weights: &[u64]) -> Vec<Vec<String>> {
        let gap = |at| {
            weights[..at]
                .iter()
                .sum::<u64>()
                .abs_diff(weights[at..].iter().sum())
        };
        let Some(least) = (1..weights.len()).map(gap).min() else {
            return vec![vec![String::new()]];
        };
        let mut codes = Vec::new();
        for at in (1..weights.len()).filter(|&at| gap(at) == least) {
            for (left, right) in cut(&weights[..at])
                .iter()
                .flat_map(|l| cut(&weights[at..]).into_iter().map(move |r| (l, r)))
            {
                for (first, second) in [(0, 1), (1, 0)] {
                    let left = left.iter().map(|word| format!("{first}{word}"));
                    codes.push(
                        left.chain(right.iter().map(|word| format!("{second}{word}")))
                            .collect(),
                    );
                }
            }
        }
        codes
    }
    let count = weights.len();
    let mut found = BTreeSet::new();
    for n in 0..count.pow(count as u32) {
        let order: Vec<usize> = (0..count as u32)
            .map(|place| n / count.pow(place) % count)
            .collect();
        let sorted: Vec<u64> = order.iter().map(|&leaf| weights[leaf]).collect();
        if BTreeSet::from_iter(&order).len() == count && sorted.is_sorted_by(|a, b| a >= b) {
            let word = |code: &[String], leaf| {
                code[order.iter().position(|&l| l == leaf).unwrap()].clone()
            };
            found.extend(
                cut(&sorted)
                    .iter()
                    .map(|code| (0..count).map(|leaf| word(code, leaf)).collect()),
            );
        }
    }
    found
}

#[test]
fn shannon_fano_takes_just_the_codes_of_even_cuts() {
    for weights in small_sources() {
        let (question, right) = (with_weights("shannon-fano", &weights), fano_codes(&weights));
        for words in brute_force_codes(&weights, false) {
            let score = mark(&question, &words.join(",")).score;
            assert!(score >= 0.0);
            assert_eq!(
                score == 1.0,
                right.contains(&words),
                "{weights:?} {words:?}"
            );
        }
    }
}
