import { readFileSync } from "node:fs";
import { expect, test } from "../support/fixtures.js";
import { atRest, drawnWords, findOverlaps, nodes, overlaps } from "../support/picture.js";

const ABRACADABRA = { a: "0", b: "110", r: "111", c: "100", d: "101" };

const textBox = (page) => page.getByRole("textbox", { name: "Text to encode" });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const slider = (page) => page.getByRole("slider", { name: "Step" });
const sentence = (page) => page.locator('[part="sentence"]');
const rows = (page) => page.getByRole("table", { name: "Code table" }).locator("tbody tr");

async function tableWords(page) {
  const cells = await rows(page).evaluateAll((all) =>
    all.map(({ cells }) => [cells[0].textContent, cells[4].textContent]),
  );
  return Object.fromEntries(cells);
}

async function expectWords(page, words) {
  await expect.poll(() => tableWords(page)).toEqual(words);
  await atRest(page);
  await expect.poll(() => drawnWords(page)).toEqual(words);
}

/** `count` distinct symbols with weights that fall off like those of a language. */
function zipfText(count, firstCodePoint) {
  const symbol = (rank) => String.fromCodePoint(firstCodePoint + rank);
  return Array.from({ length: count }, (_, rank) =>
    symbol(rank).repeat(Math.ceil(900 / (rank + 1))),
  ).join("");
}

test("it opens on a finished example, with input, tree and player in view", async ({ page }) => {
  await page.goto("");
  await expectWords(page, ABRACADABRA);
  await expect(nodes(page)).toHaveCount(9);
  for (const part of [textBox(page), page.getByRole("tree"), button(page, "Play")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await expect(page.locator('[part="cost"]')).toContainText("2 + 4 + 6 + 11 = 23");
  await expect(page.getByRole("group", { name: "Total size" })).toHaveText(
    /23 bits.*33 bits.*88 bits/s,
  );
});

test("hard texts are drawn as plain, visible symbols", async ({ page }) => {
  await page.goto("");
  await textBox(page).fill("aaaa");
  await expect.poll(() => tableWords(page)).toEqual({ a: "0" });
  await textBox(page).fill("👩‍👩‍👧é");
  await expectWords(page, { "👩‍👩‍👧": "0", é: "1" });
  await textBox(page).fill("\u200b\t");
  await expectWords(page, { "U+200B": "0", "⇥": "1" });
  await textBox(page).fill('say "hi" <b>x</b>');
  await expect(rows(page)).toHaveCount(12);
  await textBox(page).fill("");
  await expect(nodes(page)).toHaveCount(0);
  await expect(page.getByText("Type something")).toBeVisible();
});

test("a merge has three beats, and names a tie", async ({ page }) => {
  await page.clock.install();
  await page.goto("#text=abracadabra&step=1");
  await expect(slider(page)).toHaveValue("1");
  await page.clock.pauseAt(Date.now() + 60_000);
  const line = page.locator(".pseudo-code [aria-current]");
  const place = async (name) => (await page.getByRole("treeitem", { name }).boundingBox()).x;

  await button(page, "Next step").click();
  await expect(sentence(page)).toHaveText(
    /b\s\(2\) and r\s\(2\), merge into 4.*tie with cd.*either choice is optimal/,
  );
  await expect(line).toContainText("two lightest");
  await expect(page.locator(".node.active")).toHaveCount(2);
  await expect(nodes(page)).toHaveCount(6);

  await page.clock.runFor(1250);
  await expect(line).toContainText("new parent");
  await expect(page.locator("mark")).toHaveText(["0", "1"]);
  expect(await place("Root, weight 4")).toBeLessThan(await place("Root, weight 2"));

  await page.clock.runFor(1100);
  await expect(line).toContainText("put z back");
  expect(await place("Root, weight 4")).toBeGreaterThan(await place("Root, weight 2"));
});

for (const link of ["#text=she sells sea shells", "#text=mississippi river&zero=heavier"]) {
  test(`nodes never overlap and the scale holds while ${link} plays`, async ({ page }) => {
    await page.goto(`${link}&step=0`);
    await page.getByLabel("Speed").selectOption("4");
    await button(page, "Play").click();
    const { frames, found, scales } = await page.evaluate(`(async () => {
      const element = document.querySelector("bitgrove-huffman");
      const svg = element.shadowRoot.querySelector("svg[role=tree]");
      const seen = { frames: 0, found: [], scales: new Set() };
      for (; element.playing; seen.frames++) {
        seen.found.push(...(${findOverlaps})(svg));
        seen.scales.add(svg.firstChild.getCTM().a.toFixed(4));
        await new Promise(requestAnimationFrame);
      }
      return { ...seen, scales: [...seen.scales] };
    })()`);
    expect(frames).toBeGreaterThan(0);
    expect(found).toEqual([]);
    expect(scales).toHaveLength(1);
  });
}

test("reversing or typing in mid-animation leaves a correct picture", async ({ page }) => {
  await page.goto("#text=abracadabra&step=1");
  await button(page, "Next step").click();
  await expect(nodes(page)).toHaveCount(7);
  await button(page, "Previous step").click();
  await expectWords(page, { a: "", b: "", r: "", c: "0", d: "1" });
  await button(page, "Play").click();
  await expect(nodes(page)).toHaveCount(7);
  await textBox(page).fill("aaaabbc");
  await expectWords(page, { a: "1", b: "01", c: "00" });
  await expect(button(page, "Play")).toBeVisible();
});

test("keys drive the player, and walk the tree", async ({ page }) => {
  await page.goto("");
  await expect(slider(page)).toHaveValue("4");
  for (const [key, step] of [
    ["Home", "0"],
    ["ArrowRight", "1"],
    ["End", "4"],
    ["ArrowLeft", "3"],
  ]) {
    await page.keyboard.press(key);
    await expect(slider(page)).toHaveValue(step);
  }
  await page.keyboard.press("Space");
  await expect(slider(page)).toHaveValue("4");
  await expect(button(page, "Play")).toBeVisible();
  await page.getByRole("treeitem", { name: "Root" }).focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("treeitem", { name: "a, weight 5, code 0" })).toBeFocused();
  await expect(rows(page).first()).toHaveClass("lit");
});

test("Tab goes straight to a node of the tree", async ({ page }) => {
  await page.goto("");
  await page.locator("summary", { hasText: "Export" }).press("Tab");
  await expect(nodes(page).first()).toBeFocused();
});

test("pointing at a symbol lights its leaf, path, row and bits", async ({ page }) => {
  await page.goto("");
  await rows(page).nth(1).hover();
  await expect(page.locator(".node.lit")).toHaveCount(4);
  await expect(page.locator(".edge.lit")).toHaveCount(3);
  await expect(page.locator(".group.lit")).toHaveText(["b110", "b110"]);
});

test("the university examples come from the menu, bit for bit", async ({ page }) => {
  const { huffman } = JSON.parse(readFileSync("crate/tests/data/worked-examples.json", "utf8"));
  await page.goto("");
  for (const [at, label] of [
    "San Jose State CS 157B",
    "UMass CMPSCI 240",
    "Edinburgh, vowels",
  ].entries()) {
    await page.getByLabel("Examples").selectOption({ label });
    await expectWords(page, huffman[at].codes);
  }
});

test("weights are edited as a list or a table; a bad one is named, and the old tree goes", async ({
  page,
}) => {
  await page.goto("");
  await button(page, "Weights").click();
  await expectWords(page, ABRACADABRA);
  const list = page.getByRole("textbox", { name: "Weights" });
  await list.fill("a=5 a=2 b=1");
  await expect(page.getByRole("alert")).toContainText("“a”");
  await expect(list).toHaveValue("a=5 a=2 b=1");
  await expect(nodes(page)).toHaveCount(0);

  await list.fill("a=2 b=2 c=4");
  await button(page, "Edit as table").click();
  await page.getByLabel("Weight 1").fill("-1");
  await expect(page.getByRole("alert")).toContainText("negative");
  await page.getByLabel("Weight 1").fill("9");
  await expectWords(page, { a: "1", b: "00", c: "01" });
  await button(page, "Text").click();
  await expect(textBox(page)).toHaveValue("abracadabra");
});

test("another message is encoded symbol by symbol, and a symbol with no word is named", async ({
  page,
}) => {
  await page.goto("");
  await button(page, "Encode").click();
  await page.getByLabel("Message to write").fill("bad");
  await expect(page.locator(".group")).toHaveText(["b110", "a0", "d101"]);
  await slider(page).fill("1");
  await expect(page.locator(".group")).toHaveText(["b110", "a", "d"]);
  await page.getByLabel("Message to write").fill("bard!");
  await expect(page.getByRole("alert")).toContainText("“!”");
  await expect(page.locator(".group")).toHaveCount(0);
});

test("bits are decoded by a walk from the root, and bad ones are explained", async ({ page }) => {
  await page.goto("#mode=decode");
  const bits = page.getByLabel("Bits to decode");
  await bits.fill("110 0 10");
  await expect(page.getByRole("alert")).toContainText(/inside/);
  await expect(page.locator(".group")).toHaveText(["b110", "a0", "10"]);
  await slider(page).fill("2");
  await expect(page.locator(".edge.lit")).toHaveText(["1", "1"]);
  await bits.fill("1102");
  await expect(page.getByRole("alert")).toContainText("“2”");
  await expect(bits).toHaveValue("1102");
});

test("a course is matched by convention, by a swap, or by its table", async ({ page }) => {
  await page.goto("#weights=A=2 B=2 C=1 D=1");
  await page.getByRole("treeitem", { name: "Root" }).click();
  await expectWords(page, { A: "00", B: "01", C: "10", D: "11" });
  await page.getByText("Match my course").click();
  await page.getByLabel("At a tie").selectOption("merged-first");
  await expectWords(page, { A: "11", B: "0", C: "100", D: "101" });
  await page.getByLabel("paste the code").fill("A=1 B=00 C=011 D=010");
  await expectWords(page, { A: "1", B: "00", C: "011", D: "010" });
  await page.getByLabel("paste the code").fill("A=00 B=10 C=01 D=11");
  await expect(page.getByRole("alert")).toContainText("optimal, yet no run");
});

test("66 symbols overlap at no step, and can be zoomed, panned and fitted", async ({ page }) => {
  await page.goto("");
  await textBox(page).fill(zipfText(66, 48));
  await expect(nodes(page)).toHaveCount(131);
  for (let step = 0; step <= 65; step++) {
    await slider(page).fill(String(step));
    expect(await overlaps(page), `step ${step}`).toEqual([]);
  }
  const root = page.getByRole("treeitem", { name: "Root" });
  const fitted = await root.boundingBox();
  await button(page, "Zoom in").click();
  const zoomed = await root.boundingBox();
  expect(zoomed.width).toBeGreaterThan(fitted.width);
  const stage = await page.getByRole("tree").boundingBox();
  await page.mouse.move(stage.x + 20, stage.y + 20);
  await page.mouse.down();
  await page.mouse.move(stage.x + 120, stage.y + 20);
  await page.mouse.up();
  expect((await root.boundingBox()).x).toBeCloseTo(zoomed.x + 100);
  await button(page, "Fit to view").click();
  expect(await root.boundingBox()).toEqual(fitted);
});

test("a distant tree drops its weights, so that they do not print over its symbols", async ({
  page,
}) => {
  await page.goto("");
  await textBox(page).fill(zipfText(66, 0x30));
  await expect(nodes(page)).toHaveCount(131);
  const weights = page.locator(".brief + .detail").filter({ visible: true });
  await expect(weights).toHaveCount(0);
  for (let times = 0; times < 3; times++) await button(page, "Zoom in").click();
  await expect(weights).not.toHaveCount(0);
});

test("on a phone, Play is in view, and the zoom buttons cover no node", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("#text=she sells sea shells by the sea shore");
  await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
  const buttons = await page.locator(".zoom").boundingBox();
  for (let step = 0; step <= 10; step++) {
    await slider(page).fill(String(step));
    const boxes = await nodes(page).evaluateAll((all) =>
      all.map((node) => node.getBoundingClientRect().toJSON()),
    );
    const covered = boxes.filter(
      ({ top, right }) => top < buttons.y + buttons.height && right > buttons.x,
    );
    expect(covered, `step ${step}`).toEqual([]);
  }
});

test("a link into a long story shows the merge that its sentence names", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`#text=${encodeURIComponent(zipfText(40, 0x30))}&step=9`);
  await expect(page.locator(".node.active")).toBeInViewport({ ratio: 1 });
});

test("2,000 symbols fold up, and open on demand", async ({ page }) => {
  await page.goto("");
  await textBox(page).fill(zipfText(2000, 0x4e00));
  await expect(slider(page)).toHaveValue("1999");
  const folded = await nodes(page).count();
  expect(folded).toBeLessThan(200);
  expect(await rows(page).count()).toBeLessThan(50);
  await page.locator(".node.folded").first().click();
  await expect.poll(() => nodes(page).count()).toBeGreaterThan(folded);
  await atRest(page);
  expect(await overlaps(page)).toEqual([]);
  await slider(page).fill("700");
  await button(page, "Next step").click();
  await expect(page.locator(".node.active").first()).toBeInViewport();
});

test("the address restores input, options and step", async ({ page }) => {
  await page.goto("#zero=heavier");
  await textBox(page).fill("a&b=c+%#.\n");
  await slider(page).fill("3");
  await expect(page).toHaveURL(/step=3/);
  const words = await tableWords(page);
  await page.reload();
  await expect(textBox(page)).toHaveValue("a&b=c+%#.\n");
  await expectWords(page, words);
});

for (const { link, words } of JSON.parse(readFileSync("tests/frozen/links-v1.json", "utf8"))) {
  test(`the version 1 link ${link} opens whole`, async ({ page }) => {
    await page.goto(link);
    await expectWords(page, words);
  });
}

for (const link of [
  "#text=%E0%A4%A",
  "#step=soon",
  "#ties=coin",
  "#page=nowhere",
  "#nonsense",
  "#v=9",
]) {
  test(`the broken link ${link} gives a message and a working page`, async ({ page }) => {
    await page.goto(link);
    await expect(page.getByRole("alert")).toBeVisible();
    await expectWords(page, ABRACADABRA);
    await textBox(page).fill("ab");
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test("exports stand alone, and keep symbols as text", async ({ page }) => {
  await page.goto(`#text=${encodeURIComponent('=<&|_"\\')}`);
  await page.getByText("Export", { exact: true }).click();
  const save = async (name) => {
    const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
    return readFileSync(await file.path());
  };
  const labels = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
        (text) => text.textContent,
      ),
    String(await save("SVG")),
  );
  expect(labels).toEqual(expect.arrayContaining([...'=<&|_"\\']));
  expect((await save("PNG")).toString("latin1", 1, 4)).toBe("PNG");
  expect(String(await save("CSV"))).toMatch(/\r\n'=,1,0.142857,2.8074,010,3\r\n.*\r\n"""",1/s);
  expect(String(await save("Markdown"))).toContain("\n| \\| | 1 |");
  expect(String(await save("LaTeX"))).toMatch(/\n {2}\\& & 1.*\\textbackslash\{\} & 1/s);
});
