//! The table of an ID3 question: a small drawn one, or the lecturer's own.

use super::dice::Dice;
use super::{Question, Recipe};
use crate::Result;
use crate::error::bail;
use crate::id3::{Dataset, Kind, Options, Table};
use crate::source::quote;

/// Four attributes and then the class, each a name followed by its values.
const THEMES: [&str; 4] = [
    "sky clear cloudy wet,wind calm gusty,distance short medium long,traffic light heavy,cycles yes no",
    "light sun shade indoors,soil sand clay,water daily weekly rarely,pot small large,flowers yes no",
    "sender friend shop unknown,link with without,length short medium long,time day night,spam yes no",
    "genre comedy drama horror,length short long,reviews good mixed poor,ticket cheap dear,watches yes no",
];

/// Column names and then rows, with the class last.
type Rows = Vec<Vec<String>>;

/// Gives the question the lecturer's table, or draws tables until `suits` takes one.
pub fn fill(
    question: &mut Question,
    recipe: &Recipe,
    dice: &mut Dice,
    suits: &dyn Fn(&mut Question, &mut Dice) -> Result<bool>,
) -> Result<()> {
    let is_own = !recipe.table.is_empty();
    if is_own {
        question.table = tidy(recipe)?;
    }
    // The lecturer's table stays even if no draw on it suits.
    for _ in 0..if is_own { 30 } else { u32::MAX } {
        if !is_own {
            question.table = draw(recipe, dice);
        }
        if suits(question, dice)? {
            break;
        }
    }
    Ok(())
}

fn draw(recipe: &Recipe, dice: &mut Dice) -> Rows {
    let theme = dice.pick(&THEMES).split(',');
    let mut columns: Vec<Vec<&str>> = theme.map(|column| column.split(' ').collect()).collect();
    columns.drain(recipe.difficulty.choose([3, 3, 4])..4);
    let count = dice.between(recipe.difficulty.choose([(6, 7), (8, 10), (12, 14)]));
    let attributes = columns.len() - 1;
    let mut table: Rows = vec![columns.iter().map(|column| column[0].into()).collect()];
    while table.len() <= count {
        let row: Vec<String> = columns
            .iter()
            .map(|column| (*dice.pick(&column[1..])).into())
            .collect();
        if table
            .iter()
            .all(|other| other[..attributes] != row[..attributes])
        {
            table.push(row);
        }
    }
    table
}

/// One spelling for each value, no column that only names the rows, and the class last.
fn tidy(recipe: &Recipe) -> Result<Rows> {
    let mut table = Table::new(&recipe.table[0], &recipe.table[1..])?;
    let options = Options {
        target: recipe.target.clone(),
        ..Options::default()
    };
    let data = Dataset::new(&table, &options)?;
    let target = table.find(&data.target)?;
    let mut rows = vec![Vec::new(); recipe.table.len()];
    for place in (0..data.kinds.len())
        .filter(|&place| place != target)
        .chain([target])
    {
        let column = &mut table.columns[place];
        match data.kinds[place] {
            Kind::Ignored => continue,
            Kind::Numeric => bail!(
                "The column {} holds amounts. A question needs categories, such as low and high.",
                quote(&column.name)
            ),
            Kind::Categorical => column.merge_spellings(false),
        };
        rows[0].push(column.name.clone());
        for (place, row) in rows[1..].iter_mut().enumerate() {
            row.push(column.cell(place).into());
        }
    }
    Ok(rows)
}
