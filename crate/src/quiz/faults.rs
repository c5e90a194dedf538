//! What is wrong with a code, in words for its author.

use super::number::rough;
use super::question::Words;
use crate::code::{least_cost, prefix_clash};
use crate::source::{Source, quote};

/// Why the words are not prefix-free, if they are not.
pub fn clash(words: &Words) -> Option<String> {
    let (short, long) = prefix_clash(words)?;
    let (first, second) = (quote(&words[short].0), quote(&words[long].0));
    let (short, long) = (&words[short].1, &words[long].1);
    Some(if short == long {
        format!("{first} and {second} have the same word, {short}.")
    } else {
        format!("The word {short} of {first} starts the word {long} of {second}.")
    })
}

/// One change that would shorten a prefix code which is not optimal.
pub fn improvement(source: &Source, words: &Words) -> String {
    let saving = |amount| match source.scale.is_whole() {
        true => format!("{} of the total bits", source.scale.show(&amount)),
        false => format!("{} bits per symbol", rough(source.share(&amount))),
    };
    let mut best = None;
    for (heavy, (_, long)) in words.iter().enumerate() {
        for (light, (_, short)) in words.iter().enumerate() {
            if source.weights[heavy] > source.weights[light] && long.len() > short.len() {
                let gap = &source.weights[heavy] - &source.weights[light];
                best = best.max(Some((gap * (long.len() - short.len()), heavy, light)));
            }
        }
    }
    if let Some((amount, heavy, light)) = best {
        let (heavy, light) = (quote(&words[heavy].0), quote(&words[light].0));
        return format!(
            "{heavy} is more common than {light}, yet has the longer word: swapping their words saves {}.",
            saving(amount)
        );
    }
    for (symbol, word) in words {
        for place in 0..word.len() {
            let parts_here = |(_, other): &(String, String)| {
                other.starts_with(&word[..place]) && !other.starts_with(&word[..=place])
            };
            if !words.iter().any(parts_here) {
                let (place, symbol) = (place + 1, quote(symbol));
                return format!(
                    "Bit {place} of the word {word} of {symbol} tells it from no other word, and can go."
                );
            }
        }
    }
    let cost = source.cost(words.iter().map(|(_, word)| word.len()));
    format!(
        "A tree of another shape saves {}: check that each merge joins the two lightest nodes.",
        saving(cost - least_cost(source))
    )
}
