mod common;

use bitgrove::code::{Code, KraftSum, least_cost, limited_lengths, prefix_clash};
use bitgrove::code::{Options, block_code, block_rates, canonical_code, dary_huffman, fixed_code};
use bitgrove::code::{code_from_lengths, shannon_code, shannon_fano};
use bitgrove::code::{huffman, limited_code, swap_nodes};
use bitgrove::source::{Source, Unit};
use common::{pairs, seeded, source_of, worked_examples};
use proptest::prelude::*;

fn words<Step>(code: &Code<Step>) -> Vec<&str> {
    code.codes.iter().map(|entry| entry.code.as_str()).collect()
}

fn from_lengths(lengths: &[usize]) -> Result<Vec<String>, String> {
    let list: Vec<_> = ('A'..).map(String::from).zip(lengths.to_vec()).collect();
    let table = code_from_lengths(&list).map_err(|error| error.0)?;
    Ok(table.codes.into_iter().map(|word| word.code).collect())
}

/// The least cost over every choice of lengths up to `limit` that fits in `room` deepest leaves.
fn brute_force_cost(weights: &[u64], limit: u32, base: u64, room: u64) -> Option<u64> {
    let Some((weight, rest)) = weights.split_first() else {
        return Some(0);
    };
    let cost = |length| {
        let room = room.checked_sub(base.pow(limit - length))?;
        Some(weight * u64::from(length) + brute_force_cost(rest, limit, base, room)?)
    };
    (1..=limit).filter_map(cost).min()
}

#[test]
fn textbook_examples_have_their_published_lengths() {
    for example in worked_examples("huffman") {
        let source = Source::from_weights(&pairs(&example["weights"])).unwrap();
        let expected = example["shannonFanoAverageLength"].as_f64().unwrap();
        assert!((shannon_fano(&source).average_length - expected).abs() < 1e-6);
        for entry in shannon_code(&source).codes {
            assert_eq!(example["shannonLengths"][&entry.symbol], entry.code.len());
        }
    }
}

#[test]
fn shannon_reads_words_off_the_cumulative_probabilities() {
    let code = shannon_code(&source_of(&[5, 15, 7, 6, 6]));
    assert_eq!(words(&code), ["110", "00", "011", "100", "101"]);
}

#[test]
fn shannon_lengths_are_exact_next_to_a_power_of_two() {
    let code = shannon_code(&source_of(&[1 << 60, (1 << 60) + 1]));
    assert_eq!(words(&code), ["10", "0"]);
}

#[test]
fn fano_takes_the_earlier_of_two_even_cuts() {
    let code = shannon_fano(&source_of(&[1, 1, 1]));
    assert_eq!(words(&code), ["0", "10", "11"]);
    assert!(code.steps[0].tie && !code.steps[1].tie);
}

#[test]
fn one_symbol_gets_0_and_none_get_nothing() {
    for (weights, expected) in [(&[7][..], &["0"][..]), (&[], &[])] {
        assert_eq!(words(&shannon_fano(&source_of(weights))), expected);
        assert_eq!(words(&shannon_code(&source_of(weights))), expected);
    }
    assert_eq!(limited_lengths(&[0, 7], 15).unwrap(), [0, 1]);
}

#[test]
fn canonical_words_follow_rfc_1951() {
    let expected = ["010", "011", "100", "101", "110", "00", "1110", "1111"];
    assert_eq!(from_lengths(&[3, 3, 3, 3, 3, 2, 4, 4]).unwrap(), expected);
    let long = from_lengths(&[1, 200]).unwrap();
    assert_eq!(long[1], format!("1{}", "0".repeat(199)));
}

#[test]
fn impossible_lengths_name_their_cause() {
    let refusal = |lengths: &[usize]| from_lengths(lengths).unwrap_err();
    assert!(refusal(&[1, 2, 2, 2]).contains("Kraft sum is 5/4"));
    assert!(refusal(&[1, 0]).contains("“B” is 0"));
    assert!(refusal(&[usize::MAX]).contains("limit"));
    let too_small = limited_lengths(&[1; 5], 2).unwrap_err().0;
    assert!(too_small.contains("limit of 2 is too small for 5 symbols"));
}

#[test]
fn a_text_gets_its_canonical_words_in_alphabetical_order() {
    let source = Source::from_text("abracadabra", Unit::Character).unwrap();
    assert_eq!(
        words(&canonical_code(&source)),
        ["0", "100", "111", "101", "110"]
    );
    assert_eq!(
        words(&fixed_code(&source)),
        ["000", "001", "100", "010", "011"]
    );
}

#[test]
fn huffmans_own_case_in_four_digits() {
    let code = dary_huffman(&source_of(&[22, 20, 18, 15, 10, 8, 5, 2]), 4).unwrap();
    let lengths: Vec<_> = words(&code).iter().map(|word| word.len()).collect();
    assert_eq!(lengths, [1, 1, 1, 2, 2, 2, 3, 3]);
    assert_eq!(code.tree.nodes.iter().filter(|n| n.leaves == 0).count(), 2);
}

#[test]
fn blocks_of_a_biased_coin_have_the_textbook_rates() {
    let coin = source_of(&[9, 1]);
    let rates = block_rates(&coin);
    for (rate, expected) in rates.iter().zip([1.0, 0.645, 1.598 / 3.0, 1.9702 / 4.0]) {
        assert!((rate.bits_per_symbol - expected).abs() < 1e-12);
    }
    for rate in &rates {
        let waste = rate.bits_per_symbol - coin.entropy();
        assert!(0.0 <= waste && waste < 1.0 / rate.size as f64);
    }
    assert_eq!((rates.len(), rates[11].blocks), (12, 4096));
    assert!(
        block_code(&source_of(&[1; 5]), 6)
            .unwrap_err()
            .0
            .contains("4,096 blocks")
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn dary_codes_agree_with_brute_force(
        weights in prop::collection::vec(1..30u64, 1..7),
        digits in 2..6u64,
    ) {
        let code = dary_huffman(&source_of(&weights), digits as usize).unwrap();
        let table: Vec<String> = words(&code).into_iter().map(String::from).collect();
        prop_assert_eq!(prefix_clash(&code.words()), None);
        let least = brute_force_cost(&weights, 5, digits, digits.pow(5));
        prop_assert_eq!(Some(common::cost(&weights, &table)), least);
    }

    #[test]
    fn no_swap_beats_huffman_and_both_sums_agree(
        weights in prop::collection::vec(1..30u64, 2..8),
        tries in prop::collection::vec((0..14usize, 0..14usize), 0..12),
    ) {
        let source = source_of(&weights);
        let start = huffman(&source, &Options::default());
        let (mut swaps, mut tree) = (Vec::new(), start.tree.clone());
        for (first, second) in tries {
            let before = tree.words(tree.nodes.len());
            let allowed = first.max(second) + 1 < before.len()
                && !before[first].starts_with(&before[second])
                && !before[second].starts_with(&before[first]);
            swaps.push((first, second));
            let swapped = swap_nodes(&source, start.tree.clone(), &swaps);
            prop_assert_eq!(swapped.is_ok(), allowed);
            let Ok(swapped) = swapped else {
                swaps.pop();
                continue;
            };
            prop_assert_eq!(&swapped.by_depth, &swapped.by_nodes);
            prop_assert!(swapped.code.average_length >= start.average_length);
            tree = swapped.code.tree;
            prop_assert_eq!(&tree.words(before.len())[first], &before[second]);
        }
    }

    #[test]
    fn rivals_are_prefix_free_and_never_beat_huffman(
        weights in prop::collection::vec(1..200u64, 2..24),
    ) {
        let source = source_of(&weights);
        let (fano, shannon) = (shannon_fano(&source), shannon_code(&source));
        for table in [fano.words(), shannon.words()] {
            prop_assert_eq!(prefix_clash(&table), None);
            prop_assert!(source.cost(table.iter().map(|(_, word)| word.len())) >= least_cost(&source));
        }
        prop_assert!(shannon.average_length < shannon.entropy + 1.0);

        let mut sorted = weights;
        sorted.sort_by(|a, b| b.cmp(a));
        for step in fano.steps {
            let sum = |from, to| sorted[from..to].iter().sum::<u64>();
            let unevenness = |&at: &usize| sum(step.start, at).abs_diff(sum(at, step.end));
            prop_assert_eq!((step.start + 1..step.end).min_by_key(unevenness), Some(step.at));
        }
    }

    #[test]
    fn package_merge_agrees_with_brute_force(
        powers in prop::collection::vec((0..7u32, 1..4u64), 2..8),
        limit in 1..6u8,
    ) {
        let weights: Vec<u64> = powers.iter().map(|(power, factor)| factor << power).collect();
        let cost = limited_lengths(&weights, limit).ok().map(|lengths| {
            let sizes: Vec<usize> = lengths.iter().map(|&length| length.into()).collect();
            assert!(lengths.iter().all(|&length| length <= limit));
            assert_eq!(KraftSum::of(&sizes).show(), "1");
            weights.iter().zip(lengths).map(|(weight, length)| weight * u64::from(length)).sum()
        });
        prop_assert_eq!(cost, brute_force_cost(&weights, limit.into(), 2, 1 << limit));
        let told = limited_code(&source_of(&weights), limit.into()).ok();
        prop_assert_eq!(told.map(|code| code.totals.unwrap().bits as u64), cost);
    }

    #[test]
    fn lengths_give_a_code_just_when_kraft_allows(lengths in prop::collection::vec(1..6usize, 0..10)) {
        let fits = lengths.iter().map(|length| 32 >> length).sum::<u32>() <= 32;
        let built = from_lengths(&lengths);
        prop_assert_eq!(built.is_ok(), fits);
        if let Ok(words) = built {
            prop_assert_eq!(words.iter().map(String::len).collect::<Vec<_>>(), lengths);
            prop_assert_eq!(prefix_clash(&common::lettered(&words)), None);
        }
    }
}
