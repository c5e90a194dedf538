import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { coursePage, expect, OPEN_TO_ALL, STRICT_POLICY, test } from "../support/hosts.js";
import { atRest, nodes, overlaps } from "../support/picture.js";

const WEATHER_TREE = ["outlook", "humidity", "no", "yes", "yes", "wind", "yes", "no"];

const visit = (page, rest = "") => page.goto(`/#page=id3${rest}`);
const withTable = (page, table) => visit(page, `&table=${encodeURIComponent(table)}`);
const button = (page, name) => page.getByRole("button", { name, exact: true });
const sentence = (page) => page.locator('[part="sentence"]');
const working = (page) => page.locator('[part="working"]');
const rows = (page) => page.getByRole("grid").locator("tbody tr");
const cell = (page, row, column) => rows(page).nth(row).locator("td").nth(column);
const litRows = (page) => page.locator('tr[aria-selected="true"] th');
const expectTree = (page, labels) => expect(nodes(page).locator(".label")).toHaveText(labels);
const openFile = (page, name, buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });

test("table, tree, working and player are all in view", async ({ page }) => {
  await visit(page);
  await expectTree(page, WEATHER_TREE);
  for (const part of [rows(page).last(), nodes(page).last(), working(page), button(page, "Play")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await expect(page.getByRole("listitem").filter({ hasText: "overcast" })).toHaveText(
    /If outlook = overcast\s+then yes\s+4 of 4 rows/,
  );
});

test("a step lights the rows, works out the gains, and sends the rows down", async ({ page }) => {
  await visit(page, "&step=1");
  await expectTree(page, ["outlook", "?", "yes", "?"]);
  const dots = page.getByRole("tree").evaluate(
    (svg) =>
      new Promise((seen) => {
        const look = () => svg.querySelector(".flow") && seen(svg.querySelectorAll(".flow").length);
        new MutationObserver(look).observe(svg, { childList: true, subtree: true });
      }),
  );
  await button(page, "Next step").click();
  await expect(litRows(page)).toHaveText(["1", "2", "8", "9", "11"]);
  await expect(working(page)).toContainText("Entropy = − 3/5 log₂ 3/5 − 2/5 log₂ 2/5 = 0.971 bits");
  await expect(button(page, "humidity: gain 0.971, chosen")).toBeVisible();
  await expect(button(page, "temperature: gain 0.571")).toBeVisible();
  expect(await dots).toBe(5);
  await expect(page.locator(".flow")).toHaveCount(0);
  await expect(sentence(page)).toContainText(
    "Where outlook = sunny, the 5 rows have entropy 0.971",
  );
  await expect(page).toHaveURL(/step=2/);
});

test("every example grows without overlap, and the textbook ones are the textbook's", async ({
  page,
}) => {
  const textbook = JSON.parse(readFileSync("crate/tests/data/worked-examples.json", "utf8")).id3;
  await visit(page);
  const menu = page.getByRole("combobox", { name: "Examples" });
  for (let index = 1; index <= 5; index++) {
    await menu.selectOption({ index });
    await expect(sentence(page)).toContainText("The tree has");
    await atRest(page);
    expect(await overlaps(page)).toEqual([]);
  }
  await button(page, "Text").click();
  for (const { name, csv } of textbook) {
    await menu.selectOption(name);
    await expect(page.getByLabel("Table as text")).toHaveValue(csv);
  }
});

test("ties, zero gain and the reason for a leaf are pointed out", async ({ page }) => {
  await visit(page, `&step=1&table=${encodeURIComponent("a,b,class\np,p,Y\np,p,N")}`);
  await expect(sentence(page)).toContainText(/a and b tie .* Zero gain is no reason to stop/);
  await button(page, "Go to end").click();
  await nodes(page).last().click();
  await expect(sentence(page)).toContainText(/No attribute is left.*It ties with N/);
});

test("the reader chooses the splits and compares", async ({ page }) => {
  await visit(page);
  await button(page, "Choose the splits").click();
  await page.getByRole("button", { name: "Split on humidity" }).click();
  await expect(sentence(page)).toContainText("ID3 would take outlook (0.247 bits)");
  await expect(page.locator(".comparison td")).toHaveText(["2", "1", "71.4%", "5", "2", "100%"]);
  await nodes(page).last().click();
  await page.getByRole("button", { name: "Split on wind" }).press("Enter");
  await expectTree(page, ["humidity", "?", "wind", "yes", "?"]);
  await expect(page.getByRole("button", { name: "Split on" }).first()).toBeFocused();
  await button(page, "Undo my split").click();
  await expectTree(page, ["humidity", "?", "?"]);
});

test("a new row lights its path, and an unseen value is explained", async ({ page }) => {
  await visit(page, "&mode=classify");
  await button(page, "rain").click();
  await expect(page.locator(".node.lit .label")).toHaveText(["outlook", "wind", "yes"]);
  const outlook = page.getByRole("textbox", { name: "outlook" });
  await outlook.clear();
  await outlook.pressSequentially("fog, 5% = thick");
  await expect(sentence(page)).toContainText("fog, 5% = thick was not seen");
  await expect(page.locator(".node.lit .label")).toHaveText(["outlook"]);
});

test("held-out rows are marked and scored", async ({ page }) => {
  await visit(page);
  await page.getByLabel("Hold out").selectOption("30");
  await expect(page.locator("tr.held-out th")).toHaveText(["1", "4", "5", "14"]);
  const matrix = page.getByRole("table", { name: "held-out rows" });
  await expect(matrix).toBeVisible();
  const counts = await matrix.locator("td").allTextContents();
  expect([+counts[0] + +counts[1], +counts[2] + +counts[3]]).toEqual([2, 2]);
});

test("cells are edited by pointer and keyboard, and the link keeps them", async ({ page }) => {
  await withTable(page, "colour,class\nred,Y\nblue,N");
  await cell(page, 1, 1).click();
  await page.keyboard.type('-1, "M"\n');
  await expectTree(page, ["colour", "Y", '-1, "M"']);
  for (const key of ["ArrowUp", "ArrowUp", "ArrowLeft"]) await page.keyboard.press(key);
  await page.keyboard.type("hue\n");
  await button(page, "Add row").click();
  await page.keyboard.type("green");
  await page.keyboard.press("Tab");
  await page.keyboard.type("Y\n");
  await page.keyboard.type("oops");
  await page.keyboard.press("Escape");
  await expectTree(page, ["hue", "Y", '-1, "M"', "Y"]);
  await button(page, "Delete row 3").click();
  await expectTree(page, ["hue", "Y", '-1, "M"']);
  await button(page, "Undo").click();
  await expect(page).toHaveURL(/green%2CY/);
  await page.reload();
  await expectTree(page, ["hue", "Y", '-1, "M"', "Y"]);
});

test("cells pasted from a spreadsheet replace the table", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-write"]);
  await visit(page);
  await cell(page, 0, 0).click();
  await page.evaluate(() => navigator.clipboard.writeText("size\tripe\r\n1,5\tno\r\n2,5\tyes\r\n"));
  await page.keyboard.press("ControlOrMeta+v");
  await sentence(page).click();
  await expectTree(page, ["size", "no", "yes"]);
  await expect(page.locator(".edge text").last()).toHaveText("> 2");
});

test("guesses are notes that can be overruled", async ({ page }) => {
  await visit(page);
  await openFile(
    page,
    "t.csv",
    Buffer.from("Title\nday;café;class\nD1;p;No\nD2;p;no\nD3;q;Yes", "latin1"),
  );
  await expectTree(page, ["café", "No", "Yes"]);
  await expect(page.locator(".guesses .note")).toHaveCount(5);
  await page.locator(".guesses").getByLabel("Encoding").selectOption("utf-8");
  await expectTree(page, ["caf\uFFFD", "No", "Yes"]);
  await button(page, "Bring it back").click();
  await button(page, "Keep them apart").click();
  await expectTree(page, ["day", "No", "no", "Yes"]);
  await page.getByLabel("Kind of day").selectOption("numeric");
  await expect(page.getByRole("alert")).toContainText("“D1” in row 1 is not a number");
  await page.getByLabel("Kind of day").selectOption("ignored");
  await page.getByLabel("Predict").selectOption({ index: 1 });
  await expectTree(page, ["class", "p", "p", "q"]);
});

test("a bad table or a dropped spreadsheet names the cause", async ({ page }) => {
  await withTable(page, "a,class\np,Y\nq");
  await expect(page.getByRole("alert")).toContainText("Line 3 has 1 cell");
  await expect(nodes(page)).toHaveCount(0);
  await page.getByLabel("Table as text").press("ControlOrMeta+End");
  await page.keyboard.type(",No");
  await expectTree(page, ["a", "Y", "No"]);
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["PK\x03\x04\0\0"], "marks.xlsx"));
    return data;
  });
  await page.locator(".stage").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("alert")).toContainText(/marks.xlsx.*paste.*save it as CSV/);
});

test("a long table draws only what is in view, and a large tree folds", async ({ page }) => {
  const row = (_, n) => `v${n % 50},w${n % 7},${((n % 50) * (n % 7)) % 3 ? "Y" : "N"}\n`;
  await visit(page);
  await openFile(
    page,
    "long.csv",
    Buffer.from(`a,b,class\n${Array.from({ length: 20_000 }, row).join("")}`),
  );
  await expect(sentence(page)).toContainText("20,000 of 20,000");
  expect(await rows(page).count()).toBeLessThan(40);
  expect(await nodes(page).count()).toBeLessThan(60);
  await cell(page, 0, 0).press("End");
  await expect(rows(page).last().locator("th")).toHaveText("20000");
  await expect(rows(page).last().locator("td").first()).toBeFocused();
  const [before, folded] = [await nodes(page).count(), page.locator(".node.folded").first()];
  await folded.press("Enter");
  // It shows 40 of its 50 branches, and one node for the rest.
  await expect(nodes(page)).toHaveCount(before + 41);
});

test("a wide table draws only the columns in view, each under its own heading", async ({
  page,
}) => {
  const line = (prefix) => Array.from({ length: 40 }, (_, column) => prefix + column).join();
  await withTable(page, ["name", "p", "p", "q"].map(line).join("\n"));
  await cell(page, 0, 0).focus();
  expect(await rows(page).first().locator("td").count()).toBeLessThan(12);
  for (let column = 0; column < 25; column++) await page.keyboard.press("ArrowRight");
  const focused = page.locator("td:focus");
  await expect(focused).toHaveText("p25");
  await expect(page.getByRole("gridcell", { name: "q24" })).toBeInViewport();
  const heading = page.getByRole("columnheader", { name: "name25" });
  expect((await focused.boundingBox()).x).toBe((await heading.boundingBox()).x);
});

test("exports keep the reader's text as text", async ({ page }) => {
  await withTable(page, "<b>,class\n=1+1,-2\nx,N");
  const saved = async (name) => {
    const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
    return readFileSync(await file.path(), "utf8");
  };
  expect(await saved("Save the rules")).toBe(
    "IF <b> = =1+1 THEN class = -2\nIF <b> = x THEN class = N\n",
  );
  await page.getByText("Export", { exact: true }).click();
  expect(await saved("CSV")).toBe("\uFEFF<b>,class\r\n'=1+1,-2\r\nx,N\r\n");
  expect(await saved("SVG")).toContain("&lt;b&gt;");
});

test("the file button opens the browser's chooser", async ({ page }) => {
  await visit(page);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Open a file").click(),
  ]);
  await chooser.setFiles({
    name: "t.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("size,class\nbig,Y\nsmall,N"),
  });
  await expectTree(page, ["size", "Y", "N"]);
});

test("presenting shows the working beside the tree, where splits can be chosen", async ({
  page,
}) => {
  await visit(page, "&mode=choose");
  const stage = page.locator('[part="stage"]');
  await button(page, "Present").click();
  await stage.getByRole("button", { name: "Split on outlook" }).click();
  await expectTree(page, ["outlook", "?", "yes", "?"]);
  await expect(working(stage)).toBeInViewport({ ratio: 1 });
  await button(page, "Stop presenting").click();
  await expect(working(stage)).toHaveCount(0);
  await expect(working(page)).toContainText("outlook = sunny");
});

test("on a phone the tree is in sight, and the table turns to the column in question", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page, "&step=2");
  await expect(nodes(page).first()).toBeInViewport({ ratio: 1 });
  await expect(page.getByText("14 rows, 5 columns")).toBeVisible();
  await button(page, "Next step").click();
  const wind = page.getByRole("columnheader", { name: "wind" });
  await expect(wind).toHaveClass("asked");
  const own = await wind.boundingBox();
  const pinned = await page.getByRole("columnheader", { name: "play" }).boundingBox();
  expect(own.x).toBeGreaterThan(0);
  expect(own.x + own.width).toBeLessThanOrEqual(pinned.x + 1);
});

test("a locked element shows only its panels, and cannot be edited", async ({ page }) => {
  await visit(page);
  await page
    .locator("bitgrove-id3")
    .evaluate((element) => Object.assign(element, { locked: true, panels: "table tree" }));
  await cell(page, 0, 0).click();
  await expect(page.getByRole("textbox").or(working(page)).or(button(page, "Add row"))).toHaveCount(
    0,
  );
  await expectTree(page, WEATHER_TREE);
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 360],
]) {
  test(`no accessibility fault or sideways scroll: ${colorScheme}, ${width} px`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 768 });
    const notes = `&table=${encodeURIComponent("Title\n1;שלום;a\n2;שלום;A\n3;q;b\n4;q;b")}`;
    for (const rest of [
      "&step=2&hold-out=20",
      `&mode=choose${notes}`,
      "&mode=classify",
      "&table=a,b%0Ac",
    ]) {
      await visit(page, rest);
      await page.reload();
      await expect(page.locator(".stage")).toBeVisible();
      const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
      const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
    }
  });
}

test("it works in a sandboxed frame under a strict policy", async ({ page, host }) => {
  const site = await host({ ...STRICT_POLICY, ...OPEN_TO_ALL });
  const frame = `<iframe sandbox="allow-scripts" width="1200" height="720" src="${site.copy}index.html#page=id3"></iframe>`;
  await page.goto(site.put("/course.html", coursePage(frame)));
  const inner = page.frameLocator("iframe");
  await expectTree(inner, WEATHER_TREE);
  await inner.getByLabel("Predict").selectOption("humidity");
  await expect(nodes(inner).first()).toContainText("temperature");
});

test("links of version 1 open whole", async ({ page }) => {
  for (const { link, nodes, says } of JSON.parse(
    readFileSync("tests/frozen/id3-links-v1.json", "utf8"),
  )) {
    await page.goto(`/${link}`);
    if (nodes) await expectTree(page, nodes);
    if (says) await expect(sentence(page)).toContainText(says);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});
