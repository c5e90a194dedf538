// Runs the docs' code samples. In a script, a line `expression; // → value` is an assertion.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as api from "../../dist/api.js";
import { coursePage, expect, test } from "../support/hosts.js";

const DOCS = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (file) => readFileSync(file, "utf8");

function samples(language) {
  const fence = new RegExp(`^\`\`\`(?:${language})\\n(.*?)^\`\`\``, "gms");
  return DOCS.flatMap((file) =>
    [...read(file).matchAll(fence)].map(([, code], at) => ({
      name: `${file}, sample ${at + 1}`,
      code,
    })),
  );
}

const [scripts, pageScripts] = [true, false].map((isModule) =>
  samples("js|ts").filter(({ code }) => code.includes("bitgrove/api") === isModule),
);

for (const { name, code } of scripts) {
  test(`the script in ${name} gives what it says`, () => {
    const checked = code.replace(/^(.+); \/\/ → (.+)$/gm, "assert.deepEqual($1, $2);");
    expect(checked).toContain("assert.deepEqual");
    const input = `import assert from "node:assert/strict";\n${checked}`;
    execFileSync(process.execPath, ["--input-type=module"], { input });
  });
}

for (const { name, code } of samples("html")) {
  test(`the HTML in ${name} works in a course page`, async ({ page, host }) => {
    const course = await host();
    const body = `<script type="module" src="${course.copy}bitgrove.js"></script>
      ${pageScripts.map((script) => `<script>${script.code}</script>`).join("")}
      ${code.replaceAll("https://example.edu/bitgrove/", course.copy)}`;
    await page.goto(course.put("/week1.html", coursePage(body)));
    await expect(page.locator(".frame")).toHaveCount(code.match(/<bitgrove-/g).length);
    await expect(page.locator(".loading, .problem")).toHaveCount(0);
    for (const frame of await page.locator("iframe").all()) {
      await expect(frame.contentFrame().getByRole("tree")).toBeVisible();
      await expect(frame).not.toHaveAttribute("height", code.match(/height="(\d+)"/)[1]);
    }
  });
}

test("the API page names every function", () => {
  const page = read("docs/api.md");
  expect(Object.keys(api).filter((name) => !page.includes(`${name}(`))).toEqual([]);
});

test("the questions page has a row for every kind, and the README counts them", async () => {
  await api.init();
  const kinds = api.questionKinds().map(({ kind }) => kind);
  const rows = read("docs/questions.md")
    .match(/## Kinds[^#]*/)[0]
    .match(/^\|[^|]*/gm)
    .join();
  expect(kinds.filter((kind) => !rows.includes(`\`${kind}\``))).toEqual([]);
  expect(read("README.md")).toContain(`${kinds.length} kinds`);
});

test("every link between the docs leads somewhere", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = [];
  for (const file of DOCS) {
    for (const [, path, anchor] of read(file).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(file), path) : file;
      const headings = existsSync(target) && [...read(target).matchAll(/^#+ (.*)/gm)];
      if (!headings || (anchor && !headings.some(([, each]) => anchorOf(each) === anchor))) {
        broken.push(`${file}: ${path}#${anchor}`);
      }
    }
  }
  expect(broken).toEqual([]);
});
