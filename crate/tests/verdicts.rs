mod common;

use bitgrove::code::{Analysis, analyze_code, transmit};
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

#[test]
fn one_flip_can_change_the_number_of_symbols() {
    let words = lettered(&["0", "10", "110", "111"]);
    let damaged = transmit(&words, "CAB", &[0], &[]).unwrap();
    assert_eq!([damaged.sent, damaged.received], ["110010", "010010"]);
    let read = Vec::from_iter(
        damaged.readings[0]
            .iter()
            .map(|read| (read.word, read.intact)),
    );
    assert_eq!(read, [(0, false), (1, false), (0, true), (1, true)]);
    assert_eq!(transmit(&words, "A, D", &[], &[3]).unwrap().leftover, "11");
}

#[test]
fn countless_readings_are_cut_short() {
    let sent = transmit(&lettered(&["0", "0"]), &"B".repeat(2000), &[], &[]).unwrap();
    assert_eq!((sent.readings.len(), sent.reading_count), (20, f64::MAX));
    assert!(sent.readings[0].iter().all(|read| read.intact));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_channel_finds_every_reading(
        words in prop::collection::vec("[01]{1,3}", 3..5),
        message in "[ABC ]{2,6}[ABC]",
        flips in prop::collection::vec(0..1usize, 0..2),
    ) {
        let sent = transmit(&lettered(&words), &message, &flips, &[]).unwrap();
        let read = sent.received.strip_suffix(&sent.leftover).unwrap();
        let count = count_readings(&words, read);
        prop_assert_eq!(sent.reading_count, count as f64);
        prop_assert_eq!(sent.readings.len(), count.min(20));
        for (place, reading) in sent.readings.iter().enumerate() {
            prop_assert_eq!(reading.iter().map(|r| words[r.word].as_str()).collect::<String>(), read);
            prop_assert!(!sent.readings[..place].contains(reading));
        }
        for end in read.len() + 1..=sent.received.len() {
            prop_assert_eq!(count_readings(&words, &sent.received[..end]), 0);
        }
    }

    #[test]
    fn any_message_is_sent_or_refused_by_position(message in "[AB,é👩 \\n\\PC]{0,12}") {
        let words = [("A", "0"), ("AB", "10"), ("é", "11")].map(|(s, w)| (s.into(), w.into()));
        match transmit(&words, &message, &[], &[]) {
            Ok(sent) => prop_assert_eq!(sent.reading_count, 1.0),
            Err(error) => prop_assert!(error.0.contains("at position")),
        }
    }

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
