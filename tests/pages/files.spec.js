import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { english, multiByte, noise } from "../../scripts/benchmark/inputs.js";
import { coursePage, expect, OPEN_TO_ALL, STRICT_POLICY, test } from "../support/hosts.js";

const BOOK = Buffer.from(english(1_500_000));

const box = (page) => page.getByRole("textbox", { name: "Text to encode" });
const open = (page, bytes, name = "book.txt") =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });
const counts = (page) =>
  page
    .locator("bitgrove-huffman")
    .evaluate(({ code }) => code?.codes.map(({ symbol, weight }) => [symbol, Number(weight)]));
const total = async (page) => (await counts(page))?.reduce((sum, [, count]) => sum + count, 0);

function tally(symbols) {
  const counts = new Map();
  for (const symbol of symbols) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  return [...counts];
}

/** A worker that starts and never answers, so that the job can be met half-way. */
const stallWorkers = (page) =>
  page.route("**/worker.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "" }),
  );

test("a small file becomes the text, and the guess at its encoding can be overruled", async ({
  page,
}) => {
  await page.goto("/");
  await open(page, Buffer.from("\uFEFFaña\r\n€", "utf16le"));
  await expect(box(page)).toHaveValue("aña\n€");
  await expect(page.getByLabel("Read as")).toHaveValue("utf-16le");

  await open(page, "aña");
  await expect(page.getByLabel("Read as")).toHaveValue("utf-8");
  await page.getByLabel("Read as").selectOption("windows-1252");
  await expect(box(page)).toHaveValue("aÃ±a");
  await expect(page).toHaveURL(/#text=a%C3%83/);

  await box(page).fill("typed");
  await expect(page.getByLabel("Read as")).toHaveCount(0);
});

test("a file dropped under the Weights tab is a weight list", async ({ page }) => {
  await page.goto("/#weights=a%3D1");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Symbol;Count\r\nx;3\r\ny;4\r\n"], "list.csv"));
    return transfer;
  });
  await page.locator("bitgrove-tree").dispatchEvent("drop", { dataTransfer });
  await expect
    .poll(() => counts(page))
    .toEqual([
      ["x", 3],
      ["y", 4],
    ]);
});

test("a large file is counted exactly, under each unit, and closing it brings the text back", async ({
  page,
}) => {
  const text = new TextDecoder().decode(multiByte(1_800_000));
  await page.goto("/#text=mine");
  await open(page, text);
  await expect.poll(() => counts(page)).toEqual(tally(text.match(/👩‍👩‍👧|e\u0301|./gsu)));
  await expect(page.getByRole("group", { name: "The message in bits" })).toContainText(text[0]);
  await page.getByLabel("Symbols are").selectOption("codepoint");
  await expect.poll(() => counts(page)).toEqual(tally(text));
  await page.getByRole("button", { name: "Close the file" }).click();
  await expect(box(page)).toHaveValue("mine");
});

test("any other file is coded by byte, and its download is restored by zlib", async ({ page }) => {
  const bytes = noise(600_000);
  await page.goto("/");
  await open(page, bytes, "<b>photo.jpg");
  await expect.poll(() => total(page)).toBe(600_000);
  await expect(page.getByLabel("Read as")).toHaveValue("bytes");
  await page.getByText("gzip", { exact: true }).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download .gz" }).click();
  const file = readFileSync(await (await saving).path());
  expect(gunzipSync(file).equals(bytes)).toBe(true);
  await expect(page.getByRole("row", { name: "Huffman-only .gz" })).toContainText(
    file.length.toLocaleString("en"),
  );
  await expect(page.getByText("saves less than its table")).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("the sizes follow the text", async ({ page }) => {
  await page.goto("/");
  for (const [text, size] of [
    ["añ", "3"],
    ["ab".repeat(500), "1,000"],
  ]) {
    await box(page).fill(text);
    await page.getByText("gzip", { exact: true }).click();
    await expect(page.getByRole("row", { name: "Original" })).toHaveText(`Original ${size}`);
  }
  await expect(page.getByText("does better because")).toBeVisible();
});

test("more than 100 MB is refused unread, and the input stays", async ({ page }, info) => {
  const path = info.outputPath("huge.bin");
  writeFileSync(path, "");
  truncateSync(path, 100 * 2 ** 20 + 1);
  await page.goto("/");
  await box(page).waitFor();
  await page.evaluate(() => {
    Blob.prototype.arrayBuffer = () => console.error("The file was read.");
  });
  await page.locator("input[type=file]").setInputFiles(path);
  await expect(page.getByRole("alert")).toContainText(/huge\.bin.*100 MB/);
  await expect(box(page)).toHaveValue("abracadabra");
});

test("Cancel and typing both stop the worker", async ({ page }) => {
  await stallWorkers(page);
  await page.goto("/");
  for (const stop of [
    () => page.getByRole("button", { name: "Cancel" }).click(),
    () => box(page).fill("abracadabrx"),
  ]) {
    const starting = page.waitForEvent("worker");
    await open(page, BOOK);
    await starting;
    await expect(page.getByRole("progressbar", { name: "Reading book.txt" })).toBeVisible();
    await stop();
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    await expect.poll(() => page.workers().length).toBe(0);
    expect(await total(page)).toBe(11);
  }
});

const PLACES = {
  "under a strict policy": async (host) => `${(await host(STRICT_POLICY)).copy}index.html`,
  "in the one-file build": () => pathToFileURL("dist/bitgrove-offline.html").href,
  "from another origin": async (host) => {
    const script = `<script type="module" src="${(await host(OPEN_TO_ALL)).copy}bitgrove.js"></script>`;
    return (await host()).put(
      "/course.html",
      coursePage(`${script}<bitgrove-huffman></bitgrove-huffman>`),
    );
  },
};

for (const [place, address] of Object.entries(PLACES)) {
  test(`a worker does the work ${place}`, async ({ page, host }) => {
    await page.goto(await address(host));
    await box(page).waitFor();
    await page.evaluate(() => {
      Blob.prototype.arrayBuffer = () => console.error("The page read the file itself.");
    });
    await open(page, BOOK);
    await expect.poll(() => total(page)).toBe(BOOK.length);
  });
}

test("the page does the work in a sandbox, and where the worker fails", async ({ page, host }) => {
  const site = await host(STRICT_POLICY);
  const frame = `<iframe sandbox="allow-scripts" src="${site.copy}embed.html" width="1200" height="700"></iframe>`;
  await page.goto((await host()).put("/course.html", coursePage(frame)));
  await open(page.frameLocator("iframe"), BOOK);
  await expect.poll(() => total(page.frameLocator("iframe"))).toBe(BOOK.length);

  await page.goto(`${site.copy}index.html`);
  site.put("worker.js", "throw new Error('blocked')");
  await open(page, BOOK);
  await expect.poll(() => total(page)).toBe(BOOK.length);
});

test("a large file goes along to the compare page, where another can be opened", async ({
  page,
}) => {
  await page.goto("/");
  await open(page, BOOK);
  await expect.poll(() => total(page)).toBe(BOOK.length);
  await page.getByRole("link", { name: "Compare" }).click();
  const compare = page.locator("bitgrove-compare");
  await expect(compare.locator("[part=file]")).toContainText("book.txt, 1,500,000 bytes");
  await open(page, noise(5000), "noise.bin");
  await expect(compare.locator("[part=file]")).toContainText("noise.bin");
  await page.getByRole("link", { name: "Huffman", exact: true }).click();
  await expect.poll(() => total(page)).toBe(5000);
});
