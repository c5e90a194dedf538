//! Ways to build a code, and to judge one.

mod analysis;
mod canonical;
mod conventions;
mod decodability;
mod huffman;
mod kraft;
mod matching;
mod order;
mod package_merge;
mod shannon;
mod shannon_fano;
mod story;
mod tree;

pub use analysis::{Analysis, Costs, analyze_code};
pub use canonical::{CodeTable, Word, canonical_numbers, canonical_words, code_from_lengths};
pub use conventions::{Options, Ties, Zero};
pub use decodability::{Ambiguity, Dangling};
pub use huffman::{huffman, least_cost};
pub use kraft::KraftSum;
pub use matching::{check_words, match_code, prefix_clash};
pub use order::order_by;
pub use package_merge::limited_lengths;
pub use shannon::{Cumulative, shannon_code};
pub use shannon_fano::{Cut, Split, shannon_fano};
pub use story::{Code, Entry, Merge, Totals};
pub use tree::{Node, Tree};
