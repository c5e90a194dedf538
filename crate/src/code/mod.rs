//! Ways to build a code, and to judge one.

mod conventions;
mod huffman;
mod matching;
mod story;
mod tree;

pub use conventions::{Options, Ties, Zero};
pub use huffman::{huffman, least_cost};
pub use matching::{check_words, match_code, prefix_clash};
pub use story::{Code, Entry, Merge, Totals};
pub use tree::{Node, Tree};
