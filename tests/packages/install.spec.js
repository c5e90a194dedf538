// Installs Bitgrove outside the checkout in each way that the docs offer, and uses it.

import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createServer, preview } from "vite";
import { ELEMENTS } from "../support/elements.js";
import { expect, test } from "../support/fixtures.js";
import { run, snapshot } from "../support/snapshot.js";

const APP = {
  "package.json": '{ "type": "module", "private": true }',
  "node.js": `
    import * as whole from "bitgrove";
    import { decode, encode, huffman, init } from "bitgrove/api";
    await init();
    const code = huffman({ text: "abracadabra" });
    const encoded = encode("abracadabra", code);
    console.log(String(encoded.bitLength), decode(encoded, code), whole.huffman({ text: "x" }).codes[0].code);`,
  "index.html": `<!doctype html><link rel="icon" href="data:,">
    <bitgrove-huffman text="abc"></bitgrove-huffman><output></output>
    <script type="module" src="/main.ts"></script>`,
  "main.ts": `
    import "bitgrove";
    import { encode, huffman, init } from "bitgrove/api";
    await init();
    const bits: number = encode("abracadabra", huffman({ text: "abracadabra" })).bitLength;
    document.querySelector("body > output")!.textContent = String(bits);
    const element = document.querySelector("bitgrove-huffman")!;
    element.addEventListener("bitgrove-step", ({ detail }) => detail.steps.toFixed());
    export function mistakes(): void {
      // @ts-expect-error
      element.ties = "at random";
      // @ts-expect-error
      huffman({ text: 5 });
    }`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, target: "es2022", module: "nodenext" },
    files: ["main.ts"],
  }),
};

let repository;
let project;

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  }
}

async function expectWorkingApp(page) {
  expect(run(project, ["node", "node.js"])).toBe("23 abracadabra 0\n");
  run(project, [resolve("node_modules/.bin/tsc")]);

  const address = { host: "127.0.0.1", port: 0 };
  const vite = { root: project, configFile: false, logLevel: "error" };
  await build(vite);
  const servers = [
    () => preview({ ...vite, preview: address }),
    async () => (await createServer({ ...vite, server: address })).listen(),
  ];
  for (const start of servers) {
    const server = await start();
    try {
      await page.goto(server.resolvedUrls.local[0]);
      await expect(page.locator("body > output")).toHaveText("23");
      await expect(page.locator("[part~=node]")).toHaveCount(5);
      const tags = ELEMENTS.map(({ tag }) => tag);
      expect(
        await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), tags),
      ).toEqual(tags);
      await page.goto("about:blank");
    } finally {
      await server.close();
    }
  }
}

// One after another, because they share the snapshot and cargo's folder.
test.describe.configure({ mode: "default", timeout: 900_000 });

test.beforeAll(() => {
  repository = snapshot();
});
test.beforeEach(() => {
  project = realpathSync(mkdtempSync(join(tmpdir(), "bitgrove-")));
});
test.afterEach(() => rmSync(project, { recursive: true }));

test("the tarball works in Node, TypeScript and Vite", async ({ page }) => {
  // Packs the build under test. The install from git runs the build script that this skips.
  cpSync("dist", join(repository, "dist"), { recursive: true });
  const tarball = run(repository, [
    "npm",
    "pack",
    "--ignore-scripts",
    "--pack-destination",
    project,
  ]);
  write(APP);
  run(project, ["npm", "install", `./${tarball.trim().split("\n").pop()}`]);
  await expectWorkingApp(page);
});

test("an install from git builds itself, and works as the tarball does", async ({ page }) => {
  write(APP);
  run(project, ["npm", "install", `git+${pathToFileURL(repository)}`]);
  await expectWorkingApp(page);
});

test("the crate is a plain Rust dependency from git", () => {
  write({
    "Cargo.toml": `
      package = { name = "consumer", edition = "2024" }
      dependencies.bitgrove.git = "${pathToFileURL(repository)}"
      # As in the workspace, so that the dependencies need no second build.
      profile.dev = { debug = "line-tables-only", package.num-bigint.opt-level = 2 }`,
    "src/main.rs": `
      use bitgrove::code::{Options, huffman};
      use bitgrove::source::{Source, Unit};
      fn main() {
          let source = Source::from_text("abracadabra", Unit::Character).unwrap();
          print!("{}", huffman(&source, &Options::default()).totals.unwrap().bits);
      }`,
  });
  cpSync("Cargo.lock", join(project, "Cargo.lock"));
  expect(run(project, ["cargo", "run"])).toBe("23");
  expect(run(project, ["cargo", "tree"])).not.toMatch(/wasm-bindgen|js-sys/);
});
