mod common;

use bitgrove::input::{Encoding, guess_encoding, read_text, read_text_as};
use proptest::prelude::*;

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_text() {
    for clean in [
        "añañ€ “x”\n\nb\n",
        "火星是太阳系的一颗行星 4\n👩‍👩‍👧\n",
        "Привет, мир\n",
        "a",
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            for bom in ["", "\u{FEFF}"] {
                let saved = bom.to_owned() + &clean.replace('\n', line_end);
                let (little, big) = (
                    utf16(&saved, u16::to_le_bytes),
                    utf16(&saved, u16::to_be_bytes),
                );
                for bytes in [saved.as_bytes(), &little, &big] {
                    assert_eq!(read_text(bytes).as_deref(), Ok(clean), "{bytes:?}");
                }
            }
        }
    }
}

#[test]
fn windows_1252_is_guessed_and_can_be_overruled() {
    assert_eq!(read_text(b"a\xF1 \x80 \x93x\x94\x9F").unwrap(), "añ € “x”Ÿ");
    assert_eq!(read_text_as("ñ".as_bytes(), Encoding::Windows1252), "Ã±");
    assert_eq!(read_text_as(b"a\xF1", Encoding::Utf8), "a\u{FFFD}");
}

#[test]
fn one_stray_byte_does_not_spoil_utf8() {
    let bytes = ["Café “olé” ".as_bytes(), b"Zo\xEB", " 3 €".as_bytes()].concat();
    assert_eq!(read_text(&bytes).unwrap(), "Café “olé” Zoë 3 €");
    let cut_short = &"火星是".as_bytes()[..8];
    assert_eq!(read_text(cut_short).unwrap(), "火星\u{FFFD}");
    // ß and the quote after it happen to be one character in UTF-8.
    assert_eq!(read_text(b"\x84gro\xDF\x93").unwrap(), "„groß“");
}

#[test]
fn a_stray_nul_is_named_and_is_no_sign_of_utf16() {
    for text in [
        &b"a,b\nq\0,N\n"[..],
        b"a,b\nq\0,N\n\n",
        b"caf\xE9,b\nq,N\0\0\n",
    ] {
        assert!(
            read_text(text)
                .unwrap_err()
                .0
                .starts_with("Line 2 holds a NUL")
        );
    }
    for clean in ["ab", "火星是太阳系的行星\n", "Привет\n"] {
        assert_eq!(read_text(&utf16(clean, u16::to_le_bytes)).unwrap(), clean);
    }
}

#[test]
fn other_data_is_not_text() {
    let every_byte: Vec<u8> = (0..=255).collect();
    for bytes in [
        &every_byte[..],
        &every_byte[1..],
        &[0; 64],
        b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR",
    ] {
        assert_eq!(guess_encoding(bytes), None, "{bytes:?}");
    }
    assert!(
        read_text(b"PK\x03\x04\x14\0\0\0\x08")
            .unwrap_err()
            .0
            .contains("Office")
    );
    assert_eq!(read_text(b""), Ok(String::new()));
    assert_eq!(guess_encoding(b"THE END\r\n\x1A"), Some(Encoding::Utf8));
}

proptest! {
    #![proptest_config(common::seeded(500))]

    #[test]
    fn any_bytes_give_an_error_or_text_with_no_carriage_return(bytes: Vec<u8>) {
        prop_assert!(!read_text(&bytes).unwrap_or_default().contains('\r'));
    }
}
