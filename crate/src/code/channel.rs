//! Sending a message through any code, over a channel that may flip or drop bits.

use serde::Serialize;

use super::check_words;
use crate::Result;
use crate::error::bail;
use crate::source::quote;

const MAX_BITS: usize = 2000;
const MAX_WORDS: usize = 4096;
const MAX_READINGS: usize = 20;

/// Words are named by their places in the code.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Transmission {
    pub message: Vec<usize>,
    pub sent: String,
    pub received: String,
    /// The first 20 ways to read what arrived. The message itself comes first, if it is one.
    pub readings: Vec<Vec<ReadWord>>,
    /// How many there are in all: exact up to 2^53.
    pub reading_count: f64,
    /// The bits at the end that no reading can use.
    pub leftover: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ReadWord {
    pub word: usize,
    /// Whether the sender put this very word here.
    pub intact: bool,
}

/// Encodes, damages and decodes. `flips` and `drops` are places in the sent bits, from 0.
///
/// The message is cut into symbols by longest match. Spaces and commas that are not symbols only
/// separate.
pub fn transmit(
    words: &[(String, String)],
    message: &str,
    flips: &[usize],
    drops: &[usize],
) -> Result<Transmission> {
    check_words(words)?;
    if words.len() > MAX_WORDS {
        bail!("A message can be sent through a code of at most 4,096 words.");
    }
    let message = spell(words, message)?;
    let (mut sent, mut received) = (String::new(), String::new());
    // For each received bit, the word that the sender began there, if it lost none of its bits.
    let mut begun = Vec::new();
    for &word in &message {
        let start = received.len();
        for bit in words[word].1.chars() {
            if !drops.contains(&sent.len()) {
                let is_one = (bit == '1') != flips.contains(&sent.len());
                received.push(if is_one { '1' } else { '0' });
                begun.push(None);
            }
            sent.push(bit);
        }
        if received[start..] == words[word].1 {
            begun[start] = Some(word);
        }
    }
    if let Some(place) = flips.iter().chain(drops).find(|&&bit| bit >= sent.len()) {
        let count = sent.len();
        bail!("There is no bit {place} to damage: {count} are sent, counted from 0.");
    }

    let end = readable_length(words, &received);
    let (readings, reading_count) = readings(words, &received[..end], &begun);
    Ok(Transmission {
        message,
        sent,
        leftover: received[end..].to_owned(),
        received,
        readings,
        reading_count,
    })
}

fn spell(words: &[(String, String)], message: &str) -> Result<Vec<usize>> {
    let (mut spelled, mut bits, mut rest) = (Vec::new(), 0, message);
    if message.len() > 10 * MAX_BITS {
        bail!("The message is longer than the limit of 20,000 bytes.");
    }
    while let Some(next) = rest.chars().next() {
        let fitting = (0..words.len()).filter(|&word| rest.starts_with(words[word].0.as_str()));
        if let Some(word) = fitting.max_by_key(|&word| words[word].0.len()) {
            spelled.push(word);
            bits += words[word].1.len();
            rest = &rest[words[word].0.len()..];
        } else if next.is_whitespace() || next == ',' {
            rest = &rest[next.len_utf8()..];
        } else {
            let position = message[..message.len() - rest.len()].chars().count() + 1;
            let stray = quote(&rest[..next.len_utf8()]);
            bail!("The code has no word for {stray}, at position {position} of the message.");
        }
        if bits > MAX_BITS {
            bail!("The message takes more than the limit of 2,000 bits.");
        }
    }
    Ok(spelled)
}

/// The longest start of the bits that is a sequence of whole words.
fn readable_length(words: &[(String, String)], bits: &str) -> usize {
    let mut reached = vec![false; bits.len() + 1];
    let mut end = 0;
    for place in 0..=bits.len() {
        if place == 0 || reached[place] {
            end = place;
            for (_, word) in words {
                if bits[place..].starts_with(word.as_str()) {
                    reached[place + word.len()] = true;
                }
            }
        }
    }
    end
}

fn readings(
    words: &[(String, String)],
    bits: &str,
    begun: &[Option<usize>],
) -> (Vec<Vec<ReadWord>>, f64) {
    // From the end backward: the words at each place that lead on to a whole reading.
    let mut choices: Vec<Vec<ReadWord>> = vec![vec![]; bits.len()];
    let mut counts = vec![0.0; bits.len() + 1];
    counts[bits.len()] = 1.0;
    for place in (0..bits.len()).rev() {
        for (word, (_, code)) in words.iter().enumerate() {
            if bits[place..].starts_with(code.as_str()) && counts[place + code.len()] > 0.0 {
                counts[place] = f64::MAX.min(counts[place] + counts[place + code.len()]);
                let intact = begun[place] == Some(word);
                let rank = if intact { 0 } else { choices[place].len() };
                choices[place].insert(rank, ReadWord { word, intact });
            }
        }
    }

    // Reading number n follows from the counts, so no dead end is ever walked.
    let reading = |number: usize| {
        let (mut read, mut place, mut skip) = (Vec::new(), 0, number as f64);
        while place < bits.len() {
            for &choice in &choices[place] {
                let next = place + words[choice.word].1.len();
                if skip < counts[next] {
                    read.push(choice);
                    place = next;
                    break;
                }
                skip -= counts[next];
            }
        }
        read
    };
    let listed = 0..MAX_READINGS.min(counts[0] as usize);
    (listed.map(reading).collect(), counts[0])
}
