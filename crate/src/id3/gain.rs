//! How much an attribute tells about the class.

use serde::Serialize;

use super::attribute::{Attribute, Gap, Scale};
use super::{Criterion, Dataset, Gain, Model};
use crate::source::entropy;

/// Scores closer than this are equal: the same terms summed in another order round otherwise.
pub(super) const ROUNDING: f64 = 1e-10;

/// An attribute tried on some rows.
#[derive(Debug, Clone)]
pub(super) struct Trial {
    pub attribute: usize,
    pub gap: Gap,
    pub gain: Gain,
    /// The gain or the gain ratio, whichever decides.
    pub score: f64,
}

/// The entropy of a set with this many members in each class.
pub(super) fn entropy_of(counts: &[u32]) -> f64 {
    let total = f64::from(counts.iter().sum::<u32>().max(1));
    let shares: Vec<f64> = counts.iter().map(|&n| f64::from(n) / total).collect();
    entropy(&shares)
}

/// Gain(S, A) = H(S) − Σ |Sᵥ| / |S| · H(Sᵥ). `None` if a numeric attribute cannot part the rows.
pub(super) fn try_attribute(
    data: &Dataset,
    index: usize,
    rows: &[u32],
    before: f64,
) -> Option<Trial> {
    let attribute = &data.attributes[index];
    let mut tally = tally(data, rows, &|row| attribute.codes[row]);
    let mut gap = (0, 0);
    if let Scale::Numbers { numbers, .. } = &attribute.scale {
        gap = best_gap(&tally, numbers.len() as u32, data.classes.len())?;
        tally = self::tally(data, rows, &|row| {
            attribute.branch(attribute.codes[row], gap) as u32
        });
    }
    let mut sizes = Vec::new();
    let mut after = 0.0;
    for branch in tally.chunk_by(|a, b| a.code == b.code) {
        let counts: Vec<u32> = branch.iter().map(|group| group.count).collect();
        let size: u32 = counts.iter().sum();
        after += f64::from(size) / rows.len() as f64 * entropy_of(&counts);
        sizes.push(size);
    }
    let gain = if before - after < ROUNDING {
        0.0
    } else {
        before - after
    };
    let split_information = entropy_of(&sizes);
    let ratio = if gain == 0.0 {
        0.0
    } else {
        gain / split_information
    };
    Some(Trial {
        attribute: index,
        gap,
        gain: Gain {
            attribute: attribute.name.clone(),
            gain,
            split_information,
            ratio,
        },
        score: match data.options.criterion {
            Criterion::Gain => gain,
            Criterion::GainRatio => ratio,
        },
    })
}

/// Rows that share a code and a class.
struct Group {
    code: u32,
    class: usize,
    count: u32,
}

/// The groups that have rows, by rising code.
fn tally(data: &Dataset, rows: &[u32], code: &dyn Fn(usize) -> u32) -> Vec<Group> {
    let key = |row: usize| u64::from(code(row)) << 32 | u64::from(data.class_of[row]);
    let mut keys: Vec<u64> = rows.iter().map(|&row| key(row as usize)).collect();
    keys.sort_unstable();
    let group = |run: &[u64]| Group {
        code: (run[0] >> 32) as u32,
        class: run[0] as u32 as usize,
        count: run.len() as u32,
    };
    keys.chunk_by(|a, b| a == b).map(group).collect()
}

/// Moves a threshold up through the numbers, and keeps the lowest place that has the most gain.
fn best_gap(tally: &[Group], missing_code: u32, classes: usize) -> Option<Gap> {
    let known = &tally[..tally.partition_point(|group| group.code < missing_code)];
    let (mut below, mut above) = (Side::new(classes), Side::new(classes));
    for group in known {
        above.add(group.class, f64::from(group.count));
    }
    let rounding = ROUNDING * above.size;
    // With one number only, the known rows can still be parted from the missing ones.
    let lowest = known.first()?.code;
    let mut best = (known.len() < tally.len()).then_some((lowest, lowest));
    let mut least = f64::INFINITY;
    for (group, next) in known.iter().zip(&known[1..]) {
        below.add(group.class, f64::from(group.count));
        above.add(group.class, -f64::from(group.count));
        if group.code != next.code && below.bits() + above.bits() < least - rounding {
            least = below.bits() + above.bits();
            best = Some((group.code, next.code));
        }
    }
    best
}

/// The rows on one side of a moving threshold.
struct Side {
    counts: Vec<f64>,
    size: f64,
    /// Σ n log₂ n over `counts`, so that a move costs the same for any number of classes.
    sum: f64,
}

impl Side {
    fn new(classes: usize) -> Self {
        Self {
            counts: vec![0.0; classes],
            size: 0.0,
            sum: 0.0,
        }
    }

    fn add(&mut self, class: usize, count: f64) {
        self.sum += n_log_n(self.counts[class] + count) - n_log_n(self.counts[class]);
        self.counts[class] += count;
        self.size += count;
    }

    /// The size times the entropy.
    fn bits(&self) -> f64 {
        n_log_n(self.size) - self.sum
    }
}

fn n_log_n(n: f64) -> f64 {
    if n > 1.0 { n * n.log2() } else { 0.0 }
}

/// The working behind one attribute's gain.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Partition {
    #[cfg_attr(feature = "wasm", tsify(type = "AttributeGain"))]
    pub gain: Gain,
    /// The weighted mean of the parts' entropies.
    pub remainder: f64,
    /// Only those that have rows.
    #[cfg_attr(feature = "wasm", tsify(type = "PartitionPart[]"))]
    pub parts: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(
    feature = "wasm",
    derive(tsify::Tsify),
    tsify(rename = "PartitionPart")
)]
pub struct Part {
    pub value: String,
    pub size: u32,
    /// Pairs of a class and its count, for the classes that are there.
    pub mix: Vec<(usize, u32)>,
    pub entropy: f64,
}

/// How each attribute that is still free would part a node's rows. A model holds only the gains,
/// because the parts of all its nodes together can be far larger than the table.
pub fn partitions(data: &Dataset, model: &Model, node: usize) -> Vec<Partition> {
    let rows = model.rows_of(node);
    let before = model.nodes[node].entropy;
    let explain = |trial: Trial| {
        let attribute: &Attribute = &data.attributes[trial.attribute];
        let values = attribute.question(trial.gap).values;
        let branch = |row: usize| attribute.branch(attribute.codes[row], trial.gap) as u32;
        let part = |groups: &[Group]| {
            let counts: Vec<u32> = groups.iter().map(|group| group.count).collect();
            Part {
                value: values[groups[0].code as usize].clone(),
                size: counts.iter().sum(),
                mix: groups.iter().map(|g| (g.class, g.count)).collect(),
                entropy: entropy_of(&counts),
            }
        };
        let tally = tally(data, rows, &branch);
        Partition {
            remainder: (before - trial.gain.gain).max(0.0),
            gain: trial.gain,
            parts: tally.chunk_by(|a, b| a.code == b.code).map(part).collect(),
        }
    };
    trials(data, model, node).into_iter().map(explain).collect()
}

/// Tries every attribute on a node's rows, except the categorical ones already used above it.
pub(super) fn trials(data: &Dataset, model: &Model, node: usize) -> Vec<Trial> {
    let mut used = vec![false; data.attributes.len()];
    let mut above = model.nodes[node].parent;
    while let Some(ancestor) = above.map(|index| &model.nodes[index]) {
        if let Some((index, _)) = ancestor.test {
            used[index] = matches!(data.attributes[index].scale, Scale::Values { .. });
        }
        above = ancestor.parent;
    }
    let (rows, before) = (model.rows_of(node), model.nodes[node].entropy);
    let free = (0..used.len()).filter(|&index| !used[index]);
    free.filter_map(|index| try_attribute(data, index, rows, before))
        .collect()
}
