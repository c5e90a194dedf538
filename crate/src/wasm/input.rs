use js_sys::{Array, ArrayBuffer, Uint8Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{self, JsWeights, from_js, pairs_to_js, to_js};
use crate::Result;
use crate::error::bail;
use crate::input::{self, Encoding};
use crate::source::{Unit, count_bytes, count_text};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Uint8Array")]
    pub type JsBytes;
    #[wasm_bindgen(typescript_type = "Uint8Array | string")]
    pub type JsText;
}

/// Copies bytes into the module, once their type and size are known to be right.
pub fn bytes(value: &JsValue) -> Result<Vec<u8>> {
    bytes_within(value, input::MAX_BYTES >> 20)
}

pub fn bytes_within(value: &JsValue, megabytes: usize) -> Result<Vec<u8>> {
    Ok(view(value, megabytes)?.to_vec())
}

/// The bytes where they lie. An array from another frame fails `instanceof`, so it is not asked.
pub fn view(value: &JsValue, megabytes: usize) -> Result<Uint8Array> {
    let width = || convert::field(value, "BYTES_PER_ELEMENT")?.as_f64();
    let bytes: Uint8Array = if ArrayBuffer::is_view(value) && width() == Some(1.0) {
        value.clone().unchecked_into()
    } else if value.is_instance_of::<ArrayBuffer>() {
        Uint8Array::new(value)
    } else {
        bail!("Give the bytes as a Uint8Array.")
    };
    if bytes.length() as usize > megabytes << 20 {
        bail!("The input is larger than {megabytes} MB, which is the limit.");
    }
    Ok(bytes)
}

/// A string or a file, with no BOM and with `\n` for every line end.
pub fn text(value: &JsText) -> Result<String> {
    match value.as_string() {
        Some(text) => Ok(input::tidy(&text)),
        None => input::read_text(&bytes(value)?),
    }
}

#[wasm_bindgen(js_name = readText)]
pub fn read_text(bytes: &JsBytes, encoding: Option<Ts<Encoding>>) -> Result<String> {
    let bytes = self::bytes(bytes)?;
    match encoding {
        Some(name) => Ok(input::read_text_as(&bytes, from_js(name, "the encoding")?)),
        None => input::read_text(&bytes),
    }
}

#[wasm_bindgen(js_name = guessEncoding)]
pub fn guess_encoding(bytes: &JsBytes) -> Result<Option<Ts<Encoding>>> {
    let guess = input::guess_encoding(&self::bytes(bytes)?);
    guess.as_ref().map(to_js).transpose()
}

#[wasm_bindgen(js_name = readWeights, unchecked_return_type = "[symbol: string, weight: string][]")]
pub fn read_weights(input: &JsText) -> Result<Array> {
    Ok(pairs_to_js(&input::read_weights(&text(input)?)?))
}

#[wasm_bindgen(js_name = readWords, unchecked_return_type = "Words")]
pub fn read_words(input: &JsText) -> Result<Array> {
    Ok(pairs_to_js(&input::read_words(&text(input)?)?))
}

#[wasm_bindgen(js_name = readLengths, unchecked_return_type = "[symbol: string, length: string][]")]
pub fn read_length_list(input: &JsText) -> Result<Array> {
    Ok(pairs_to_js(&input::read_lengths(&text(input)?)?))
}

#[wasm_bindgen(js_name = writeWeights)]
pub fn write_weights(weights: &JsWeights) -> Result<String> {
    Ok(input::write_pairs(&convert::pairs(weights, "the list")?))
}

#[wasm_bindgen(js_name = countSymbols, unchecked_return_type = "[symbol: string, count: number][]")]
pub fn count_symbols(message: &JsText, unit: Option<Ts<Unit>>) -> Result<Array> {
    let unit = unit.map_or(Ok(Unit::default()), |unit| from_js(unit, "the unit"))?;
    let counts = match super::long_string::read(message) {
        Some(text) => count_text(&text, unit)?,
        None => count_bytes(&bytes(message)?),
    };
    let pair =
        |(symbol, count): &(String, u64)| Array::of2(&symbol.into(), &(*count as f64).into());
    Ok(counts.iter().map(pair).collect())
}
