import { open, panel, press, reopen, sentence } from "../support/essay.js";
import { expect, test } from "../support/fixtures.js";

test("a die carries 2.585 bits, a coin 1, and independent events add", async ({ page }) => {
  await open(page, "entropy");
  const surprise = panel(page, "information");
  await expect(surprise).toContainText("1/6 carries 2.585 bits");
  await expect(surprise).toContainText("2.585 + 1 = 3.585 bits");
  await press(surprise, "A coin");
  await surprise.getByRole("slider", { name: "Second event" }).fill("0.25");
  await reopen(page, "other-event=0.25");
  await expect(surprise).toContainText("1/2 carries 1 bit.");
  await expect(surprise).toContainText("−log₂(1/2 × 0.25) = 3 bits");
});

test("dragging the coin's handle moves its entropy and the worth of knowing", async ({ page }) => {
  await open(page, "entropy", { panels: "coin" });
  const coin = panel(page, "coin");
  const chart = await coin.locator(".plot > div").first().boundingBox();
  await coin.locator(".handle").first().hover();
  await page.mouse.down();
  await page.mouse.move(chart.x + chart.width / 2, chart.y);
  await expect(coin.getByRole("status")).toHaveText([/1 bit on average/, /worth 1\./]);
  await page.mouse.move(chart.x + chart.width + 30, chart.y);
  await page.mouse.up();
  await expect(coin.getByRole("status")).toHaveText([/carries 0 bits/, /worth 0\./]);
  await press(coin, "99% heads");
  await expect(coin.getByRole("status")).toHaveText([/0\.081 bits/, /worth 0\.02\./]);
});

test("a bar rescales the others, and powers of two close the gap", async ({ page }) => {
  await open(page, "entropy", { weights: "a=0.6 b=0.2 c=0.1 d=0.1" });
  const bars = panel(page, "distribution");
  const bar = bars.getByRole("slider", { name: "Probability of a" });
  await expect(bars.getByRole("status")).toContainText("H = 1.571, L = 1.6, H + 1 = 2.571");
  await bar.fill("1");
  await bar.fill("0.5");
  const weights = page.getByRole("textbox", { name: "Weights" });
  await expect(weights).toHaveValue("a=0.5\nb=0.25\nc=0.125\nd=0.125");
  await expect(bars.getByRole("status")).toContainText("H = 1.75, L = 1.75");
  await weights.fill("x=5 y=2 z=2");
  await press(bars, "Make them powers of two");
  await expect(bars.getByRole("status")).toContainText("so L = H");
});

test("the questions find the symbol that the reader picks", async ({ page }) => {
  await open(page, "entropy", { weights: "a=1/2 b=1/4 c=1/8 d=1/8" });
  const game = panel(page, "questions");
  await press(game, "b");
  await expect(sentence(game)).toContainText("Question 1: is it a? No.");
  await expect(sentence(game)).toContainText("So it is b, after 2 questions");
  await expect(sentence(game)).toContainText("L = 1.75");
});

test("blocks of a biased coin fall toward its entropy, up to a stated limit", async ({ page }) => {
  await open(page, "entropy");
  await press(page, "Try a biased coin");
  const blocks = panel(page, "blocks");
  await expect(blocks.getByRole("status")).toContainText("4 words and 0.645 bits");
  await blocks.getByRole("slider").fill("3");
  await expect(blocks.getByRole("status")).toContainText("8 words and 0.533 bits");
  await expect(blocks).toContainText("this source stops at 12");
  const many = Array.from({ length: 65 }, (_, at) => `s${at}=1`).join(" ");
  await page.getByRole("textbox", { name: "Weights" }).fill(many);
  await expect(blocks.getByRole("alert")).toContainText("limit of 4,096 blocks");
});
