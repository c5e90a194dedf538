//! Ways to build a code, and to judge one.

mod analysis;
mod blocks;
mod canonical;
mod channel;
mod conventions;
mod dary;
mod decodability;
mod huffman;
mod kraft;
mod matching;
mod order;
mod package_merge;
mod rearrange;
mod shannon;
mod shannon_fano;
mod story;
mod tree;
mod variants;

pub use analysis::{Analysis, Costs, analyze_code, analyze_weighted};
pub use blocks::{BlockRate, block_code, block_rates};
pub use canonical::{CodeTable, Word, canonical_numbers, canonical_words, code_from_lengths};
pub use channel::{ReadWord, Transmission, transmit};
pub use conventions::{Options, Ties, Zero};
pub use dary::dary_huffman;
pub use decodability::{Ambiguity, Dangling};
pub use huffman::{huffman, least_cost};
pub use kraft::{KraftStep, KraftSum, kraft_steps};
pub use matching::{check_words, match_code, prefix_clash};
pub use order::order_by;
pub use package_merge::limited_lengths;
pub use rearrange::{Rearranged, swap_nodes};
pub use shannon::{Cumulative, shannon_code};
pub use shannon_fano::{Cut, Split, shannon_fano};
pub use story::{Code, Entry, Merge, Totals};
pub use tree::{Node, Tree};
pub use variants::{Level, LevelItem, canonical_code, fixed_code, limited_code};
