// What the entropy, compare and code pages have in common.

import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { open, panel, press } from "../support/essay.js";
import { expect, test } from "../support/fixtures.js";

const ODD_SOURCES = ["", "a", 'say "hi" <b>x</b> | שלום 👩‍👩‍👧\n'];
const LARGE = String.fromCodePoint(...Array.from({ length: 300 }, (_, at) => 0x4e00 + at));

for (const name of ["entropy", "compare", "code"]) {
  test(`${name} has no axe violation, in light at full width or dark at 360 px`, async ({
    page,
  }) => {
    await open(page, name, name === "compare" ? { variant: "limited" } : {});
    await expect(page.getByRole("tree").first()).toBeVisible();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 740 });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });

  test(`${name} takes empty, odd and large sources, with no sideways scroll`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    const states = [
      {},
      ...[...ODD_SOURCES, LARGE].map((text) => ({ text })),
      { weights: `${"long".repeat(20)}=1 b=1e-200 c=1e-100` },
    ];
    for (const state of states) {
      await page.goto("about:blank");
      await open(page, name, state);
      await expect(page.locator(".beside")).toBeVisible();
      await expect(page.locator(".frame")).not.toContainText(/NaN|undefined|Infinity/);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width, JSON.stringify(state)).toBe(360);
    }
  });

  test(`${name} names a bad weight, and shows nothing that rests on it`, async ({ page }) => {
    await open(page, name);
    await page.getByRole("textbox", { name: "Weights" }).fill("a=5 a=2 b=1");
    await expect(page.getByRole("alert")).toContainText("“a”");
    await expect(page.locator(".sections").getByRole("tree")).toHaveCount(0);
    await expect(page.getByText("Average length", { exact: true })).toHaveCount(0);
  });
}

for (const [name, label, file, row] of [
  ["compare", "Shannon tree", "shannon", "B,0.17,010,3"],
  ["compare", "Shannon-Fano steps", "shannon-fano", "B,0.17,01,2"],
  ["compare", "Tree to rearrange", "rearranged", "B,0.17,110,3"],
  ["compare", "Variant steps", "canonical", "B,0.17,100,3"],
  ["code", "Kraft steps", "kraft", "B,2,10,1/4,3/4"],
  ["code", "Code from lengths", "canonical", "B,3,011,1/8,1/2"],
  ["entropy", "Questions", "questions", "rain,0.06,011,3"],
]) {
  test(`“${label}” exports its own tree and table`, async ({ page }) => {
    await open(page, name);
    const stage = page.getByRole("group", { name: label, exact: true });
    const saved = async (kind) => {
      const [download] = await Promise.all([page.waitForEvent("download"), press(stage, kind)]);
      expect(download.suggestedFilename()).toBe(`${file}.${kind.toLowerCase()}`);
      return readFileSync(await download.path(), "utf8");
    };
    await stage.getByText("Export", { exact: true }).click();
    expect((await saved("CSV")).split("\r\n")).toContain(row);
    expect(await saved("SVG")).toContain(`>${row.split(",")[0]}</text>`);
  });
}

test("on a small projector the working stands beside the tree", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, "compare");
  const fano = panel(page, "fano");
  const [tree, board] = [fano.getByRole("tree"), fano.getByRole("group", { name: "working" })];
  const isBeside = async () => (await board.boundingBox()).x > (await tree.boundingBox()).x + 300;
  expect(await isBeside()).toBe(false);
  await press(fano, "Present");
  await expect.poll(isBeside).toBe(true);
});

test("an embed may show one panel, locked", async ({ page }) => {
  await open(page, "code", { panels: "channel", locked: "true" });
  await expect(page.locator("[data-panel]")).toHaveCount(1);
  await expect(panel(page, "channel").getByRole("textbox")).not.toBeEditable();
});

for (const { link, shows } of JSON.parse(
  readFileSync("tests/frozen/theory-links-v1.json", "utf8"),
)) {
  test(`the version 1 link ${link} opens whole`, async ({ page }) => {
    await page.goto(link);
    for (const text of shows) await expect(page.locator(".frame")).toContainText(text);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}
