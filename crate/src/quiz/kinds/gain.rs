//! The information gain of one attribute.

use super::{Kind, KindInfo};
use crate::Result;
use crate::error::bail;
use crate::id3::Partition;
use crate::quiz::answer::find_name;
use crate::quiz::dice::Dice;
use crate::quiz::examples::{self, Examples};
use crate::quiz::number::rough;
use crate::quiz::numeric::{Numeric, log_slips};
use crate::quiz::rounding::{Pencil, Span, accepted_range};
use crate::quiz::sheet::Sheet;
use crate::quiz::{Question, Recipe, Solution, Statement, tables};
use crate::source::quote;

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "gain",
        title: "Information gain",
        topic: super::TREES,
        checkable: true,
        takes: &["table"],
    },
    make,
    work,
};

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    tables::fill(question, recipe, dice, &|question, dice| {
        let examples = Examples::new(&question.table, Some(0))?;
        if let Some(name) = &recipe.about {
            question.about = name.clone();
            return Ok(true);
        }
        let attribute = dice.below(examples.attributes.len());
        question.about = examples.attributes[attribute].clone();
        let partition = &examples.partitions[attribute];
        let (gain, remainder) = (partition.gain.gain, partition.remainder);
        // Each slip must lead somewhere else than the right method.
        let gaps = [
            gain / 3.0,
            remainder,
            gain - remainder,
            remainder - plain_mean(partition),
        ];
        Ok(gaps.iter().all(|gap| gap.abs() > 0.0701))
    })
}

fn plain_mean(partition: &Partition) -> f64 {
    let sum: f64 = partition.parts.iter().map(|part| part.entropy).sum();
    sum / partition.parts.len() as f64
}

fn work(question: &Question) -> Result<Sheet> {
    let examples = Examples::new(&question.table, Some(0))?;
    let name = quote(&question.about);
    let Some(attribute) = find_name(&examples.attributes, &question.about) else {
        bail!("The table has no attribute {name}.");
    };
    let (root, partition) = (&examples.model.nodes[0], &examples.partitions[attribute]);
    let entropy = |pencil: &Pencil, counts: &mut dyn Iterator<Item = u32>, size: f64| {
        let shares: Vec<f64> = counts.map(|count| f64::from(count) / size).collect();
        pencil.entropy(&shares)
    };
    let range = accepted_range(partition.gain.gain, 3, 2, &|pencil| {
        let size = root.size as f64;
        let after = partition.parts.iter().fold(Span::default(), |sum, part| {
            let rows = f64::from(part.size);
            let within = entropy(pencil, &mut part.mix.iter().map(|mix| mix.1), rows);
            sum + pencil.note(pencil.share(rows / size) * within)
        });
        pencil.note(entropy(pencil, &mut root.counts.iter().copied(), size) - pencil.note(after))
    });
    let mut slips = log_slips(range.value);
    slips.extend([
        (root.entropy - plain_mean(partition), "This takes the unweighted average of the branches' entropies. Weight each by its share of the rows."),
        (partition.remainder, "This is the entropy that remains. Subtract it from the entropy before the split."),
        (root.entropy, "This is the entropy before the split. Subtract what remains after it."),
    ]);
    let numeric = Numeric {
        range,
        unit: "bits",
        slips,
        advice: "That is not the gain. Count the classes under each value again, and check each entropy.",
    };
    let statement = Statement {
        text: format!(
            "The class is {}. What is the information gain of {name}?",
            quote(&examples.target)
        ),
        tables: vec![examples::grid(&question.table)],
        ..Statement::default()
    };
    let (before, after) = (rough(root.entropy), rough(partition.remainder));
    let solution = Solution {
        hints: [examples::gain_hints(), vec![examples.entropy_step()]].concat(),
        steps: vec![
            examples.entropy_step(),
            format!(
                "Part the rows by {name}. The parts' entropies, weighted by their shares, add up to {after}."
            ),
            format!("The gain is {before} − {after} = {}.", rough(range.value)),
        ],
        tables: vec![examples.working(attribute)],
        ..Solution::default()
    };
    Ok(numeric.sheet(statement, solution))
}
