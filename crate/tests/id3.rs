mod common;

use bitgrove::id3::{
    Criterion, Dataset, Kind, Missing, Model, Options, Stop, Table, grow, grow_by_hand, id3,
    partitions, score,
};
use common::{seeded, worked_examples};
use proptest::prelude::*;

/// Rows are parted by line ends or `|`, and cells by commas. The first row names the columns.
fn table(text: &str) -> Table {
    let rows: Vec<Vec<&str>> = (text.trim_end().split(['\n', '|']))
        .map(|row| row.split(',').collect())
        .collect();
    Table::new(&rows[0], &rows[1..]).unwrap()
}

fn plain(text: &str) -> Model {
    with(text, |_| ())
}

fn with(text: &str, set: impl Fn(&mut Options)) -> Model {
    let mut options = Options::default();
    set(&mut options);
    id3(&table(text), &options).unwrap()
}

fn weather() -> String {
    worked_examples("id3")[1]["csv"].as_str().unwrap().into()
}

/// The weather, with a first column of these names.
fn weather_by_day(name: impl Fn(usize) -> String) -> String {
    let day = |index| {
        if index == 0 {
            "day".into()
        } else {
            name(index)
        }
    };
    let line = |(index, line)| format!("{},{line}\n", day(index));
    weather().lines().enumerate().map(line).collect()
}

fn outline(model: &Model, node: usize) -> String {
    let Some(question) = &model.nodes[node].question else {
        return model.label(node).into();
    };
    let branches: Vec<String> = (question.values.iter().zip(&model.nodes[node].children))
        .map(|(value, &child)| format!("{value}: {}", outline(model, child)))
        .collect();
    format!("{}[{}]", question.attribute, branches.join(", "))
}

fn near(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance,
        "{actual} is not {expected}"
    );
}

const WEATHER_TREE: &str = "outlook[sunny: humidity[high: no, normal: yes], overcast: yes, rain: wind[weak: yes, strong: no]]";

#[test]
fn textbook_gains_and_trees() {
    for example in worked_examples("id3") {
        let model = plain(example["csv"].as_str().unwrap());
        let root = &model.nodes[0];
        near(root.entropy, example["entropy"].as_f64().unwrap(), 1e-6);
        assert_eq!(
            root.gains.len(),
            example["gains"].as_object().unwrap().len()
        );
        for gain in &root.gains {
            near(
                gain.gain,
                example["gains"][&gain.attribute].as_f64().unwrap(),
                1e-6,
            );
        }
        assert_eq!(model.steps[0].best, [example["root"].as_str().unwrap()]);
    }
    assert_eq!(outline(&plain(&weather()), 0), WEATHER_TREE);
}

#[test]
fn entropies_are_weighted_and_in_bits() {
    near(
        plain("a,c|p,Y|q,Y|q,Y|q,N|q,N").nodes[0].gains[0].gain,
        0.1710,
        5e-5,
    );
    assert_eq!(plain("a,c|p,Y|q,N").nodes[0].entropy, 1.0);
}

#[test]
fn zero_gain_is_no_reason_to_stop() {
    let model = plain("k,a,b,c|k,0,0,N|k,0,1,Y|k,1,0,Y|k,1,1,N");
    assert_eq!(
        outline(&model, 0),
        "k[k: a[0: b[0: N, 1: Y], 1: b[0: Y, 1: N]]]"
    );
    assert_eq!(model.steps[0].best, ["k", "a", "b"]);
}

#[test]
fn each_leaf_says_why() {
    let clash = plain("a,c|p,Y|p,N");
    let leaf = &clash.nodes[1];
    assert_eq!((leaf.stop, clash.label(1)), (Some(Stop::NoAttributes), "Y"));
    assert_eq!(leaf.tied_classes, [1]);

    let gap = plain("a,b,c|p,z,N|p,x,N|p,y,N|p,x,N|p,y,N|q,x,Y|q,x,Y|q,y,N");
    assert_eq!(outline(&gap, 0), "a[p: N, q: b[z: Y, x: Y, y: N]]");
    assert_eq!(gap.nodes[1].stop, Some(Stop::OneClass));
    assert_eq!(gap.nodes[3].stop, Some(Stop::NoRows));

    let stump = with(&weather(), |o| o.max_depth = Some(1));
    assert_eq!(
        outline(&stump, 0),
        "outlook[sunny: no, overcast: yes, rain: yes]"
    );
    assert_eq!(stump.nodes[1].stop, Some(Stop::MaxDepth));
}

#[test]
fn an_unseen_value_gets_the_majority() {
    let model = plain("colour,c|red,Y|blue,N|blue,N");
    let green = model.classify(&[("colour", "green")]).unwrap();
    assert_eq!(green.label, "N");
    assert!(green.note.unwrap().contains("green was not seen"));
    assert_eq!(
        model.classify(&[("Colour", " RED")]).unwrap().path,
        ["colour = red"]
    );
    assert_eq!(model.classify(&[]).unwrap().path, ["colour is missing"]);
}

#[test]
fn a_column_of_row_names_is_left_out_until_asked_for() {
    for text in [
        weather_by_day(|day| format!("D{day}")),
        weather_by_day(|day| day.to_string()),
        weather_by_day(|day| (day * 5 % 14 + 1).to_string()),
    ] {
        let model = plain(&text);
        assert_eq!(outline(&model, 0), WEATHER_TREE);
        assert_eq!(
            model.notes,
            ["“day” only names the rows, so it is left out."]
        );
        let back = with(&text, |o| o.kinds = vec![("day".into(), Kind::Categorical)]);
        assert_eq!(back.steps[0].best, ["day"]);
    }
}

#[test]
fn spellings_of_one_value_are_merged() {
    let text = "a,c|p,No|q,No |r,no";
    assert_eq!(plain(text).classes, ["No"]);
    assert!(plain(text).notes[0].contains("“No” and “No␣”"));
    assert_eq!(with(text, |o| o.match_case = true).classes, ["No", "no"]);
}

#[test]
fn gain_ratio_matches_quinlan() {
    let model = with(&weather(), |o| o.criterion = Criterion::GainRatio);
    for (gain, ratio) in model.nodes[0]
        .gains
        .iter()
        .zip([0.156, 0.019, 0.152, 0.049])
    {
        near(gain.ratio, ratio, 5e-4);
    }
    let text = "many,two,c|p,x,Y|p,x,Y|q,x,Y|r,y,N|s,y,N|s,y,N";
    assert_eq!(plain(text).steps[0].best, ["many", "two"]);
    assert_eq!(
        with(text, |o| o.criterion = Criterion::GainRatio).steps[0].best,
        ["two"]
    );
}

#[test]
fn thresholds_lie_midway_and_a_number_can_be_asked_twice() {
    // Mitchell, Machine Learning, section 3.7.2: the candidates are 54 and 85, and 54 wins.
    let model = plain("t,c|72,Y|40,N|90,N|60,Y|48,N|80,Y");
    assert_eq!(outline(&model, 0), "t[≤ 54: N, > 54: t[≤ 85: Y, > 85: N]]");
    assert_eq!(
        model.classify(&[("t", "54,5")]).unwrap().path,
        ["t > 54", "t ≤ 85"]
    );
    assert!(
        model
            .classify(&[("t", "warm")])
            .unwrap_err()
            .0
            .contains("“warm”")
    );
    for (low, high, cut) in [
        ("0.1", "0.2", "0.15"),
        ("-1000.1", "1000.2", "0.05"),
        ("-3e-3", "-1e-3", "-0.002"),
        ("1e30", "2e30", "15e29"),
    ] {
        let model = plain(&format!("x,c|{low},a|{high},b"));
        assert_eq!(outline(&model, 0), format!("x[≤ {cut}: a, > {cut}: b]"));
    }
}

#[test]
fn bins_have_equal_width_and_are_asked_once() {
    let model = with("x,c|0,a|12,b|13,a|14,b|30,c", |o| o.bins = Some(3));
    assert_eq!(outline(&model, 0), "x[≤ 10: a, (10, 20]: b, > 20: c]");
    assert_eq!(
        model.classify(&[("x", "20")]).unwrap().path,
        ["x in (10, 20]"]
    );
}

#[test]
fn missing_values() {
    let common = |text| with(text, |o| o.missing = Missing::MostCommon);
    let words = "a,c|p,Y|q,N|q,N|?,M|,M|q,N";
    assert_eq!(outline(&plain(words), 0), "a[p: Y, q: N, ?: M]");
    assert_eq!(outline(&common(words), 0), "a[p: Y, q: N]");
    assert_eq!(common(words).classify(&[]).unwrap().path, ["a = q"]);
    let numbers = "x,c|20,Y|30,N|30,N|NA,M";
    assert_eq!(outline(&plain(numbers), 0), "x[≤ 25: Y, > 25: N, ?: M]");
    assert_eq!(outline(&common(numbers), 0), "x[≤ 25: Y, > 25: N]");
    assert_eq!(
        outline(&plain("x,c|20,Y|?,N"), 0),
        "x[≤ 20: Y, > 20: Y, ?: N]"
    );
    assert_eq!(
        plain("a,c|p,Y|p,?").notes,
        ["1 row has no “c”, so it is left out."]
    );
}

#[test]
fn bad_options_name_the_cause() {
    let error = |set: &dyn Fn(&mut Options)| {
        let mut options = Options::default();
        set(&mut options);
        id3(&table("a,c|1,Y|x,N"), &options).unwrap_err().0
    };
    assert!(error(&|o| o.target = Some("d".into())).contains("no column named “d”"));
    assert!(error(&|o| o.kinds = vec![("a".into(), Kind::Numeric)]).contains("“x” in row 2"));
    assert!(error(&|o| o.bins = Some(0)).contains("bins"));
    assert!(error(&|o| o.hold_out = f64::NAN).contains("held-out"));
}

#[test]
fn a_tree_grown_by_hand_is_scored() {
    let data = Dataset::new(&table(&weather()), &Options::default()).unwrap();
    let model = grow_by_hand(&data, &[(0, "humidity".into())]).unwrap();
    assert_eq!(outline(&model, 0), "humidity[high: no, normal: yes]");
    let result = score(&data, &model, &data.training);
    assert_eq!((result.right, result.total), (10, 14));
    assert_eq!(
        result.confusion,
        [(0, 0, 4), (0, 1, 1), (1, 0, 3), (1, 1, 6)]
    );
    for second in [(0, "wind"), (1, "humidity"), (9, "wind")] {
        assert!(
            grow_by_hand(
                &data,
                &[(0, "humidity".into()), (second.0, second.1.into())]
            )
            .is_err()
        );
    }
}

#[test]
fn a_seed_always_holds_out_the_same_rows() {
    let held_out = |seed| {
        let options = Options {
            hold_out: 0.3,
            seed,
            ..Options::default()
        };
        Dataset::new(&table(&weather()), &options).unwrap().held_out
    };
    assert_eq!(held_out(1), [0, 3, 4, 13]);
    assert_ne!(held_out(1), held_out(2));
}

#[test]
fn a_tree_that_outgrows_the_limit_is_refused() {
    let rows: Vec<_> = (0..3000).map(|n| [n.to_string(), n.to_string()]).collect();
    let options = Options {
        kinds: vec![("a".into(), Kind::Categorical)],
        ..Options::default()
    };
    let error = id3(&Table::new(&["a", "c"], &rows).unwrap(), &options).unwrap_err();
    assert!(error.0.contains("too large") && error.0.contains("“c”"));
}

/// Two categorical columns, a numeric one, and the class.
fn random_rows() -> impl Strategy<Value = Vec<[u8; 4]>> {
    prop::collection::vec([0..3u8, 0..2u8, 20..32u8, 0..3u8], 1..30)
}

fn dataset(rows: &[[u8; 4]], hold_out: f64) -> (Table, Dataset) {
    let rows: Vec<_> = rows.iter().map(|row| row.map(|n| n.to_string())).collect();
    let table = Table::new(&["a", "b", "x", "c"], &rows).unwrap();
    let kinds = vec![("a".into(), Kind::Categorical)];
    let data = Dataset::new(
        &table,
        &Options {
            hold_out,
            kinds,
            ..Options::default()
        },
    )
    .unwrap();
    (table, data)
}

/// The mutual information of answer and class, straight from its definition.
fn mutual_information(rows: &[[u8; 4]], answer: impl Fn(&[u8; 4]) -> u8) -> f64 {
    let share = |test: &dyn Fn(&[u8; 4]) -> bool| {
        rows.iter().filter(|row| test(row)).count() as f64 / rows.len() as f64
    };
    let surprise = |row: &[u8; 4]| {
        let both = share(&|r| answer(r) == answer(row) && r[3] == row[3]);
        (both / share(&|r| answer(r) == answer(row)) / share(&|r| r[3] == row[3])).log2()
    };
    rows.iter().map(surprise).sum::<f64>() / rows.len() as f64
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_gain_and_winner_matches_brute_force(rows in random_rows()) {
        let (_, data) = dataset(&rows, 0.0);
        let model = grow(&data).unwrap();
        for step in model.steps.iter().filter(|step| step.stop.is_none()) {
            let here: Vec<_> = model.rows_of(step.node).iter().map(|&r| rows[r as usize]).collect();
            let truth = |name: &str| match name {
                "a" => mutual_information(&here, |row| row[0]),
                "b" => mutual_information(&here, |row| row[1]),
                _ => (20..32).map(|t| mutual_information(&here, |row| u8::from(row[2] > t))).fold(0.0, f64::max),
            };
            let gains = &model.nodes[step.node].gains;
            let most = gains.iter().map(|g| truth(&g.attribute)).fold(0.0, f64::max);
            let names = gains.iter().map(|gain| gain.attribute.clone());
            let best: Vec<_> = names.filter(|name| truth(name) > most - 1e-9).collect();
            prop_assert_eq!(&step.best, &best);
            prop_assert_eq!(step.attribute.as_ref(), best.first());
            for (gain, partition) in gains.iter().zip(partitions(&data, &model, step.node)) {
                near(gain.gain, truth(&gain.attribute), 1e-9);
                let bits = partition.parts.iter().map(|part| f64::from(part.size) * part.entropy);
                near(partition.remainder, bits.sum::<f64>() / here.len() as f64, 1e-9);
            }
        }
    }

    #[test]
    fn only_contradictions_are_misclassified(rows in random_rows()) {
        let (_, data) = dataset(&rows, 0.0);
        let mut votes = std::collections::HashMap::<_, [usize; 3]>::new();
        for row in &rows {
            votes.entry(&row[..3]).or_default()[usize::from(row[3])] += 1;
        }
        let attainable: usize = votes.values().map(|v| v.iter().max().unwrap()).sum();
        prop_assert_eq!(score(&data, &grow(&data).unwrap(), &data.training).right, attainable);
    }

    #[test]
    fn the_order_of_rows_moves_no_threshold(mut rows in random_rows()) {
        let conditions = |rows: &[[u8; 4]]| {
            let model = grow(&dataset(rows, 0.0).1).unwrap();
            let path = |x: u8| model.classify(&[("a", "0"), ("b", "1"), ("x", &x.to_string())]).unwrap().path;
            (20..32).map(path).collect::<Vec<_>>()
        };
        let before = conditions(&rows);
        rows.sort_unstable();
        prop_assert_eq!(before, conditions(&rows));
    }

    #[test]
    fn the_held_out_score_agrees_with_classify(rows in random_rows()) {
        let (table, data) = dataset(&rows, 0.4);
        let model = grow(&data).unwrap();
        let is_right = |&&row: &&u32| {
            let cells = table.row(row as usize);
            let named: Vec<_> = ["a", "b", "x"].into_iter().zip(cells.clone()).collect();
            model.classify(&named).unwrap().label == cells[3]
        };
        prop_assert_eq!(model.nodes[0].size + data.held_out.len(), rows.len());
        let right = data.held_out.iter().filter(is_right).count();
        prop_assert_eq!(score(&data, &model, &data.held_out).right, right);
    }
}
