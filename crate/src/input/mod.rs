//! Text, weight lists and tables as people write them.

mod list;
mod table;
mod text;

pub(crate) use list::vulgar_fraction;
pub use list::{read_lengths, read_weights, read_words, write_pairs};
pub use table::{ReadTable, TableFormat, read_table, read_table_text};
pub use text::{Encoding, MAX_BYTES, check_size, guess_encoding, read_text, read_text_as, tidy};
