//! The small tables of training examples that the ID3 questions share.

use super::dice::Dice;
use super::number::rough;
use super::{Grid, Question, Recipe, strings};
use crate::Result;
use crate::error::bail;
use crate::id3::{Dataset, Kind, Model, Options, Partition, Table, grow, is_missing, partitions};
use crate::source::quote;

const MAX_ROWS: usize = 100;
const MAX_ATTRIBUTES: usize = 10;

/// Gains this close look equal to a student who keeps three decimal places.
const TIE: f64 = 0.001;

/// Four attributes and then the class, each a name followed by its values.
const THEMES: [&str; 4] = [
    "sky clear cloudy wet,wind calm gusty,distance short medium long,traffic light heavy,cycles yes no",
    "light sun shade indoors,soil sand clay,water daily weekly rarely,pot small large,flowers yes no",
    "sender friend shop unknown,link with without,length short medium long,time day night,spam yes no",
    "genre comedy drama horror,length short long,reviews good mixed poor,ticket cheap dear,watches yes no",
];

/// Column names and then rows, with the class last.
pub type Rows = Vec<Vec<String>>;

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

/// Some examples, with ID3's view of them.
pub struct Examples {
    pub attributes: Vec<String>,
    pub target: String,
    pub model: Model,
    /// One for each attribute.
    pub partitions: Vec<Partition>,
}

impl Examples {
    /// The tree is grown to `max_depth`: 0 is enough for the gains at the root.
    pub fn new(table: &[Vec<String>], max_depth: Option<usize>) -> Result<Self> {
        let width = table.first().map_or(0, Vec::len);
        if !(2..=MAX_ATTRIBUTES + 1).contains(&width) || table.len() > MAX_ROWS + 1 {
            bail!(
                "The table of a question has a class, 1 to {MAX_ATTRIBUTES} attributes, and at most {MAX_ROWS} rows."
            );
        }
        if let Some(row) = table
            .iter()
            .position(|row| row.iter().any(|cell| is_missing(cell)))
        {
            bail!(
                "Line {} of the table has a missing value. A question needs every cell.",
                row + 1
            );
        }
        let names = &table[0];
        let options = Options {
            kinds: names
                .iter()
                .map(|name| (name.clone(), Kind::Categorical))
                .collect(),
            max_depth,
            match_case: true,
            ..Options::default()
        };
        let data = Dataset::new(&Table::new(names, &table[1..])?, &options)?;
        let model = grow(&data)?;
        Ok(Self {
            attributes: names[..width - 1].to_vec(),
            target: data.target.clone(),
            partitions: partitions(&data, &model, 0),
            model,
        })
    }

    pub fn gain(&self, attribute: usize) -> f64 {
        self.partitions[attribute].gain.gain
    }

    /// Those of the attributes that have the highest gain.
    pub fn best(&self, among: &[usize]) -> Vec<usize> {
        let highest = among.iter().fold(0.0, |most, &a| self.gain(a).max(most));
        let mut best = among.to_vec();
        best.retain(|&attribute| self.gain(attribute) > highest - TIE);
        best
    }

    /// Whether each gain ties exactly with the highest, or is too far below for rounding to matter.
    pub fn has_clear_best(&self, among: &[usize]) -> bool {
        let highest = among.iter().fold(0.0, |most, &a| self.gain(a).max(most));
        highest > 0.0501
            && !among
                .iter()
                .any(|&a| (1e-9..0.0501).contains(&(highest - self.gain(a))))
    }

    pub fn all(&self) -> Vec<usize> {
        (0..self.attributes.len()).collect()
    }

    pub fn entropy_step(&self) -> String {
        let root = &self.model.nodes[0];
        let counts: Vec<(usize, u32)> = root.counts.iter().copied().enumerate().collect();
        format!(
            "The rows are {}, so their entropy is {}.",
            self.mix(&counts),
            rough(root.entropy)
        )
    }

    /// As in `3 yes, 2 no`.
    pub fn mix(&self, counts: &[(usize, u32)]) -> String {
        let part =
            |&(class, count): &(usize, u32)| format!("{count} {}", self.model.classes[class]);
        counts.iter().map(part).collect::<Vec<_>>().join(", ")
    }

    /// How one attribute parts the rows.
    pub fn working(&self, attribute: usize) -> Grid {
        let (name, parts) = (
            &self.attributes[attribute],
            &self.partitions[attribute].parts,
        );
        let caption = format!("{name}: gain {}", rough(self.gain(attribute)));
        Grid::new(
            &caption,
            "Value",
            parts.iter().map(|part| part.value.clone()).collect(),
        )
        .with("Rows", &|row| self.mix(&parts[row].mix))
        .with("Share", &|row| {
            format!("{}/{}", parts[row].size, self.model.nodes[0].size)
        })
        .with("Entropy", &|row| rough(parts[row].entropy))
    }
}

pub fn grid(table: &Rows) -> Grid {
    let numbers = (1..table.len()).map(|row| row.to_string()).collect();
    let mut grid = Grid::new("The examples", "Row", numbers);
    for (place, name) in table[0].iter().enumerate() {
        grid = grid.with(name, &|row| table[row + 1][place].clone());
    }
    grid
}

pub fn gain_hints() -> Vec<String> {
    strings(&[
        "Gain is the entropy of the class before a split, minus the entropy that remains after it.",
        "What remains is the entropy of each value's rows, weighted by their share of all the rows.",
    ])
}
