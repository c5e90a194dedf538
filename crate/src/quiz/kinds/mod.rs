//! One file for each kind of question, and the list of them.

mod average_length;
mod classify;
mod code_table;
mod decode;
mod encode;
mod entropy;
mod gain;
mod kraft;
mod merge;
mod self_information;
mod shannon_fano;
mod split;
mod total_bits;
mod which_codes;

use serde::Serialize;

pub use merge::forest;

use super::dice::Dice;
use super::sheet::Sheet;
use super::{Question, Recipe};
use crate::Result;
use crate::error::bail;
use crate::source::quote;

/// In the order in which a course would meet them.
static KINDS: &[Kind] = &[
    merge::KIND,
    code_table::KIND,
    average_length::KIND,
    total_bits::KIND,
    encode::KIND,
    decode::KIND,
    which_codes::KIND,
    kraft::KIND,
    shannon_fano::KIND,
    self_information::KIND,
    entropy::KIND,
    gain::KIND,
    split::KIND,
    classify::KIND,
];

const HUFFMAN: &str = "Huffman coding";
const CODES: &str = "Prefix codes";
const INFORMATION: &str = "Information";
const TREES: &str = "Decision trees";

pub struct Kind {
    pub info: KindInfo,
    /// Fills in the givens. Once released, it must draw the same for ever.
    pub make: fn(&mut Question, &Recipe, &mut Dice) -> Result<()>,
    /// Works the question out. It may have come from anywhere, so nothing in it is trusted.
    pub work: fn(&Question) -> Result<Sheet>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct KindInfo {
    #[cfg_attr(feature = "wasm", tsify(type = "QuestionKind"))]
    pub kind: &'static str,
    pub title: &'static str,
    pub topic: &'static str,
    /// Whether a fixed key can mark it, so that it can go into a question bank.
    pub checkable: bool,
    /// The options through which it takes a lecturer's own material.
    #[cfg_attr(feature = "wasm", tsify(type = r#"("source" | "codes" | "table")[]"#))]
    pub takes: &'static [&'static str],
}

pub fn kinds() -> Vec<KindInfo> {
    KINDS.iter().map(|kind| kind.info).collect()
}

pub fn find(name: &str) -> Result<&'static Kind> {
    if let Some(kind) = KINDS.iter().find(|kind| kind.info.kind == name) {
        return Ok(kind);
    }
    let names: Vec<String> = KINDS.iter().map(|kind| kind.info.kind.into()).collect();
    let (name, names) = (quote(name), names.join(", "));
    bail!("There is no kind of question called {name}. The kinds are {names}.")
}
