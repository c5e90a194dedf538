// The main journeys in a stock Firefox, over WebDriver BiDi. Playwright drives only its own build.

import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { assignment, linkOf, loadApi, rightAnswers } from "../homework/support.js";
import { test as base, coursePage, expect, OPEN_TO_ALL } from "../support/hosts.js";
import { findOverlaps } from "../support/picture.js";
import { PAGES } from "../support/site.js";

const test = base.extend({
  firefox: async ({ errors }, use, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true });
    const browser = await launch({
      browser: "firefox",
      executablePath:
        process.env.FIREFOX ??
        String(execSync("command -v firefox-esr || command -v firefox")).trim(),
      defaultViewport: { width: 1366, height: 768 },
      timeout: 90_000,
      extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": outputDir },
    });
    const page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(page);
    await browser.close();
    expect(errors).toEqual([]);
  },
});

test.describe.configure({ timeout: 240_000 });

const find = (page, selector) => page.waitForSelector(`pierce/${selector}`, { visible: true });
const texts = (page, selector) =>
  page.$$eval(`pierce/${selector}`, (all) => all.map((each) => each.textContent.trim()));
const shown = (page, selector) => expect.poll(async () => (await texts(page, selector)).join(" "));

async function press(page, name) {
  const button = await page.waitForFunction(
    (name) => {
      const root = document.querySelector("main > :last-child")?.shadowRoot;
      return [...(root?.querySelectorAll("button") ?? [])].find((each) =>
        new RegExp(name).test(each.ariaLabel ?? each.textContent.trim()),
      );
    },
    {},
    name,
  );
  await button.click();
}

async function type(page, selector, text) {
  const field = await find(page, selector);
  await field.evaluate((each) => each.select());
  await field.type(text);
}

async function upload(page, selector, file) {
  await expect.poll(() => texts(page, selector)).not.toEqual([]);
  await (await page.$(`pierce/${selector}`)).uploadFile(file);
}

test("Firefox: a student types, plays, opens a book and looks at every page", async ({
  firefox,
  site,
}, { outputDir }) => {
  await firefox.goto(site);
  await type(firefox, "textarea[part=input]", "aaaabbc");
  await shown(firefox, ".word").toBe("1 01 00");
  await press(firefox, "^Play$");
  await shown(firefox, ".sentence").toContain("merge into 3");
  await shown(firefox, "button.play").toBe("Play");
  await firefox.screenshot({ path: join(outputDir, "huffman.png") });
  expect(await (await find(firefox, "[role=tree]")).evaluate(findOverlaps)).toEqual([]);
  await firefox.reload();
  await shown(firefox, ".word").toBe("1 01 00");

  const book = join(outputDir, "book.txt");
  writeFileSync(book, "abracadabra".repeat(100_000));
  await upload(firefox, "input[type=file]", book);
  await shown(firefox, ".sizes").toContain("2,300,000 bits");

  const facts = {
    entropy: "2.585",
    compare: "2.31",
    code: "15/16",
    id3: "0.940",
    quiz: "Check",
    teach: "Hand out",
  };
  for (const { id } of PAGES.filter(({ id }) => id in facts)) {
    await firefox.goto("about:blank");
    await firefox.goto(`${site}#page=${id}`);
    await shown(firefox, ".frame").toContain(facts[id]);
    await firefox.screenshot({ path: join(outputDir, `${id}.png`) });
  }
});

test("Firefox: homework is done, handed in and marked", async ({ firefox, site }, {
  outputDir,
}) => {
  await loadApi();
  const set = assignment();
  await firefox.goto(site + linkOf(set));
  await type(firefox, "input:not([type=file])", "s7");
  await press(firefox, "^Start$");
  for (const [place, answer] of rightAnswers(set, "s7").entries()) {
    await press(firefox, `^Question ${place + 1}:`);
    await type(firefox, "[part~=question] input", `${answer}\n`);
    await shown(firefox, "[part~=feedback]").toContain("Right");
  }
  await press(firefox, "^Finish$");
  await press(firefox, "^Finish and see");
  await shown(firefox, "[part~=score]").toBe("3 of 3");
  await press(firefox, "^Download hand-in$");
  await expect.poll(() => readdirSync(outputDir)).toEqual(["Week-3-s7-hand-in.json"]);

  writeFileSync(join(outputDir, "set.json"), JSON.stringify(set));
  await firefox.goto("about:blank");
  await firefox.goto(`${site}#page=teach`);
  const give = (selector, name) => upload(firefox, selector, join(outputDir, name));
  await give("input[type=file]", "set.json");
  await shown(firefox, ".frame").toContain("replaced your draft");
  await press(firefox, "^Mark$");
  await give("input[type=file][multiple]", "Week-3-s7-hand-in.json");
  await shown(firefox, "tbody tr").toMatch(/^s7\s+3\s/);
});

test("Firefox: a tag works from another origin, and the one file from disk", async ({
  firefox,
  host,
}) => {
  const [ours, course] = [await host(OPEN_TO_ALL), await host()];
  const body = `<script type="module" src="${ours.copy}bitgrove.js"></script>
    <bitgrove-huffman weights="A=2 B=2 C=4"></bitgrove-huffman>`;
  await firefox.goto(course.put("/week1.html", coursePage(body)));
  await shown(firefox, ".word").toBe("10 11 0");
  await firefox.goto(`${pathToFileURL(resolve("dist/bitgrove-offline.html"))}#text=aaaabbc`);
  await shown(firefox, ".word").toBe("1 01 00");
});
