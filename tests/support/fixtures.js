import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.js";

/** Serves dist/ on a free port, and fails any test whose page logs an error or throws. */
export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const server = await serve(0);
      await use(server.url);
      await server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  /** A test that expects errors checks this list, and empties it. */
  errors: ({ browserName: _ }, use) => use([]),
  page: async ({ page, errors }, use) => {
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export { expect };
