//! What a question is made from, and what it holds.

use serde::{Deserialize, Serialize};

use super::KindInfo;
use crate::Result;
use crate::error::bail;
use crate::source::{Source, quote};

pub const VERSION: u32 = 1;

/// More than anyone would work by hand, and few enough that marking is instant.
pub const MAX_SYMBOLS: usize = 256;

/// Each symbol with its code word.
pub type Words = Vec<(String, String)>;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Difficulty {
    Easy,
    #[default]
    Medium,
    Hard,
}

impl Difficulty {
    /// One of three values, given from easy to hard.
    pub(super) fn choose<T: Copy>(self, values: [T; 3]) -> T {
        values[self as usize]
    }
}

/// What to make. Whatever the lecturer does not supply is drawn from the seed.
#[derive(Debug, Clone, Default)]
pub struct Recipe {
    pub kind: String,
    pub seed: String,
    pub difficulty: Difficulty,
    /// For `code-table`: only a code that Huffman's algorithm can build gets full marks.
    pub strict: bool,
    pub source: Option<Source>,
    /// The options of `which-codes`, or the one code of `encode`, `decode` or `kraft`.
    pub codes: Vec<Words>,
    /// Column names and then rows. The class is in the last column unless `target` names another.
    pub table: Vec<Vec<String>>,
    pub target: Option<String>,
    /// The symbol, attribute or property to ask about.
    pub about: Option<String>,
}

impl Recipe {
    pub fn new(kind: &str, seed: &str) -> Self {
        Self {
            kind: kind.into(),
            seed: seed.into(),
            ..Self::default()
        }
    }

    /// Material that was silently dropped would give the class another question than was meant.
    pub(super) fn check_suits(&self, kind: &KindInfo) -> Result<()> {
        let given = [
            ("source", self.source.is_some()),
            ("codes", !self.codes.is_empty()),
            ("table", !self.table.is_empty()),
        ];
        for (material, is_given) in given {
            if is_given && !kind.takes.contains(&material) {
                bail!(
                    "A question of kind {} takes no {material}.",
                    quote(kind.kind)
                );
            }
        }
        Ok(())
    }
}

/// The givens of one question, and nothing of its answer. Each kind fills only what it needs.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Question {
    pub version: u32,
    #[cfg_attr(feature = "wasm", tsify(type = "QuestionKind"))]
    pub kind: String,
    pub seed: String,
    pub difficulty: Difficulty,
    pub strict: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub weights: Vec<(String, String)>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub codes: Vec<Vec<(String, String)>>,
    /// Column names and then rows, with the class last.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub table: Vec<Vec<String>>,
    /// The symbols to encode, the bits to decode, the word lengths, or the case to classify.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub given: Vec<String>,
    /// The symbol, attribute or property that is asked about.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub about: String,
}

impl Question {
    pub(super) fn blank(recipe: &Recipe) -> Self {
        Self {
            version: VERSION,
            kind: recipe.kind.clone(),
            seed: recipe.seed.clone(),
            difficulty: recipe.difficulty,
            strict: recipe.strict,
            ..Self::default()
        }
    }

    pub fn source(&self) -> Result<Source> {
        let source = Source::from_weights(&self.weights)?;
        check_count(source.len())?;
        Ok(source)
    }
}

pub fn check_count(symbols: usize) -> Result<()> {
    if !(2..=MAX_SYMBOLS).contains(&symbols) {
        bail!("A question needs from 2 to {MAX_SYMBOLS} symbols, and this one has {symbols}.");
    }
    Ok(())
}
