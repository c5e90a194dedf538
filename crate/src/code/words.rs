//! What any list of code words is checked for.

use super::order_by;
use crate::Result;
use crate::error::bail;
use crate::source::{check_symbols, quote};

/// The longest code word that may be given. No source within the limits needs more.
pub(super) const MAX_WORD_BITS: usize = 2000;

/// Refuses a repeated symbol, and a word that is empty, too long or not made of bits.
pub fn check_words(words: &[(String, String)]) -> Result<()> {
    check_symbols(&mut words.iter().map(|(symbol, _)| symbol.as_str()))?;
    for (symbol, word) in words {
        if word.is_empty() {
            bail!("The code word of {} is empty.", quote(symbol));
        }
        if let Some(stray) = word.matches(|digit| digit != '0' && digit != '1').next() {
            let (symbol, stray) = (quote(symbol), quote(stray));
            bail!("The code word of {symbol} holds {stray}, which is not a bit. Use 0 and 1.");
        }
        if word.len() > MAX_WORD_BITS {
            let symbol = quote(symbol);
            bail!("The code word of {symbol} is longer than the limit of 2,000 bits.");
        }
    }
    Ok(())
}

/// The places of two words of which the first starts, or equals, the second.
pub fn prefix_clash(words: &[(String, String)]) -> Option<(usize, usize)> {
    let order = order_by(words.len(), &|a, b| words[a].1.cmp(&words[b].1));
    // In dictionary order, a word that starts any other also starts the next.
    let mut neighbours = order.windows(2).map(|pair| (pair[0], pair[1]));
    neighbours.find(|&(short, long)| words[long].1.starts_with(&words[short].1))
}
