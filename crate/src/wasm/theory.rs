//! Entropy, the rivals and variants of Huffman's code, and verdicts on any code.

use js_sys::Array;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{self, JsSource, JsWeights, JsWords, array_to_js, field, to_js};
use crate::Result;
use crate::code::{self, Analysis, CodeTable, Options, Rearranged, Transmission};
use crate::error::bail;
use crate::source::{self, quote};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "[symbol: string, length: number | string][]")]
    pub type JsLengths;
    #[wasm_bindgen(typescript_type = "{ flips?: number[]; drops?: number[] }")]
    pub type JsDamage;
    #[wasm_bindgen(typescript_type = r#""huffman" | "shannon-fano""#)]
    pub type JsStart;
}

#[wasm_bindgen]
pub fn entropy(source: &JsSource) -> Result<f64> {
    Ok(convert::source(source)?.entropy())
}

#[wasm_bindgen]
pub fn information(probability: f64) -> Result<f64> {
    checked_probability(probability).map(source::information)
}

#[wasm_bindgen(js_name = tossWorth)]
pub fn toss_worth(heads: f64) -> Result<f64> {
    checked_probability(heads).map(source::toss_worth)
}

#[wasm_bindgen(js_name = blockRates, unchecked_return_type = "BlockRate[]")]
pub fn block_rates(source: &JsSource) -> Result<Array> {
    array_to_js(&code::block_rates(&convert::source(source)?))
}

#[wasm_bindgen(js_name = blockCode, unchecked_return_type = "Code<Merge>")]
pub fn block_code(source: &JsSource, size: f64) -> Result<JsValue> {
    let size = whole(size, "The block size")?;
    Ok(to_js(&code::block_code(&convert::source(source)?, size)?)?.into())
}

#[wasm_bindgen(js_name = shannonFano, unchecked_return_type = "Code<Split>")]
pub fn shannon_fano(source: &JsSource) -> Result<JsValue> {
    Ok(to_js(&code::shannon_fano(&convert::source(source)?))?.into())
}

#[wasm_bindgen(js_name = shannonCode, unchecked_return_type = "Code<Cumulative>")]
pub fn shannon_code(source: &JsSource) -> Result<JsValue> {
    Ok(to_js(&code::shannon_code(&convert::source(source)?))?.into())
}

#[wasm_bindgen(js_name = fixedCode, unchecked_return_type = "Code<number>")]
pub fn fixed_code(source: &JsSource) -> Result<JsValue> {
    Ok(to_js(&code::fixed_code(&convert::source(source)?))?.into())
}

#[wasm_bindgen(js_name = canonicalCode, unchecked_return_type = "Code<number>")]
pub fn canonical_code(source: &JsSource) -> Result<JsValue> {
    Ok(to_js(&code::canonical_code(&convert::source(source)?))?.into())
}

#[wasm_bindgen(js_name = limitedCode, unchecked_return_type = "Code<Level>")]
pub fn limited_code(source: &JsSource, limit: f64) -> Result<JsValue> {
    let limit = whole(limit, "The length limit")?;
    Ok(to_js(&code::limited_code(&convert::source(source)?, limit)?)?.into())
}

#[wasm_bindgen(js_name = daryHuffman, unchecked_return_type = "Code<number>")]
pub fn dary_huffman(source: &JsSource, digits: f64) -> Result<JsValue> {
    let digits = whole(digits, "The number of digits")?;
    Ok(to_js(&code::dary_huffman(&convert::source(source)?, digits)?)?.into())
}

#[wasm_bindgen(js_name = swapNodes)]
pub fn swap_nodes(
    source: &JsSource,
    #[wasm_bindgen(unchecked_param_type = "[node: number, node: number][]")] swaps: &JsValue,
    start: Option<JsStart>,
) -> Result<Ts<Rearranged>> {
    let source = convert::source(source)?;
    let start = start.map(|start| convert::from_js::<String>(start, "the start"));
    let tree = match start.transpose()?.as_deref() {
        None | Some("huffman") => code::huffman(&source, &Options::default()).tree,
        Some("shannon-fano") => code::shannon_fano(&source).tree,
        Some(other) => bail!("Start from huffman or shannon-fano, not {}.", quote(other)),
    };
    let mut pairs = Vec::new();
    for (first, second) in convert::pairs(swaps, "the swaps")? {
        let (Ok(first), Ok(second)) = (first.parse(), second.parse()) else {
            bail!("Swap {} is not a pair of node indices.", pairs.len() + 1);
        };
        pairs.push((first, second));
    }
    to_js(&code::swap_nodes(&source, tree, &pairs)?)
}

#[wasm_bindgen(js_name = analyzeCode)]
pub fn analyze_code(words: &JsWords, weights: Option<JsWeights>) -> Result<Ts<Analysis>> {
    let words = convert::pairs(words, "the code words")?;
    to_js(&match weights {
        Some(weights) => code::analyze_weighted(&words, &convert::pairs(&weights, "the weights")?)?,
        None => code::analyze_code(&words, None)?,
    })
}

#[wasm_bindgen(js_name = codeFromLengths)]
pub fn code_from_lengths(lengths: &JsLengths) -> Result<Ts<CodeTable>> {
    to_js(&code::code_from_lengths(&read_lengths(lengths)?)?)
}

#[wasm_bindgen(js_name = kraftSteps, unchecked_return_type = "KraftStep[]")]
pub fn kraft_steps(lengths: &JsLengths) -> Result<Array> {
    array_to_js(&code::kraft_steps(&read_lengths(lengths)?)?)
}

#[wasm_bindgen]
pub fn transmit(
    words: &JsWords,
    #[wasm_bindgen(unchecked_param_type = "string")] message: &JsValue,
    damage: Option<JsDamage>,
) -> Result<Ts<Transmission>> {
    let words = convert::pairs(words, "the code words")?;
    let Some(message) = message.as_string() else {
        bail!("Give the message as a string.");
    };
    let places = |name| -> Result<Vec<usize>> {
        let list = damage.as_ref().and_then(|damage| field(damage, name));
        list.map_or(Ok(vec![]), |list| convert::from_js(list, name))
    };
    let (flips, drops) = (places("flips")?, places("drops")?);
    to_js(&code::transmit(&words, &message, &flips, &drops)?)
}

fn checked_probability(probability: f64) -> Result<f64> {
    if !(0.0..=1.0).contains(&probability) {
        bail!("A probability must be a number from 0 to 1.");
    }
    Ok(probability)
}

/// An integer argument would wrap or round without a word, so it comes in as a float.
fn whole(number: f64, what: &str) -> Result<usize> {
    if number < 0.0 || number.fract() != 0.0 {
        bail!("{what} must be a positive whole number.");
    }
    Ok(number as usize)
}

fn read_lengths(list: &JsLengths) -> Result<Vec<(String, usize)>> {
    let mut lengths = Vec::new();
    for (symbol, written) in convert::pairs(list, "the lengths")? {
        let Ok(length) = written.trim().parse() else {
            let (symbol, written) = (quote(&symbol), quote(&written));
            bail!("The length of {symbol} is {written}. Give a whole number from 1 to 2,000.");
        };
        lengths.push((symbol, length));
    }
    Ok(lengths)
}
