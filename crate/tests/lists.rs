mod common;

use bitgrove::Result;
use bitgrove::input::{read_lengths, read_weights, read_words, write_pairs};
use proptest::prelude::*;

type Reader = fn(&str) -> Result<Vec<(String, String)>>;

/// `expected` is like `A=1|B=2`.
fn check(read: Reader, expected: &str, inputs: &[&str]) {
    let mut wrong = Vec::new();
    for input in inputs {
        let written = read(input).map(|pairs| {
            let pairs = pairs
                .iter()
                .map(|(symbol, value)| format!("{symbol}={value}"));
            pairs.collect::<Vec<_>>().join("|")
        });
        if written.as_deref() != Ok(expected) {
            wrong.push(format!("{input:?} gave {written:?}"));
        }
    }
    assert!(wrong.is_empty(), "for {expected:?}:\n{}", wrong.join("\n"));
}

fn refuses(read: Reader, cases: &[(&str, &str)]) {
    let wrong: Vec<_> = (cases.iter())
        .map(|(input, cause)| (input, cause, read(input)))
        .filter(|(_, cause, result)| {
            !result
                .as_ref()
                .is_err_and(|error| error.0.contains(**cause))
        })
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn pairs_in_any_notation() {
    check(
        read_weights,
        "A=0.3|B=0.5|C=0.2",
        &[
            "A=0.3 B=0.5 C=0.2",
            "A = 0.3, B = 0.5, C = 0.2.",
            "A:0.3;B:0.5;C:0.2;",
            "A=0.3,B=0.5,C=0.2",
            "\u{FEFF}A: 0.3\r\n\r\nB: 0.5\r\nC: 0.2\r\n",
            "A -> 0.3\nB → 0.5\nC => 0.2",
            "A=0,3 B=0,5 C=0,2",
            "A=0,3; B=0,5; C=0,2",
            "A=0,3, B=0,5, C=0,2",
            "P(A)=0.3, P(B)=0.5, P(C)=0.2",
            "Weights: A=0.3 B=0.5 C=0.2",
            "My source\nA=0.3\nB=0.5\nC=0.2",
            "Symbol: weight\nA: 0.3\nB: 0.5\nC: 0.2",
            "Table 2: a source\nA=0.3 B=0.5 C=0.2",
            "# from the notes\n- A: 0.3\n- B: 0.5\n- C: 0.2",
            "A 0.3 B 0.5 C 0.2",
            "A 0.3, B 0.5, C 0.2",
            "A,0.3 B,0.5 C,0.2",
            "A,0.3;B,0.5;C,0.2",
            "A 0,3 B 0,5 C 0,2",
            "A(0.3) B(0.5) C(0.2)",
            "A (0.3)\nB (0.5)\nC (0.2)",
            "A - 0.3\nB - 0.5\nC - 0.2",
            "A:\t0.3\nB:\t0.5\nC:\t0.2",
            "0.3, 0.5, 0.2",
            "0.3 0.5 0.2",
            "0,3 0,5 0,2",
            "0,3; 0,5; 0,2",
            "0,3\n0,5\n0,2",
            "[0.3, 0.5, 0.2]",
            "Probability\n0.3\n0.5\n0.2",
            "p = (0.3, 0.5, 0.2)",
        ],
    );
    check(
        read_weights,
        "A=30%|B=1/8|C=1/4",
        &[
            "A: 30%, B: 1/8, C: ¼",
            "A = 30 % B = 1 / 8 C=1/4",
            "A 30 %\nB 1/8\nC 1/4",
        ],
    );
    check(
        read_weights,
        "1=3|2=5|3=1",
        &[
            "1=3,2=5,3=1",
            "1,3\n2,5\n3,1",
            "1 2 3\n3 5 1",
            "{1: 3, 2: 5, 3: 1}",
        ],
    );
    check(
        read_weights,
        "New York=3|space=2",
        &["New York: 3\nspace: 2", "New York,3\nspace,2"],
    );
    check(
        read_weights,
        "A=3",
        &["A=3", "A,3", "A 3", "symbol,count\nA,3"],
    );
    check(read_weights, "", &["", " \n", "{}"]);
}

#[test]
fn spreadsheet_columns_and_rows() {
    check(
        read_weights,
        "A=0.3|B=0.5|C=0.2",
        &[
            "A,0.3\nB,0.5\nC,0.2",
            "A\t0.3\nB\t0.5\nC\t0.2\n",
            "A  0.3\nB  0.5\nC  0.2",
            "A 0,3\nB 0,5\nC 0,2",
            "A;0,3\nB;0,5\nC;0,2",
            "sep=;\nZeichen;Anteil\nA;0,3\nB;0,5\nC;0,2",
            "\"A\",\"0,3\"\n\"B\",\"0,5\"\n\"C\",\"0,2\"",
            "Letter frequencies, 2024 edition\n\nLetter,Share\nA,0.3\nB,0.5\nC,0.2\nTotal,1",
            "Our source,,\n,,\n,Symbol,p\n,A,0.3\n,B,0.5\n,C,0.2\n,,",
            "x,p\nA,0.3\nB,0.5\nC,0.2",
            "Letter frequencies in 2024\nA 0.3\nB 0.5\nC 0.2",
            "Table 1\nA 0.3\nB 0.5\nC 0.2",
            "0.3,A\n0.5,B\n0.2,C",
            "No,Symbol,Probability,Code\n1,A,0.3,10\n2,B,0.5,0\n3,C,0.2,11",
            ",symbol,weight\n0,A,0.3\n1,B,0.5\n2,C,0.2",
            "| Symbol | p |\n|---|--:|\n| A | 0.3 |\n| B | 0.5 |\n| C | 0.2 |",
            "A,B,C\n0.3,0.5,0.2",
            "A B C\n0.3 0.5 0.2",
            "A;B;C\n0,3;0,5;0,2",
            "Symbol\tA\tB\tC\nProbability\t0.3\t0.5\t0.2",
            "My own source\nA B C\n0.3 0.5 0.2",
            "x A B C\np(x) 0.3 0.5 0.2",
            "\tA\tB\tC\nP\t0.3\t0.5\t0.2",
            "Symbol,A,B,C\nCode,10,0,11\nProbability,0.3,0.5,0.2",
        ],
    );
    check(
        read_weights,
        "A=3|B=4",
        &["A,B\n3,4", "A,3\nB,4", "Name,Amount\nA,3\nB,4", "3,A\n4,B"],
    );
    check(
        read_weights,
        "0=0.9|1=0.1",
        &["0,0.9\n1,0.1", "0\t1\n0.9\t0.1"],
    );
    check(
        read_weights,
        "A=1234.5|B=7",
        &[
            "A;1.234,5\nB;7",
            "A\t1,234.5\nB\t7",
            "A;1 234,5\nB;7",
            "A=1,234.5 B=7",
        ],
    );
}

#[test]
fn lengths_are_written_in_the_same_ways_as_weights() {
    let inputs = ["1 2 2", "A=１ B=２ C=２", "A 1\nB 2\nC 2\nTotal 5"];
    check(read_lengths, "A=1|B=2|C=2", &inputs);
    refuses(read_lengths, &[("A=1 B=1.5", "“1.5” is not a length")]);
}

#[test]
fn json_and_python() {
    check(
        read_weights,
        "A=3|\n=4|😀=5",
        &[
            r#"{"A": 3, "\n": 4, "\ud83d\ude00": 5}"#,
            "{\n  \"A\": 3,\n  \"\\n\": \"4\",\n  \"😀\": 5\n}",
            r"freq = {'A': 3, '\n': 4, '\U0001f600': 5,}",
            r"Counter({'A': 3, '\x0a': 4, '😀': 5})",
            r#"[["A", 3], ["\n", 4], ["😀", 5]]"#,
            r"[('A', 3), ('\n', 4), ('😀', 5)]",
            r#"[{"symbol": "A", "count": 3}, {"symbol": "\n", "count": 4}, {"symbol": "😀", "count": 5}]"#,
            r#"{"weights": {"A": 3, "\n": 4, "😀": 5}}"#,
        ],
    );
    check(
        read_weights,
        "{=1|]=2|__proto__=3",
        &[r#"{"{": 1, "]": 2, "__proto__": 3}"#, "{=1 ]=2 __proto__=3"],
    );
}

#[test]
fn signs_and_spaces_as_symbols() {
    check(
        read_weights,
        " =3|,=2|a=1",
        &[
            "\" \"=3 \",\"=2 a=1",
            "' ': 3, ',': 2, a: 1",
            "“ ”=3 “,”=2 a=1",
            "\" \",3\n\",\",2\na,1",
            " \t3\n,\t2\na\t1",
            "␣=3 ,=2 a=1",
            "space 3\n, 2\na 1",
            " =3\n,=2\na=1",
            "\" \",\",\",a\n3,2,1",
            "(space);3\n,;2\na;1",
        ],
    );
    check(
        read_weights,
        "==1|:=2|\"=3|'=4|\\=5",
        &[
            "==1 :: 2 \"=3 '=4 \"\\\"=5",
            "=,1\n:,2\n\"\"\"\",3\n',4\n\\,5",
        ],
    );
}

#[test]
fn bad_and_ambiguous_weights_name_the_line_and_the_cause() {
    refuses(
        read_weights,
        &[
            ("a=5 a=2 b=1", "Line 1: The symbol “a” is listed twice"),
            ("A=1\nB=-2", "Line 2, the weight of “B”: “-2” is negative"),
            ("A=x\nB=2", "Line 1, the weight of “A”: “x” is not a number"),
            ("A,abc\nB,2\nC,3", "Line 1, the weight of “A”"),
            ("A=abc", "“abc” is not a number"),
            ("apple=x\npear=2", "Line 1, the weight of “apple”"),
            ("A=1 B C=2", "“B” has no weight"),
            ("A= B=2", "“A” has no weight"),
            ("A=1 B=", "“B” has no weight"),
            ("A\nB=2", "“A” has no weight"),
            ("A 3\nB=2\nC=1", "Line 1"),
            ("A,1\nB\nC,2", "Line 2: “B” has no weight"),
            ("A=1\n=2", "Line 2: a weight has no symbol"),
            ("A,0,3\nB,0,7", "commas are decimal"),
            ("symbol,weight\nA,0,3\nB,0,7", "Line 2 has 3 entries"),
            ("A=1,234 B=7", "thousands or a decimal"),
            ("1,2\n3,4", "two rows or two columns"),
            ("A B C\n1 2", "Line 2 has 2 entries"),
            ("{\"A\": 1, \"B\": 2", "closing bracket"),
            ("{\"A\": 1, \"B\": {\"C\": 2}}", "mixed"),
            ("{\"A\": null, \"B\": 2}", "“null” is not a number"),
            ("hello", "“hello” has no weight"),
            ("1, 2, x", "“x” is not a number"),
        ],
    );
}

#[test]
fn code_tables() {
    check(
        read_words,
        "A=0|B=10|C=011",
        &[
            "A=0 B=10 C=011",
            "A: 0\nB: 10\nC: 011",
            "A -> 0, B -> 10, C -> 011",
            "0, 10, 011",
            "0,10,011",
            "0 10 011",
            "0\n10\n011",
            "{0, 10, 011}",
            "C = {0, 10, 011}",
            "A\t0\nB\t10\nC\t011",
            "A 0.5 0 1\nB 0.3 10 2\nC 0.2 011 3",
            "Symbol Probability Code word Length\nA 0.5 0 1\nB 0.3 10 2\nC 0.2 011 3",
            "Symbol,Count,Code length,Code\nA,10,1,0\nB,1,2,10\nC,1,3,011\nTotal,12,,",
            "Symbol A B C\nFrequency 10 1 1\nCodeword 0 10 011",
            "A B C\n0 10 011",
            "| Symbol | Code word |\n| --- | --- |\n| A | `0` |\n| B | `10` |\n| C | `011` |",
            r#"{"A": "0", "B": "10", "C": "011"}"#,
        ],
    );
    check(
        read_words,
        " =0|\n=10|\u{200B}=11",
        &[
            "␣=0 ↵=10 U+200B=11",
            "space 0\nnewline 10\nU+200B 11",
            "\"␣\",0\n\\n,10\nU+200B,11",
        ],
    );
    refuses(
        read_words,
        &[
            ("A=0\nB=12", "Line 2: The code word of “B” holds “2”"),
            ("0, 1x, 11", "“x”"),
            ("A=0\nA=1", "Line 2: The symbol “A” is listed twice"),
            ("A=0 B=", "“B” has no code word"),
            ("A 0 00\nB 10 01\nC 11 10", "more than one column"),
        ],
    );
}

const SIGNS: &str = r#"([ \t\n\r"'`“”\\=:,;|(){}\[\]%/.#␣↵◌→é>-]|[0-2]|A|p|space|total|table |code|Symbol|U\+0041|\\u)"#;

proptest! {
    #![proptest_config(common::seeded(3000))]

    #[test]
    fn what_is_written_reads_back(
        symbols in prop::collection::btree_set(proptest::string::string_regex(&format!("({SIGNS}|(?s:.)){{1,3}}")).unwrap(), 0..5),
        weight in "1|10|0\\.25|1\\.250|1/8|12%|1e-7|5\\.",
    ) {
        let with = |value: &str| symbols.iter().map(|s| (s.clone(), value.to_owned())).collect::<Vec<_>>();
        prop_assert_eq!(read_weights(&write_pairs(&with(&weight))), Ok(with(&weight)));
        prop_assert_eq!(read_words(&write_pairs(&with("01"))), Ok(with("01")));
    }

    #[test]
    fn anything_gives_a_usable_list_or_names_a_line(text in proptest::string::string_regex(&format!("{SIGNS}{{0,24}}")).unwrap()) {
        for read in [read_weights as Reader, read_words] {
            match read(&text) {
                Ok(pairs) => prop_assert_eq!(read(&write_pairs(&pairs)), Ok(pairs)),
                Err(error) => prop_assert!(error.0.starts_with("Line "), "{error}"),
            }
        }
    }
}

#[test]
fn forms_from_chats_exports_and_other_keyboards() {
    let inputs = [
        "```json\n{\"a\": 0.5, \"p\": 4}\n```",
        "a,p\n0.5,4",
        "a：０．５\np：４",
        "Symbol,Weight\n,(g)\na,0.5\np,4",
    ];
    check(read_weights, "a=0.5|p=4", &inputs);
    refuses(
        read_weights,
        &[
            ("A,\nB,", "“A” has no weight"),
            ("symbol,weight", "header has no weight"),
        ],
    );
    refuses(
        read_words,
        &[(
            "Symbol,Count,Code\nA,1,\nB,10,",
            "Line 2: “A” has no code word",
        )],
    );
}

#[test]
fn a_long_run_of_escaped_quotes_does_not_hang() {
    let quotes = "\\\"".repeat(100_000);
    assert!(read_weights(&format!("x{quotes}1")).is_err());
    assert!(read_weights(&format!("[x{quotes}1]")).is_err());
}
