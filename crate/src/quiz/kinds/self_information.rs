//! The information in one symbol.

use num_traits::ToPrimitive;

use super::{Kind, KindInfo, entropy};
use crate::Result;
use crate::error::bail;
use crate::quiz::answer::find_name;
use crate::quiz::dice::Dice;
use crate::quiz::display::source_grid;
use crate::quiz::number::rough;
use crate::quiz::numeric::{Numeric, log_slips};
use crate::quiz::rounding::{Shares, accepted_range};
use crate::quiz::sheet::Sheet;
use crate::quiz::weights;
use crate::quiz::{Question, Recipe, Solution, Statement, strings};
use crate::source::{information, quote};

pub const KIND: Kind = Kind {
    info: KindInfo {
        kind: "self-information",
        title: "Self-information",
        topic: super::INFORMATION,
        checkable: true,
        takes: &["source"],
    },
    make,
    work,
};

fn make(question: &mut Question, recipe: &Recipe, dice: &mut Dice) -> Result<()> {
    weights::make_round(question, recipe, dice)?;
    let symbols = question.source()?.symbols;
    let drawn = || dice.pick(&symbols).clone();
    question.about = recipe.about.clone().unwrap_or_else(drawn);
    Ok(())
}

fn work(question: &Question) -> Result<Sheet> {
    let source = question.source()?;
    let Some(place) = find_name(&source.symbols, &question.about) else {
        bail!("The source has no symbol {}.", quote(&question.about));
    };
    let symbol = quote(&source.symbols[place]);
    let share = source.share(&source.weights[place]);
    let total = source.total.to_f64().unwrap_or(f64::MAX);
    let readings = Shares::of(&source);
    let range = accepted_range(information(share), 2, 2, &|pencil| {
        readings
            .span(&|shares| pencil.information(pencil.share(shares[place])))
            .with(pencil.information_by_counts(share * total, total))
    });
    let mut slips = log_slips(range.value);
    slips.extend([
        (
            share * range.value,
            "This is the symbol's term in the entropy, −p log₂ p. Do not multiply by p.",
        ),
        (
            source.entropy(),
            "This is the entropy of the whole source. Only one symbol is asked for.",
        ),
        (
            1.0 / share,
            "This is 1/p. Now take its logarithm to base 2.",
        ),
    ]);
    let numeric = Numeric {
        range,
        unit: "bits",
        slips,
        advice: "That is not its self-information. Find the symbol's probability p, and then −log₂ p.",
    };
    let statement = Statement {
        text: format!("What is the self-information of the symbol {symbol}?"),
        tables: vec![source_grid(&source)],
        ..Statement::default()
    };
    let (share, bits) = (rough(share), rough(range.value));
    let solution = Solution {
        hints: entropy::hints("A symbol of probability p carries −log₂ p bits."),
        steps: strings(&[
            &entropy::to_probabilities(&source),
            &format!("For {symbol}, p = {share}, and −log₂ p = {bits} bits."),
        ]),
        ..Solution::default()
    };
    Ok(numeric.sheet(statement, solution))
}
