//! Tick all the codes that are prefix-free, uniquely decodable or Huffman.

use super::code_table::improvement;
use super::{Kind, KindInfo, clash};
use crate::Result;
use crate::code::{Analysis, Options, Ties, analyze_code, huffman};
use crate::error::bail;
use crate::quiz::answer::read_places;
use crate::quiz::dice::Dice;
use crate::quiz::question::{Words, check_count};
use crate::quiz::sheet::Sheet;
use crate::quiz::weights::{self, letters, source_grid, symbol_grid};
use crate::quiz::{AnswerForm, Grade, Question, Recipe, Solution, Statement, labels, strings};
use crate::source::{Source, quote};

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "which-codes",
        title: "Which codes?",
        topic: super::CODES,
        checkable: true,
        takes: &["source", "codes"],
    },
    make,
    work,
};

const PREFIX_FREE: &str = "prefix-free";
const DECODABLE: &str = "uniquely-decodable";
const HUFFMAN: &str = "huffman";
const MAX_CODES: usize = 10;

/// A well-known quiz in which all three codes are Huffman codes: its weights, and then its codes.
const CLASSIC: [&str; 4] = [
    "0.3 0.4 0.06 0.1 0.1 0.04",
    "00 1 0110 0100 0101 0111",
    "00 1 01000 011 0101 01001",
    "11 0 10111 100 1010 10110",
];

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    let has_own_codes = !recipe.codes.is_empty();
    let drawn = match (has_own_codes, &recipe.source) {
        (true, Some(_)) => HUFFMAN,
        (true, None) => *dice.pick(&[PREFIX_FREE, DECODABLE]),
        _ => *dice.pick(&recipe.difficulty.choose([
            [PREFIX_FREE, PREFIX_FREE, HUFFMAN],
            [PREFIX_FREE, DECODABLE, HUFFMAN],
            [DECODABLE, DECODABLE, HUFFMAN],
        ])),
    };
    let is_free = !has_own_codes && recipe.source.is_none() && recipe.about.is_none();
    if is_free && (recipe.seed == "classic" || dice.one_in(60)) {
        let lettered = |line: &&str| letters().zip(line.split(' ').map(String::from)).collect();
        question.codes = CLASSIC.iter().map(lettered).collect();
        question.weights = question.codes.remove(0);
        question.about = HUFFMAN.into();
        return Ok(());
    }
    question.about = recipe.about.clone().unwrap_or_else(|| drawn.into());
    question.codes = recipe.codes.clone();
    if !has_own_codes || recipe.source.is_some() {
        weights::make(question, recipe, dice)?;
    }
    if !has_own_codes {
        question.codes = draw_options(&question.source()?, &question.about, dice)?;
    }
    if question.about != HUFFMAN {
        question.weights.clear();
    }
    Ok(())
}

/// Four different codes, of which one to three are right.
fn draw_options(source: &Source, property: &str, dice: &mut Dice) -> Result<Vec<Words>> {
    // Two symbols have only two Huffman codes.
    let right = dice.between((1, 3)).min(source.len());
    let mut codes: Vec<Words> = Vec::new();
    while codes.len() < 4 {
        let code = draw_code(source, dice);
        let analysis = analyze_code(&code, Some(source))?;
        // Textbooks disagree on whether an optimal code that no run builds is a Huffman code.
        let is_disputed = analysis.optimal != analysis.huffman;
        let gives_itself_away = !analysis.distinct && source.len() > 3
            || property == DECODABLE && codes.is_empty() && analysis.prefix_free;
        let is_wanted = has(property, &analysis)? == (codes.len() < right);
        if is_wanted && !is_disputed && !gives_itself_away && !codes.contains(&code) {
            codes.push(code);
        }
    }
    dice.shuffle(&mut codes);
    Ok(codes)
}

/// One of the source's Huffman codes, most often with something done to it.
fn draw_code(source: &Source, dice: &mut Dice) -> Words {
    let options = Options {
        ties: *dice.pick(&[Ties::Oldest, Ties::MergedFirst]),
        swaps: (0..source.len()).filter(|_| dice.one_in(2)).collect(),
        ..Options::default()
    };
    let mut code = huffman(source, &options).words();
    for _ in 0..dice.below(3) {
        let (one, other) = (dice.below(code.len()), dice.below(code.len()));
        let bit = *dice.pick(&['0', '1']);
        match dice.below(5) {
            0 => code[one].1.push(bit),
            1 => code[one].1.insert(0, bit),
            2 if code[one].1.len() > 1 => drop(code[one].1.remove(0)),
            // Backward, a prefix code is still uniquely decodable.
            3 => code
                .iter_mut()
                .for_each(|entry| entry.1 = entry.1.chars().rev().collect()),
            _ => (code[one].1, code[other].1) = (code[other].1.clone(), code[one].1.clone()),
        }
    }
    code
}

fn has(property: &str, analysis: &Analysis) -> Result<bool> {
    Ok(match property {
        PREFIX_FREE => analysis.prefix_free,
        DECODABLE => analysis.uniquely_decodable,
        HUFFMAN => analysis.huffman == Some(true),
        _ => bail!(
            "Ask about prefix-free, uniquely-decodable or huffman, not {}.",
            quote(property)
        ),
    })
}

fn reason(property: &str, code: &Words, analysis: &Analysis, source: Option<&Source>) -> String {
    let spell = |symbols| labels(symbols).join(" ");
    match (source, &analysis.ambiguity, clash(code)) {
        (_, Some(twice), _) if property == DECODABLE => {
            let (one, other) = (spell(&twice.parses.0), spell(&twice.parses.1));
            format!("The bits {} read both as {one} and as {other}.", twice.bits)
        }
        (_, _, Some(_)) if property == DECODABLE => {
            "It is not prefix-free, yet no dangling suffix is a code word, so no bits read two ways.".into()
        }
        (_, _, Some(clash)) => clash,
        (None, ..) => "No word starts another.".into(),
        (Some(source), ..) if analysis.optimal == Some(false) => improvement(source, code),
        _ => (analysis.not_huffman.clone()).unwrap_or_else(|| "Each pair of siblings can be merged when they are the two lightest nodes.".into()),
    }
}

fn work(question: &Question) -> Result<Sheet> {
    let (property, codes) = (question.about.as_str(), &question.codes);
    if !(1..=MAX_CODES).contains(&codes.len()) {
        bail!("Give from 1 to {MAX_CODES} codes to choose from.");
    }
    let source = (property == HUFFMAN)
        .then(|| question.source())
        .transpose()?;
    let symbols_of =
        |code: &Words| -> Vec<String> { code.iter().map(|entry| entry.0.clone()).collect() };
    let symbols = source
        .as_ref()
        .map_or_else(|| symbols_of(&codes[0]), |s| s.symbols.clone());
    check_count(symbols.len())?;
    let mut grid = source
        .as_ref()
        .map_or_else(|| symbol_grid("", &symbols), source_grid);
    grid.caption = "The codes".into();

    let phrase = match property {
        HUFFMAN => "a Huffman code",
        DECODABLE => "uniquely decodable",
        _ => PREFIX_FREE,
    };
    let (mut choices, mut verdicts, mut steps) = (Vec::new(), Vec::new(), Vec::new());
    for (place, code) in codes.iter().enumerate() {
        let name = format!("Code {}", place + 1);
        let entry = |symbol: &String| code.iter().find(|entry| entry.0 == *symbol).cloned();
        let ordered: Words = symbols.iter().filter_map(entry).collect();
        if ordered.len() != symbols.len() || code.len() != symbols.len() {
            bail!("{name} must have one word for each of the question's symbols.");
        }
        let analysis = analyze_code(&ordered, source.as_ref())?;
        let verdict = has(property, &analysis)?;
        let reason = reason(property, &ordered, &analysis, source.as_ref());
        steps.push(format!(
            "{name} is {}{phrase}. {reason}",
            if verdict { "" } else { "not " }
        ));
        grid = grid.with(&name, &|row| ordered[row].1.clone());
        verdicts.push(verdict);
        choices.push(name);
    }

    let right = || (0..codes.len()).filter(|&place| verdicts[place]);
    let accepted: Vec<String> = right().map(|place| choices[place].clone()).collect();
    let numbers: Vec<String> = right().map(|place| (place + 1).to_string()).collect();
    let or_none = |text: String| if text.is_empty() { "none".into() } else { text };
    let (text, hints) = wording(property);
    Ok(Sheet {
        statement: Statement {
            text: text.into(),
            tables: vec![grid],
            form: AnswerForm::Many,
            choices,
            format: "Tick all that are.".into(),
            ..Statement::default()
        },
        solution: Solution {
            answer: or_none(accepted.join(", ")),
            compact: or_none(numbers.join(",")),
            accepted,
            hints: strings(&hints),
            steps: steps.clone(),
            ..Solution::default()
        },
        mark: Box::new(move |typed| mark(&verdicts, &steps, typed)),
    })
}

fn wording(property: &str) -> (&'static str, [&'static str; 2]) {
    match property {
        HUFFMAN => (
            "Which of these are codes that Huffman's algorithm can build for this source?",
            [
                "Ties may be broken either way, and either branch may take the 0.",
                "Draw each code's tree, and see whether it merges two lightest nodes at every step.",
            ],
        ),
        DECODABLE => (
            "Which of these codes are uniquely decodable?",
            [
                "A prefix-free code always is, and so is one in which no word ends another.",
                "Where one word starts another, try to continue both into the same bits.",
            ],
        ),
        _ => (
            "Which of these codes are prefix-free?",
            [
                "In a prefix-free code, no word is the start of another.",
                "Begin with the shortest word, and compare it with the start of each longer one.",
            ],
        ),
    }
}

/// Each misjudged code takes away what a well-judged one earns, so guessing gains little.
fn mark(verdicts: &[bool], reasons: &[String], typed: &str) -> Result<Grade> {
    let count = verdicts.len();
    let typed = typed.to_ascii_lowercase().replace("code", " ");
    let ticked = read_places(if typed.trim() == "none" { "" } else { &typed });
    let Some(ticked) = ticked.filter(|ticked| ticked.iter().all(|n| (1..=count).contains(n)))
    else {
        bail!("Give the numbers of the codes, from 1 to {count}, or write “none”.");
    };
    let misjudged = (0..count).filter(|&place| ticked.contains(&(place + 1)) != verdicts[place]);
    let faults: Vec<usize> = misjudged.collect();
    let Some(&first) = faults.first() else {
        return Grade::new(1.0, "Right: you have judged every code correctly.");
    };
    // Only the first is explained, which leaves something to think about in a second attempt.
    let more = if faults.len() > 1 {
        " That is not the only one that you have misjudged."
    } else {
        ""
    };
    let score = 1.0 - 2.0 * faults.len() as f64 / count as f64;
    Grade::new(score.max(0.0), reasons[first].clone() + more)
}
