import AxeBuilder from "@axe-core/playwright";
import { openDialog, snippetOf } from "../support/embedding.js";
import { expect, STRICT_POLICY, test } from "../support/hosts.js";

test("the lecture's figures bear out its prose, and each can be embedded", async ({ page }) => {
  await page.goto("#page=guide");
  const figures = page.locator("article > figure");
  await expect(figures).toHaveCount(5);
  await expect(figures.nth(2).getByLabel("Bits to decode")).toHaveValue(/^[01]{23}$/);
  await expect(figures.nth(3)).toContainText(/2\.04.*2\.09/s);
  await expect(page.getByRole("alert")).toHaveCount(0);

  await figures.nth(1).getByRole("button", { name: "Next step" }).click();
  const dialog = await openDialog(page, figures.nth(1).getByRole("button", { name: "Embed" }));
  expect(await snippetOf(dialog, "Script and tag")).toContain(
    '<bitgrove-huffman step="1" text="abracadabra" panels="tree pseudo-code" locked="true">',
  );
  await page.keyboard.press("Escape");
  expect(await snippetOf(await openDialog(page), "Iframe")).toContain("#page=guide&amp;embed=1");
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 360],
]) {
  test(`it is accessible in ${colorScheme} at ${width} px`, async ({ page, host }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    await page.goto(`${(await host(STRICT_POLICY)).copy}index.html#page=guide`);
    await expect(page.getByRole("button", { name: "Hint" })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}
