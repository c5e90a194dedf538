mod common;

use bitgrove::code::{Analysis, analyze_code};
use bitgrove::source::Source;
use common::{brute_force_codes, cost, lettered, pairs, seeded, source_of, worked_examples};
use proptest::prelude::*;

fn analyze(words: &[&str]) -> Analysis {
    analyze_code(&lettered(words), None).unwrap()
}

fn count_readings(words: &[String], bits: &str) -> usize {
    let rests = words.iter().filter_map(|word| bits.strip_prefix(word));
    usize::from(bits.is_empty()) + rests.map(|rest| count_readings(words, rest)).sum::<usize>()
}

#[test]
fn textbook_codes_get_their_verdicts() {
    for example in worked_examples("codes") {
        let source =
            (example.get("weights")).map(|list| Source::from_weights(&pairs(list)).unwrap());
        let analysis = analyze_code(&pairs(&example["code"]), source.as_ref()).unwrap();
        let found = serde_json::to_value(&analysis).unwrap();
        for verdict in [
            "kraftSum",
            "prefixFree",
            "uniquelyDecodable",
            "averageLength",
            "optimal",
        ] {
            assert_eq!(found[verdict], example[verdict], "{verdict} of {example}");
        }
    }
}

#[test]
fn a_code_may_be_decodable_without_being_prefix_free() {
    let analysis = analyze(&["0", "01", "011"]);
    assert_eq!(analysis.clash, Some((0, 1)));
    assert!(analysis.distinct && analysis.uniquely_decodable);
}

#[test]
fn the_rounds_are_those_of_the_textbook() {
    let analysis = analyze(&["1", "011", "01110", "1110", "10011"]);
    let suffixes = |round: usize| Vec::from_iter(analysis.rounds[round].iter().map(|d| &d.suffix));
    assert_eq!(suffixes(0), ["10", "110", "0011"]);
    assert_eq!(suffixes(1), ["0", "011", "10"]);
    assert!(analysis.rounds[1][1].is_word && analysis.rounds[1][2].seen);
    assert_eq!(analysis.rounds.len(), 2);
}

#[test]
fn counts_give_total_bits() {
    let words = lettered(&["0000", "111111111111"]);
    let analysis = analyze_code(&words, Some(&source_of(&[50, 10]))).unwrap();
    let costs = analysis.costs.unwrap();
    assert_eq!([costs.total, costs.as_bytes], ["320", "480"]);
}

#[test]
fn bad_codes_name_their_cause() {
    let refusal = |words: &[&str]| {
        let analysis = analyze_code(&lettered(words), Some(&source_of(&[1, 1])));
        analysis.unwrap_err().0
    };
    assert!(refusal(&["0", ""]).contains("“B” is empty"));
    assert!(refusal(&["0", "12"]).contains("“2”, which is not a bit"));
    assert!(refusal(&["0"]).contains("“B” has a weight but no code word"));
    assert!(refusal(&["1".repeat(2000).as_str(); 26]).contains("50,000 bits"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn ambiguity_agrees_with_trying_every_short_string(
        words in prop::collection::vec("[01]{1,4}", 1..6),
    ) {
        let table = lettered(&words);
        let analysis = analyze_code(&table, None).unwrap();
        let ambiguous_at = |&length: &usize| {
            (0..1 << length).any(|number| count_readings(&words, &format!("{number:0length$b}")) > 1)
        };
        let found = analysis.ambiguity.as_ref().map(|ambiguity| ambiguity.bits.len());
        prop_assert_eq!((1..=found.unwrap_or(10)).find(ambiguous_at), found);

        let last = analysis.rounds.last().unwrap();
        prop_assert_eq!(last.iter().any(|d| d.is_word || d.suffix.is_empty()), found.is_some());
        if let Some(ambiguity) = analysis.ambiguity {
            let (first, second) = ambiguity.parses;
            prop_assert_ne!(&first, &second);
            for parse in [first, second] {
                let word = |symbol| table.iter().find(|pair| pair.0 == symbol).unwrap().1.as_str();
                prop_assert_eq!(&parse.into_iter().map(word).collect::<String>(), &ambiguity.bits);
            }
        }
    }

    #[test]
    fn optimal_and_huffman_agree_with_brute_force(
        entries in prop::collection::vec((1..4u64, "[01]{1,3}"), 2..5),
        pick: prop::sample::Index,
    ) {
        let (weights, random): (Vec<u64>, Vec<String>) = entries.into_iter().unzip();
        let full = Vec::from_iter(brute_force_codes(&weights, false));
        let least = full.iter().map(|words| cost(&weights, words)).min().unwrap();
        for words in [&random, pick.get(&full)] {
            let analysis = analyze_code(&lettered(words), Some(&source_of(&weights))).unwrap();
            let starts = |word: &String| words.iter().filter(|w| w.starts_with(word)).count();
            prop_assert_eq!(analysis.prefix_free, words.iter().all(|word| starts(word) == 1));
            prop_assert_eq!(analysis.optimal, Some(full.contains(words) && cost(&weights, words) == least));
            prop_assert_eq!(analysis.huffman, Some(brute_force_codes(&weights, true).contains(words)));
        }
    }
}
