//! Tables cross the border by columns, each distinct value once: a string costs far more than a number.

use js_sys::{Array, Reflect, Uint32Array};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{field, from_js, to_js};
use super::input::{JsText, bytes};
use crate::error::bail;
use crate::id3::{Column, Note, Table};
use crate::input::{self, TableFormat};
use crate::{Error, Result};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface PackedColumn { name: string; values: string[]; cells: Uint32Array; nominal: boolean }
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "PackedColumn[]")]
    pub type JsColumns;
    #[wasm_bindgen(typescript_type = "TableFormat")]
    pub type JsFormat;
}

#[derive(Serialize, Tsify)]
struct TableGuesses {
    format: TableFormat,
    #[tsify(type = "TableNote[]")]
    guesses: Vec<Note>,
}

#[wasm_bindgen(js_name = readColumns, unchecked_return_type = "[PackedColumn[], TableGuesses]")]
pub fn read_columns(input: &JsText, format: &JsFormat) -> Result<Array> {
    let format = TableFormat {
        encoding: field(format, "encoding")
            .map(|name| from_js(name, "the encoding"))
            .transpose()?,
        delimiter: text(format, "delimiter")?.and_then(|text| text.chars().next()),
        skip_lines: count(format, "skipLines")?,
        header: flag(format, "header"),
        decimal_comma: flag(format, "decimalComma"),
        match_case: flag(format, "matchCase"),
    };
    let read = match input.as_string() {
        Some(text) => input::read_table_text(&text, &format)?,
        None => input::read_table(&bytes(input)?, &format)?,
    };
    let guesses = to_js(&TableGuesses {
        format: read.format,
        guesses: read.notes,
    })?;
    let columns: Array = read.table.columns.iter().map(pack).collect();
    Ok(Array::of2(&columns, &guesses.into()))
}

fn pack(column: &Column) -> JsValue {
    let packed = js_sys::Object::new().into();
    let values: Array = column.values.iter().map(JsValue::from).collect();
    set(&packed, "name", &(&column.name).into());
    set(&packed, "values", &values);
    set(
        &packed,
        "cells",
        &Uint32Array::from(column.cells.as_slice()),
    );
    set(&packed, "nominal", &column.nominal.into());
    packed
}

/// The columns come from `pack` in table.ts, which makes them consistent.
pub fn unpack(columns: &JsColumns) -> Result<Table> {
    let column = |packed: JsValue| {
        let cells = field(&packed, "cells").unwrap_or_default();
        Ok(Column {
            name: text(&packed, "name")?.unwrap_or_default(),
            values: list(&packed, "values")
                .filter_map(|v| v.as_string())
                .collect(),
            cells: cells.unchecked_into::<Uint32Array>().to_vec(),
            nominal: flag(&packed, "nominal") == Some(true),
        })
    };
    let columns = columns.unchecked_ref::<Array>().iter().map(column);
    Table::from_columns(columns.collect::<Result<_>>()?)
}

pub fn set(object: &JsValue, name: &str, value: &JsValue) {
    // This cannot fail on an object that was just made.
    let _ = Reflect::set(object, &name.into(), value);
}

/// The entries of a property, or none if it is not an array.
pub fn list(object: &JsValue, name: &str) -> impl Iterator<Item = JsValue> + use<> {
    let array = field(object, name).and_then(|value| value.dyn_into::<Array>().ok());
    array.unwrap_or_default().into_iter()
}

pub fn flag(object: &JsValue, name: &str) -> Option<bool> {
    field(object, name).map(|value| value.is_truthy())
}

pub fn text(object: &JsValue, name: &str) -> Result<Option<String>> {
    let read = |value: JsValue| {
        value
            .as_string()
            .ok_or_else(|| Error(format!("{name} must be a string.")))
    };
    field(object, name).map(read).transpose()
}

pub fn count(object: &JsValue, name: &str) -> Result<Option<usize>> {
    match field(object, name).map(|value| value.as_f64()) {
        None => Ok(None),
        Some(Some(number)) if number >= 0.0 && number == number.floor() => {
            Ok(Some(number as usize))
        }
        _ => bail!("{name} must be a whole number, 0 or more."),
    }
}
