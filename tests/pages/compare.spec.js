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

for (const [name, one, other] of [
  ["two leaves", /^a,/, /^r,/],
  ["sibling subtrees", /^Branch 10,/, /^Branch 11,/],
  ["a subtree and a leaf", /^Branch 11,/, /^a,/],
]) {
  test(`${name} change places, and back, without a collision`, async ({ page }) => {
    await open(page, "compare", { text: "abracadabra", panels: "beat" });
    const tree = page.getByRole("tree");
    const node = (name) => tree.getByRole("treeitem", { name });
    /** A swap is three glides: down, across and up. */
    const expectClearSwap = async (act) => {
      const watch = await tree.evaluateHandle((svg) => {
        const seen = { glides: 0 };
        const count = (changes) => {
          const wasGliding = changes.some(({ oldValue }) => oldValue?.includes("gliding"));
          if (wasGliding && !svg.matches(".gliding")) seen.glides++;
        };
        new MutationObserver(count).observe(svg, {
          attributeFilter: ["class"],
          attributeOldValue: true,
        });
        return seen;
      });
      await act();
      while (await watch.evaluate(({ glides }) => glides < 3)) {
        expect(await tree.evaluate(findOverlaps)).toEqual([]);
      }
    };
    await node(/^a,/).waitFor();
    const before = await drawnWords(page);
    await node(one).click();
    await expectClearSwap(() => node(other).click());
    expect(await drawnWords(page)).not.toEqual(before);
    await expectClearSwap(() => press(page, "Undo"));
    expect(await drawnWords(page)).toEqual(before);
  });
}

test("package-merge starts from Huffman's tree, and marks the words that are too long", async ({
  page,
}) => {
  const weights = "a=1 b=1 c=2 d=3 e=5 f=8";
  await open(page, "compare", { weights, variant: "limited", limit: 3, "variant-step": 0 });
  const variants = panel(page, "variants");
  await expect(sentence(variants)).toContainText("is too deep at a b c.");
  await expect(variants.locator(".node.error .label")).toHaveCount(3);
});

test("two averages that differ are never written alike", async ({ page }) => {
  // For these 100,000 symbols Shannon-Fano spends 232,999 bits, and Huffman one fewer.
  await open(page, "compare", { weights: "A=33501 B=16800 C=16700 D=16600 E=16399" });
  await expect(sentence(panel(page, "fano"))).toContainText(
    "2.32999 bits per symbol, and Huffman 2.32998",
  );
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
  await expect(sentence(variants)).toContainText("2.50 bits per symbol, against Huffman’s 2.444");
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
