//! Text, weight lists and tables as people write them.

mod text;

pub use text::{Encoding, MAX_BYTES, check_size, guess_encoding, read_text, read_text_as, tidy};
