use js_sys::Array;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{self, array_to_js, field, from_js, pairs_to_js, to_js};
use crate::Result;
use crate::code::Tree;
use crate::quiz::{self, Answer, Grade, Question, Recipe, Solution, Statement};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type QuestionKind =
  | "merge" | "code-table" | "average-length" | "total-bits" | "shannon-fano"
  | "encode" | "decode" | "which-codes" | "kraft"
  | "self-information" | "entropy" | "gain" | "split" | "classify";
/** A string in compact form, or a code table. */
export type Answer = string | Record<string, string>;
"#;

/// `api/quiz.ts` has put the options into one shape.
#[wasm_bindgen(js_name = makeQuestion)]
pub fn make_question(options: &JsValue) -> Result<Ts<Question>> {
    convert::warn_of_unknown(
        options,
        "kind, seed, difficulty, strict, source, codes, table, target, about",
    );
    let text = |name| field(options, name).and_then(|value| value.as_string());
    let mut recipe = Recipe {
        kind: text("kind").unwrap_or_default(),
        seed: text("seed").unwrap_or_default(),
        strict: field(options, "strict").is_some_and(|strict| strict.is_truthy()),
        target: text("target"),
        about: text("about"),
        ..Recipe::default()
    };
    if let Some(difficulty) = field(options, "difficulty") {
        recipe.difficulty = from_js(difficulty, "the difficulty")?;
    }
    if let Some(source) = field(options, "source") {
        recipe.source = Some(convert::source(source.unchecked_ref())?);
    }
    if let Some(codes) = field(options, "codes") {
        recipe.codes = from_js(codes, "the codes")?;
    }
    if let Some(table) = field(options, "table") {
        recipe.table = from_js(table, "the table")?;
    }
    to_js(&quiz::make_question(&recipe)?)
}

#[wasm_bindgen(js_name = questionKinds, unchecked_return_type = "KindInfo[]")]
pub fn question_kinds() -> Result<Array> {
    array_to_js(&quiz::kinds())
}

#[wasm_bindgen(js_name = describeQuestion)]
pub fn describe_question(question: Ts<Question>) -> Result<Ts<Statement>> {
    to_js(&quiz::describe(&read(question)?)?)
}

#[wasm_bindgen(js_name = explainQuestion)]
pub fn explain_question(question: Ts<Question>) -> Result<Ts<Solution>> {
    to_js(&quiz::explain(&read(question)?)?)
}

/// A code table leaves as pairs, because a symbol may be called `__proto__`.
#[wasm_bindgen(unchecked_return_type = "string | [string, string][]")]
pub fn solve(question: Ts<Question>) -> Result<JsValue> {
    Ok(match quiz::solve(&read(question)?)? {
        Answer::Text(text) => text.into(),
        Answer::Words(words) => pairs_to_js(&words).into(),
    })
}

#[wasm_bindgen]
pub fn grade(question: Ts<Question>, answer: &JsValue) -> Result<Ts<Grade>> {
    let question = read(question)?;
    to_js(&match read_answer(answer) {
        Ok(answer) => quiz::grade(&question, &answer)?,
        // A damaged question is the graver fault, so it is looked for first.
        Err(cause) => quiz::describe(&question).map(|_| Grade::unreadable(cause.0))?,
    })
}

#[wasm_bindgen(js_name = compactAnswer)]
pub fn compact_answer(question: Ts<Question>, answer: &JsValue) -> Result<String> {
    read_answer(answer)?.compact(&read(question)?)
}

#[wasm_bindgen(js_name = mergeForest)]
pub fn merge_forest(
    question: Ts<Question>,
    #[wasm_bindgen(unchecked_param_type = "string")] merges: &JsValue,
) -> Result<Ts<Tree>> {
    let merges: String = from_js(merges, "the merges")?;
    to_js(&quiz::merge_forest(&read(question)?, &merges)?)
}

fn read(question: Ts<Question>) -> Result<Question> {
    from_js(question, "the question")
}

fn read_answer(answer: &JsValue) -> Result<Answer> {
    if let Some(text) = answer.as_string() {
        return Ok(Answer::Text(text));
    }
    Ok(Answer::Words(convert::pairs(answer, "the code table")?))
}
