import { coursePage, expect, STRICT_POLICY, test } from "../support/hosts.js";

const RESIZER = `<script>
  addEventListener("message", ({ data }) => {
    if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
  });
</script>`;

async function openFramed(page, host, address) {
  const frame = `<iframe sandbox="allow-scripts" width="100%" height="50" src="${address}"></iframe>`;
  await page.goto((await host()).put("/week1.html", coursePage(RESIZER + frame)));
  return page.frameLocator("iframe");
}

test("a sandboxed frame needs no header, has no navigation, and is sized to its content", async ({
  page,
  host,
}) => {
  const { copy } = await host(STRICT_POLICY);
  const frame = await openFramed(page, host, `${copy}embed.html#embed=1&text=aab`);
  const overflow = () =>
    frame
      .locator("body")
      .evaluate((body) => Math.ceil(body.getBoundingClientRect().height) - innerHeight);
  await expect(frame.locator("[part~=node]")).toHaveCount(3);
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  await expect.poll(overflow).toBe(0);
  const height = async () => Number(await page.locator("iframe").getAttribute("height"));
  const wide = await height();

  await frame.getByLabel("Text to encode").fill("abcd");
  await expect(frame.locator("[part~=node]")).toHaveCount(7);
  await page.setViewportSize({ width: 400, height: 700 });
  await expect.poll(height).toBeGreaterThan(wide);
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect.poll(height).toBe(wide);
});

test("a link's panels, lock and theme hold, also after a step and a reload", async ({ page }) => {
  await page.goto("embed.html#embed=1&text=aab&panels=input%20tree&locked=1&theme=dark");
  await page.getByRole("button", { name: "Previous step" }).click();
  await expect(page).toHaveURL(/step=0/);
  await page.reload();
  await expect(page.getByLabel("Text to encode")).not.toBeEditable();
  await expect(page.getByRole("table", { name: "Code table" })).toHaveCount(0);
  await expect(page.locator("[part=frame]")).toHaveCSS("color-scheme", "dark");
  await expect(page.getByRole("navigation")).toHaveCount(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
