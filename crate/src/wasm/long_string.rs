//! Long strings on their way in. The generated glue would copy their ASCII a character at a time.

use js_sys::JsString;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, room: &mut [u8]) -> Progress;

    type Progress;
    #[wasm_bindgen(method, getter)]
    fn read(this: &Progress) -> u32;
    #[wasm_bindgen(method, getter)]
    fn written(this: &Progress) -> usize;
}

/// As `JsValue::as_string`.
pub fn read(value: &JsValue) -> Option<String> {
    let text = value.dyn_ref::<JsString>()?;
    let encoder = TextEncoder::new();
    let mut bytes = vec![0; text.length() as usize];
    let first = encoder.encode_into(text, &mut bytes);
    let rest = text.slice(first.read(), text.length());
    // A UTF-16 unit takes at most three bytes.
    let mut more = vec![0; (rest.length() as usize).checked_mul(3)?];
    let written = encoder.encode_into(&rest, &mut more).written();
    bytes.truncate(first.written());
    bytes.reserve_exact(written);
    bytes.extend_from_slice(&more[..written]);
    // SAFETY: `encodeInto` writes only whole characters, in UTF-8.
    Some(unsafe { String::from_utf8_unchecked(bytes) })
}
