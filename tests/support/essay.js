// Finding one's way around the long pages: entropy, compare and code.

import { expect } from "@playwright/test";
import { atRest, findOverlaps } from "./picture.js";

export const panel = (page, name) => page.locator(`[data-panel="${name}"]`);
export const press = (within, name) => within.getByRole("button", { name, exact: true }).click();
export const sentence = (within) => within.locator('[part="sentence"]');
export const stepper = (within) => within.getByRole("slider", { name: "Step" });

export function open(page, name, state = {}) {
  return page.goto(`#${new URLSearchParams({ page: name, ...state })}`);
}

/** Checks one column of a table, from the top down. */
export async function expectColumn(within, table, column, texts) {
  const rows = within.getByRole("table", { name: table }).locator("tbody tr");
  await expect(rows.locator(`> :nth-child(${column})`)).toHaveText(texts);
}

/** Reloads once the address holds `part`, as a reader who follows the link would. */
export async function reopen(page, part) {
  await expect.poll(() => decodeURIComponent(page.url())).toContain(part);
  await page.reload();
}

export async function expectNoOverlapAtAnyStep(within) {
  const steps = Number(await stepper(within).getAttribute("max"));
  expect(steps).toBeGreaterThan(0);
  for (let step = 0; step <= steps; step++) {
    await stepper(within).fill(String(step));
    await atRest(within);
    expect(await within.getByRole("tree").evaluate(findOverlaps), `step ${step}`).toEqual([]);
  }
}
