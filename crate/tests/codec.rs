mod common;

use bitgrove::code::{Options, huffman};
use bitgrove::codec::{CodeBook, Encoded, Message, decode, decode_bytes, encode, read_bits, spell};
use bitgrove::input::read_words;
use bitgrove::source::{Source, Unit, count_text, split};
use proptest::prelude::*;

fn words_of(source: &Source) -> Vec<(String, String)> {
    huffman(source, &Options::default()).words()
}

fn book_of(source: &Source) -> CodeBook {
    CodeBook::new(words_of(source), source.unit).unwrap()
}

fn table(text: &str) -> CodeBook {
    CodeBook::new(read_words(text).unwrap(), None).unwrap()
}

fn digits(encoded: &Encoded) -> String {
    let all: String = encoded
        .bytes
        .iter()
        .map(|byte| format!("{byte:08b}"))
        .collect();
    let (used, padding) = all.split_at(encoded.bit_length as usize);
    assert!(padding.len() < 8 && !padding.contains('1'));
    used.into()
}

#[test]
fn hard_inputs_have_their_known_sizes_and_come_back_exactly() {
    for (text, unit, bits) in [
        ("", Unit::Character, 0),
        ("aaaa", Unit::Character, 4),
        ("abracadabra", Unit::Character, 23),
        ("aaaabbc", Unit::Character, 10),
        ("a b\nb\n", Unit::Character, 12),
        ("añañ€", Unit::Character, 8),
        ("añañ€", Unit::Byte, 23),
        ("👩‍👩‍👧é", Unit::Character, 2),
        ("\u{FEFF}a\r\n", Unit::Character, 5),
    ] {
        let book = book_of(&Source::from_text(text, unit).unwrap());
        let encoded = encode(Message::Text(text), &book).unwrap();
        assert_eq!(encoded.bit_length, bits, "{text}");
        assert_eq!(decode(encoded, &book).unwrap(), text);
    }
}

#[test]
fn words_have_no_width_limit() {
    let mut weights = vec![1_u64, 1];
    (2..80).for_each(|next| weights.push(weights[next - 1] + weights[next - 2]));
    let source = common::source_of(&weights);
    let (book, words) = (book_of(&source), words_of(&source));
    assert_eq!(words[0].1.len(), 79);
    let text = source.symbols.concat().repeat(40);
    let encoded = encode(Message::Text(&text), &book).unwrap();
    let once: String = words.iter().map(|(_, word)| word.as_str()).collect();
    assert_eq!(digits(&encoded), once.repeat(40));
    assert_eq!(decode(encoded, &book).unwrap(), text);
}

#[test]
fn a_text_is_cut_so_that_the_symbols_of_a_list_cover_it() {
    let book = table("a=0 ab=10 bc=11");
    assert_eq!(spell(Message::Text("ababc"), &book).unwrap(), [1, 0, 2]);
    assert_eq!(spell(Message::Text(" ab\na bc"), &book).unwrap(), [1, 0, 2]);
    let refusal = |text, book| encode(Message::Text(text), book).unwrap_err().0;
    assert_eq!(
        refusal("ab a", &book),
        "The symbol “␣” at position 3 has no code word."
    );
    // Trying every cut would never end.
    let (doubling, text) = (table("a=0 aa=1"), "a".repeat(500) + "x");
    assert!(refusal(&text, &doubling).contains("“x” at position 501"));
    let book = book_of(&Source::from_text("👩‍👩‍👧e", Unit::Character).unwrap());
    assert!(refusal("👩‍👩‍👧ee\u{301}", &book).contains("“e\u{301}” at position 3"));
}

#[test]
fn bits_that_do_not_spell_a_message_say_where() {
    let book = table("a=0 b=10 c=110");
    let read = read_bits("0 10\n11", &book).unwrap();
    assert_eq!((read.symbols, read.rest.as_str()), (vec![0, 1], "11"));
    assert!(
        read.problem
            .unwrap()
            .contains("inside a word: “11”, from bit 4")
    );
    let read = read_bits("011100", &book).unwrap();
    assert_eq!(read.rest, "11100");
    assert!(read.problem.unwrap().starts_with("Bit 4 leaves the tree"));
    assert!(
        read_bits("0 12", &book)
            .unwrap_err()
            .0
            .starts_with("“2” at position 4")
    );
    assert!(
        read_bits("0", &table("0, 01"))
            .unwrap_err()
            .0
            .contains("prefix-free")
    );
    let short = Encoded {
        bytes: vec![0],
        bit_length: 9,
    };
    assert!(decode(short, &book).unwrap_err().0.contains("only 8 bits"));
}

/// Every class of character that Unicode's rules of segmentation tell apart.
const TRICKY: &str = "([a-e ]{1,20}|[\r\n\0é火😀👩🇩🇪🏽\u{301}\u{200D}\u{FE0F}\u{600}\u{1100}\u{1161}\u{11A8}가각कि\u{94D}ำ\u{20000}\u{E0067}]|(?s:.)){0,60}";

proptest! {
    #![proptest_config(common::seeded(200))]

    #[test]
    fn counting_and_coding_agree_with_the_plain_way(
        text in TRICKY,
        copies in prop::sample::select(&[1, 2, 2, 2, 60][..]),
        unit in prop::sample::select(&[Unit::Character, Unit::Codepoint, Unit::Word][..]),
    ) {
        let text = text.repeat(copies);
        let mut counts: Vec<(String, u64)> = Vec::new();
        let places: Vec<usize> = split(&text, unit).map(|symbol| {
            let place = counts.iter().position(|(seen, _)| seen == symbol).unwrap_or_else(|| {
                counts.push((symbol.into(), 0));
                counts.len() - 1
            });
            counts[place].1 += 1;
            place
        }).collect();
        prop_assert_eq!(count_text(&text, unit).unwrap(), counts);

        let source = Source::from_text(&text, unit).unwrap();
        let (book, words) = (book_of(&source), words_of(&source));
        let encoded = encode(Message::Text(&text), &book).unwrap();
        prop_assert_eq!(digits(&encoded), places.iter().map(|&place| words[place].1.as_str()).collect::<String>());
        prop_assert_eq!(decode(encoded, &book).unwrap(), text);
    }

    #[test]
    fn bytes_come_back(bytes: Vec<u8>, copies in prop::sample::select(&[1, 1, 1, 900][..])) {
        let bytes = bytes.repeat(copies);
        let book = book_of(&Source::from_bytes(&bytes).unwrap());
        let encoded = encode(Message::Bytes(&bytes), &book).unwrap();
        prop_assert_eq!(decode_bytes(encoded, &book).unwrap(), bytes);
    }

    #[test]
    fn the_table_and_the_walk_agree_on_any_bits(tail: Vec<u8>, cut in 0..8_u64) {
        let (long, rare) = ("long".repeat(12), "1".repeat(14));
        let words = read_words(&format!("a=0 {long}=10 seven77=110 é=1110 z={rare}")).unwrap();
        let book = CodeBook::new(words.clone(), None).unwrap();
        let bytes = [vec![0b0101_1000; 6300], tail].concat();
        let all: String = bytes.iter().map(|byte| format!("{byte:08b}")).collect();
        let bit_length = all.len() as u64 - cut;
        let read = read_bits(&all[..bit_length as usize], &book).unwrap();
        let text: String = read.symbols.iter().map(|&place| words[place as usize].0.as_str()).collect();
        let decoded = decode(Encoded { bytes, bit_length }, &book).map_err(|error| error.0);
        prop_assert_eq!(decoded, read.problem.map_or(Ok(text), Err));
    }
}
