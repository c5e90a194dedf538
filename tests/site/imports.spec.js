import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "@playwright/test";

const MAY_IMPORT = {
  site: ["elements", "draw", "lms", "api"],
  elements: ["draw", "lms", "api"],
  draw: ["api"],
  lms: ["api"],
  api: [],
};

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

test("the front end's imports point one way", () => {
  const wrong = [];
  for (const [layer, below] of Object.entries(MAY_IMPORT)) {
    for (const file of filesIn(`www/src/${layer}`, ".ts")) {
      for (const [, path] of readFileSync(file, "utf8").matchAll(
        /(?:from |import[ (])"(\.[^"]+)"/g,
      )) {
        const [target] = relative("www/src", join(dirname(file), path)).split("/");
        if (target !== layer && !below.includes(target)) wrong.push(`${file} imports ${path}`);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test("only the crate's wasm folder knows JavaScript", () => {
  const core = filesIn("crate/src", ".rs").filter((file) => !file.startsWith("crate/src/wasm/"));
  const knows = (file) =>
    /wasm_bindgen|js_sys|web_sys|crate::wasm/.test(readFileSync(file, "utf8"));
  expect(core.filter(knows)).toEqual([]);
});
