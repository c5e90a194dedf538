import { pathToFileURL } from "node:url";
import { expect, test } from "../support/hosts.js";

const FILE = pathToFileURL("dist/bitgrove-offline.html").href;

test("the one file works from disk with no network", async ({ page, context }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await context.setOffline(true);
  await page.goto(FILE);
  await page.getByLabel("Text to encode").fill("abcd");
  await expect(page.locator("[part~=node]")).toHaveCount(7);
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([FILE]);
});
