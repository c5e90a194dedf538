use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{self, JsSource, JsWords, from_js, to_js};
use crate::Result;
use crate::code::{self, Options};

#[wasm_bindgen(unchecked_return_type = "Code<Merge>")]
pub fn huffman(source: &JsSource, options: Option<Ts<Options>>) -> Result<JsValue> {
    if let Some(options) = &options {
        convert::warn_of_unknown(&options.js_value(), "ties, zero, biggerFirst, swaps");
    }
    let options = options.map_or(Ok(Options::default()), |o| from_js(o, "the options"))?;
    Ok(to_js(&code::huffman(&convert::source(source)?, &options))?.into())
}

#[wasm_bindgen(js_name = matchCode, unchecked_return_type = "Code<Merge>")]
pub fn match_code(source: &JsSource, words: &JsWords) -> Result<JsValue> {
    let words = convert::pairs(words, "the code words")?;
    Ok(to_js(&code::match_code(&convert::source(source)?, &words)?)?.into())
}

#[wasm_bindgen(js_name = showSymbol)]
pub fn show_symbol(
    #[wasm_bindgen(unchecked_param_type = "string")] symbol: &JsValue,
) -> Result<String> {
    Ok(crate::source::show(&from_js::<String>(
        symbol,
        "the symbol",
    )?))
}
