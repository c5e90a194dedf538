import { readFileSync } from "node:fs";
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
import { nodes } from "../support/picture.js";

const examples = JSON.parse(readFileSync("crate/tests/data/worked-examples.json", "utf8")).codes;
const card = (page, name) => page.getByRole("group", { name, exact: true });
const verdict = (within, name) => within.locator("dl > div", { hasText: name }).locator("dd");

test("it opens on C1 to C6 with the textbook's verdicts", async ({ page }) => {
  await open(page, "code");
  for (const example of examples.slice(0, 6)) {
    const own = card(page, example.name);
    const words = example.code.map((pair) => pair.join("=")).join("\n");
    await expect(own.getByRole("textbox")).toHaveValue(words);
    await expect(verdict(own, "Kraft sum")).toHaveText(example.kraftSum);
    await expect(verdict(own, "Average length")).toHaveText(example.averageLength.toFixed(2));
    const { prefixFree, uniquelyDecodable, optimal } = example;
    const answers = { "Prefix-free": prefixFree, Uniquely: uniquelyDecodable, Optimal: optimal };
    for (const [name, holds] of Object.entries(answers)) {
      await expect(verdict(own, name)).toContainText(holds ? "Yes" : "No");
    }
  }
  await expect(panel(page, "verdicts")).toContainText("The word 0 of A starts the word 01 of D");
  await expect(panel(page, "verdicts")).toContainText("010 reads as A B and as D A");
});

test("0, 01, 011 is decodable though not prefix-free, and needs no weights", async ({ page }) => {
  await open(page, "code", { codes: "0, 01, 011", "suffix-step": 1 });
  await expect(card(page, "C1").locator("dd")).toHaveText([/Yes/, /No/, /Yes/, "7/8"]);
  const suffixes = panel(page, "suffixes");
  await expect(sentence(suffixes)).toContainText("keep what dangles: 1, 11.");
  await press(suffixes, "Go to end");
  await expect(sentence(suffixes)).toContainText("the code is uniquely decodable");
});

test("counts give total bits, against 8 bits each", async ({ page }) => {
  await open(page, "code");
  await page
    .getByRole("combobox", { name: "Example codes" })
    .selectOption("Short words for common symbols");
  await expect(verdict(panel(page, "verdicts"), "Total bits")).toHaveText(["320", /480/]);
});

test("codes that were built for a source are named, until the reader edits one", async ({
  page,
}) => {
  await open(page, "code", { text: "aaaabbc" });
  await expect(panel(page, "codes")).toContainText("C1 to C4 are Huffman’s, Shannon-Fano’s");
  await page.getByRole("textbox", { name: "Words of C1" }).fill("a=1 b=00 c=01");
  await expect(panel(page, "codes")).not.toContainText("C1 to C4");
});

test("on paper the codes keep their names, and the channel its bits", async ({ page }) => {
  await open(page, "code", { message: "DA" });
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveText("C1 C2 C3 C4 C5 C6 0 1 0".split(" "));
});

test("a bad word is named, and the other codes and the typing stay", async ({ page }) => {
  await open(page, "code");
  await press(page, "Add a code");
  const box = page.getByRole("textbox", { name: "Words of C7" });
  await expect(box).toBeFocused();
  await box.fill("A=0 B=12");
  await expect(card(page, "C7").getByRole("alert")).toContainText("“2”, which is not a bit");
  await expect(nodes(panel(page, "kraft"))).toHaveCount(0);
  await box.fill('"|"=0 "<b>"=1 ');
  await reopen(page, "<b>");
  await expect(box).toHaveValue('"|"=0 "<b>"=1 ');
  await expect(card(page, "C7")).toContainText("“A” has a weight but no code word");
  await expect(verdict(card(page, "C3"), "Optimal")).toContainText("Yes");
});

test("each word prunes the full tree and adds to an exact sum", async ({ page }) => {
  await open(page, "code", { chosen: 2, step: 0 });
  const kraft = panel(page, "kraft");
  await expect(nodes(kraft)).toHaveCount(31);
  await press(kraft, "Next step");
  await expect(nodes(kraft)).toHaveCount(17);
  await expectNoOverlapAtAnyStep(kraft);
  await expectColumn(kraft, "Kraft sum", 5, ["1/2", "3/4", "7/8", "15/16"]);
});

test("a word of 2,000 bits draws no exponential tree", async ({ page }) => {
  await open(page, "code", { codes: `0 ${"1".repeat(2000)}` });
  const kraft = panel(page, "kraft");
  await expect(kraft.locator(".sum b")).toHaveText(`${2n ** 1999n + 1n}/${2n ** 2000n}`);
  await stepper(kraft).fill("0");
  await expect(nodes(kraft)).toHaveCount(63);
});

test("lengths give the canonical code, or run out of tree", async ({ page }) => {
  await open(page, "code");
  const lengths = panel(page, "lengths");
  await expectColumn(lengths, "Kraft sum", 3, "00 010 011 100 101 110 1110 1111".split(" "));
  await lengths.getByRole("textbox").fill("2 1 2 3");
  await expectColumn(lengths, "Kraft sum", 3, ["0", "10", "11", "no room"]);
  await expect(sentence(lengths)).toContainText("The sum is 9/8, which is more than 1");
  await lengths.getByRole("textbox").fill("A=1 B=0");
  await expect(lengths.getByRole("alert")).toContainText("“B” is 0");
  await lengths.getByRole("textbox").fill("A=1 B=x");
  await expect(lengths.getByRole("alert")).toContainText("“x” is not a length");
});

test("the channel lists every reading, and shows the damage of a flip or a drop", async ({
  page,
}) => {
  await open(page, "code", { message: "DA" });
  const channel = panel(page, "channel");
  const readings = channel.getByRole("list", { name: "Readings" }).getByRole("listitem");
  await expect(readings).toHaveText(["DA as sent", "AB"]);
  await press(channel, "C3");
  await channel.getByRole("textbox").fill("CAB");
  await press(channel, "Bit 1: 1");
  await reopen(page, "flips=0");
  await expect(readings).toHaveText(["ABAB"]);
  await press(channel, "Mend the bits");
  await press(channel, "Drop a bit");
  await press(channel, "Bit 6: 0");
  await expect(readings).toHaveText(["CA"]);
  await expect(channel.getByRole("status")).toContainText("left with 1 bit");
  await press(channel, "C6");
  await channel.getByRole("textbox").fill("AAAAA");
  await expect(channel.getByRole("status")).toContainText("32 ways");
  await expect(readings).toHaveCount(20);
});
