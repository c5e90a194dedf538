//! Bits in and out: encoding, decoding and gzip. The tuned loops live here.

mod bits;
mod book;
mod cover;
mod crc;
mod decode;
mod deflate;
mod encode;
mod gzip;
mod trie;

pub use book::{CodeBook, Message};
pub use decode::{BitsRead, decode, decode_bytes, read_bits};
pub use encode::{Encoded, encode, spell};
pub use gzip::{Gzip, gzip, gzip_from};
