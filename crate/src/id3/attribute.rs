//! A column made ready to be asked about: each cell is a small whole number, its code.

use super::{Column, Missing, Options, Question, is_missing, number};
use crate::Result;
use crate::error::bail;
use crate::source::quote;

/// How a missing value is written on a branch.
pub(super) const UNKNOWN: &str = "?";

#[derive(Debug, Clone)]
pub(super) struct Attribute {
    pub name: String,
    /// For each row of the table.
    pub codes: Vec<u32>,
    pub scale: Scale,
    /// What a missing value is taken to be.
    fill: Option<String>,
}

#[derive(Debug, Clone)]
pub(super) enum Scale {
    /// A code is a branch. `cuts` are the edges of the bins, if the values are bins.
    Values { values: Vec<String>, cuts: Vec<f64> },
    /// A code is a rank among these rising numbers. One past the end means missing.
    Numbers {
        numbers: Vec<f64>,
        has_missing: bool,
    },
}

/// The ranks of the neighbouring numbers that a threshold lies between.
pub(super) type Gap = (u32, u32);

impl Attribute {
    pub fn categorical(mut column: Column, training: &[u32], options: &Options) -> Self {
        let fill = fill_in(&mut column, is_missing, training, options);
        Self {
            name: column.name,
            codes: column.cells,
            scale: Scale::Values {
                values: column.values,
                cuts: vec![],
            },
            fill,
        }
    }

    pub fn numeric(mut column: Column, training: &[u32], options: &Options) -> Result<Self> {
        let is_word = |value: &String| !number::is_unknown(value) && number::parse(value).is_none();
        if let Some(word) = column.values.iter().position(is_word) {
            let row = column
                .cells
                .iter()
                .take_while(|&&cell| cell as usize != word);
            bail!(
                "{} cannot be numeric: {} in row {} is not a number.",
                quote(&column.name),
                quote(&column.values[word]),
                row.count() + 1
            );
        }
        let fill = fill_in(&mut column, number::is_unknown, training, options);
        let parsed: Vec<Option<f64>> = column.values.iter().map(|v| number::parse(v)).collect();
        let numbers = rising(parsed.iter().flatten().copied());
        let has_missing = parsed.contains(&None);
        let (edges, missing_code, scale) = match options.bins {
            None => (
                numbers.clone(),
                numbers.len(),
                Scale::Numbers {
                    numbers,
                    has_missing,
                },
            ),
            Some(bins) => {
                let seen = training
                    .iter()
                    .filter_map(|&row| parsed[column.cells[row as usize] as usize]);
                let written = bin_edges(&rising(seen), bins);
                let cuts: Vec<f64> = written
                    .iter()
                    .filter_map(|cut| number::parse(cut))
                    .collect();
                let values = ranges(&written, has_missing);
                (cuts.clone(), cuts.len() + 1, Scale::Values { values, cuts })
            }
        };
        let code = |&cell: &u32| match parsed[cell as usize] {
            Some(number) => edges.partition_point(|&edge| edge < number) as u32,
            None => missing_code as u32,
        };
        Ok(Self {
            codes: column.cells.iter().map(code).collect(),
            name: column.name,
            scale,
            fill,
        })
    }

    /// The branch that a code takes, given the threshold's place if the attribute needs one.
    pub fn branch(&self, code: u32, gap: Gap) -> usize {
        match &self.scale {
            Scale::Values { .. } => code as usize,
            Scale::Numbers { numbers, .. } if code as usize == numbers.len() => 2,
            Scale::Numbers { .. } => usize::from(code > gap.0),
        }
    }

    /// The number that a code stands for, if the attribute is split by thresholds.
    pub fn number(&self, code: u32) -> Option<f64> {
        match &self.scale {
            Scale::Values { .. } => None,
            Scale::Numbers { numbers, .. } => numbers.get(code as usize).copied(),
        }
    }

    pub fn question(&self, gap: Gap) -> Question {
        let (values, cuts) = match &self.scale {
            Scale::Values { values, cuts } => (values.clone(), cuts.clone()),
            Scale::Numbers {
                numbers,
                has_missing,
            } => {
                let (low, high) = (numbers[gap.0 as usize], numbers[gap.1 as usize]);
                let middle = (low + high) / 2.0;
                let written = number::write(middle, low.abs().max(high.abs()), 14);
                // Neighbours that agree in 14 digits have no short number between them.
                let short = number::parse(&written).filter(|cut| (low..high).contains(cut));
                (ranges(&[written], *has_missing), vec![short.unwrap_or(low)])
            }
        };
        Question {
            attribute: self.name.clone(),
            values,
            cuts,
            fill: self.fill.clone(),
        }
    }
}

/// Writes every missing cell as `?`, or as the most common value, which is then returned.
fn fill_in(
    column: &mut Column,
    is_missing: fn(&str) -> bool,
    training: &[u32],
    options: &Options,
) -> Option<String> {
    let mut fill = None;
    if options.missing == Missing::MostCommon {
        let mut counts = vec![0; column.values.len()];
        for &row in training {
            counts[column.cells[row as usize] as usize] += 1;
        }
        let mut most = 0;
        for (value, count) in column.values.iter().zip(counts) {
            if count > most && !is_missing(value) {
                (most, fill) = (count, Some(value.clone()));
            }
        }
    }
    let stand_in = fill.as_deref().unwrap_or(UNKNOWN);
    column.respell(&|value| if is_missing(value) { stand_in } else { value }.to_owned());
    fill
}

/// The distinct numbers, least first.
fn rising(numbers: impl Iterator<Item = f64>) -> Vec<f64> {
    // Sorted as integers, so that the WebAssembly needs one sorting routine and not two.
    const SIGN: u64 = 1 << 63;
    let key = |n: f64| {
        if n < 0.0 {
            !n.to_bits()
        } else {
            n.to_bits() | SIGN
        }
    };
    let number = |key: u64| f64::from_bits(if key < SIGN { !key } else { key ^ SIGN });
    let mut keys: Vec<u64> = numbers.map(key).collect();
    keys.sort_unstable();
    keys.dedup();
    keys.into_iter().map(number).collect()
}

/// The inner edges of bins of equal width, rounded to read well.
fn bin_edges(rising: &[f64], bins: usize) -> Vec<String> {
    let least = rising.first().copied().unwrap_or(0.0);
    let width = rising.last().map_or(0.0, |most| most - least) / bins as f64;
    let edge = |bin: usize| number::write(least + width * bin as f64, width, 3);
    let mut edges: Vec<String> = (1..bins).map(edge).collect();
    edges.dedup();
    edges
}

/// Names the ranges between one or more cuts.
fn ranges(cuts: &[String], has_missing: bool) -> Vec<String> {
    let mut names = vec![format!("≤ {}", cuts[0])];
    names.extend(
        cuts.windows(2)
            .map(|pair| format!("({}, {}]", pair[0], pair[1])),
    );
    names.push(format!("> {}", cuts[cuts.len() - 1]));
    names.extend(has_missing.then(|| UNKNOWN.to_owned()));
    names
}
