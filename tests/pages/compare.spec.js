import {
  expectColumn,
  expectNoOverlapAtAnyStep,
  open,
  panel,
  press,
  reopen,
  sentence,
  stepper,
} from "../support/essay.js";
import { expect, test } from "../support/fixtures.js";
import { atRest, drawnWords, findOverlaps } from "../support/picture.js";

test("it opens on four codes for the source on which Shannon-Fano loses", async ({ page }) => {
  await open(page, "compare");
  await expect(page.locator(".chart b")).toHaveText(["3.000", "2.650", "2.310", "2.300"]);
  await expect(panel(page, "trees").getByRole("tree")).toHaveCount(4);
  await expectColumn(page, "Code table", 3, ["00", "010", "100", "101", "110"]);
  await expectColumn(page, "Where Shannon-Fano loses", 4, ["+0.35", "−0.17", "−0.17", "+0.01"]);
  await page.getByRole("table", { name: "Code table" }).getByText("B").last().hover();
  await expect(panel(page, "trees").locator(".node.box.lit")).toHaveText([/^B/, /^B/, /^B/, /^B/]);
});

test("Shannon-Fano sorts, weighs each cut and takes the earlier on a tie", async ({ page }) => {
  await open(page, "compare", { weights: "x=1 y=2 z=2 w=1 v=2 u=2", step: 0 });
  const fano = panel(page, "fano");
  await press(fano, "Next step");
  await expect(sentence(fano)).toContainText("y z v u x w");
  await press(fano, "Next step");
  await expectColumn(fano, "Cuts", 4, ["6", "2", "2", "6", "8"]);
  await press(fano, "Next step");
  await reopen(page, "step=3");
  await expect(sentence(fano)).toContainText(/between z and v: 4 takes 0, and 6 takes 1.*tie/);
  await press(fano, "Go to end");
  await atRest(page);
  expect(await drawnWords(fano)).toEqual({
    y: "00",
    z: "01",
    v: "10",
    u: "110",
    x: "1110",
    w: "1111",
  });
});

test("sorting glides without a collision, and each player plays alone", async ({ page }) => {
  await open(page, "compare", { weights: "a=1 b=2 c=3 d=4", step: 0 });
  const [fano, variants] = [panel(page, "fano"), panel(page, "variants")];
  await press(fano, "Next step");
  do {
    expect(await fano.getByRole("tree").evaluate(findOverlaps)).toEqual([]);
  } while (await fano.locator("svg.gliding").count());
  await variants.getByRole("combobox", { name: "Speed" }).selectOption("8");
  await press(variants, "Play");
  await expect(stepper(variants)).not.toHaveValue("5");
  await expect(stepper(variants)).toHaveValue("5");
  await expect(stepper(fano)).toHaveValue("1");
});

test("a swap raises both sums alike, and can be undone", async ({ page }) => {
  await open(page, "compare");
  const beat = panel(page, "beat");
  const node = (name) => beat.getByRole("treeitem", { name });
  await node(/^B,/).click();
  await node(/^Branch 1,/).click();
  await expect(sentence(beat)).toContainText("cannot change places with a part of itself");
  await node(/^A,/).press("Enter");
  await reopen(page, "swaps=1-0");
  await expect(beat.locator(".sums b")).toHaveText(["2.66", "2.66"]);
  await expect(sentence(beat)).toContainText("0.36 more than Huffman’s 2.30");
  await press(beat, "Undo");
  await expect(beat.locator(".sums b")).toHaveText(["2.30", "2.30"]);
  await press(beat, "Shannon-Fano’s tree");
  await expect(beat.locator(".sums b")).toHaveText(["2.31", "2.31"]);
});

test("the variants give their known codes, and a limit too small is named", async ({ page }) => {
  await open(page, "compare");
  const variants = panel(page, "variants");
  await expectColumn(variants, "Words so far", 4, ["0", "100", "101", "110", "111"]);
  await press(variants, "D-ary");
  await press(variants, "Huffman’s 1952 case");
  await expectColumn(variants, "Words in these digits", 3, [..."11122233"]);
  await expect(variants.getByRole("treeitem", { name: "Padding" })).toHaveCount(2);
  await press(variants, "Length-limited");
  await press(variants, "Try a deep tree");
  // 135 bits for 54 symbols, where Huffman takes 132.
  await expect(sentence(variants)).toContainText("2.50 bits per symbol, against Huffman’s 2.4444");
  await variants.getByRole("slider", { name: "Longest word" }).fill("2");
  await expect(variants.getByRole("alert")).toContainText("limit of 2 is too small for 8 symbols");
  await expect(stepper(variants)).toHaveCount(0);
});

test("no nodes overlap at any step of any story", async ({ page }) => {
  const text = "she sells sea shells by the sea shore";
  await open(page, "compare", { text, panels: "fano" });
  await expectNoOverlapAtAnyStep(panel(page, "fano"));
  for (const variant of ["canonical", "limited", "d-ary", "shannon"]) {
    await page.goto("about:blank");
    await open(page, "compare", { text, variant, panels: "variants" });
    await expectNoOverlapAtAnyStep(panel(page, "variants"));
  }
});

test("a source past the page's limit is refused", async ({ page }) => {
  const text = String.fromCodePoint(...Array.from({ length: 5001 }, (_, at) => 0x4e00 + at));
  await open(page, "compare", { text });
  await expect(page.getByRole("alert")).toContainText("up to 5,000 symbols");
});

test("the source carries over from the Huffman page, and on to the code page", async ({ page }) => {
  await page.goto("#text=aaaabbc");
  await page.getByRole("link", { name: "Compare" }).click();
  await expectColumn(page, "Code table", 4, ["0", "10", "11"]);
  await page.getByRole("link", { name: "Codes" }).click();
  await expect(page.getByRole("textbox", { name: "Words of C2" })).toHaveValue("a=0\nb=10\nc=11");
});
