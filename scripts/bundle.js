// Writes dist/ from www/, once scripts/build-wasm has run.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";

let workerText = "";

function bundle(options, define = {}) {
  return build({
    configFile: false,
    root: "www",
    base: "./",
    logLevel: "warn",
    define: { WORKER_TEXT: JSON.stringify(workerText), ...define },
    build: {
      outDir: "../dist",
      // One flat folder, so that every chunk finds bitgrove.wasm beside itself.
      assetsDir: "",
      target: "es2022",
      // The first versions with light-dark(), so that the minifier leaves it as it is.
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      ...options,
    },
  });
}

/** One classic script, which also runs from a blob where its address cannot be used. */
async function buildWorker() {
  const lib = { entry: "src/elements/shared/work/worker.ts", name: "worker", formats: ["iife"] };
  const [{ output }] = await bundle({ write: false, lib }, { "import.meta.url": "location.href" });
  return output[0].code;
}

/** index.html, bitgrove.js and api.js, which share their chunks and load what they need. */
async function writeModules() {
  await bundle({
    emptyOutDir: true,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: {
        index: "www/index.html",
        bitgrove: "www/src/bitgrove.ts",
        api: "www/src/api/index.ts",
      },
      preserveEntrySignatures: "exports-only",
      output: { entryFileNames: "[name].js" },
    },
  });
  copyFileSync("www/src/api/pkg/bitgrove_bg.wasm", "dist/bitgrove.wasm");
}

/** The whole site as one classic script, which a sandboxed frame may load without CORS. */
async function writeStandaloneScript() {
  const lib = {
    entry: "src/site/standalone.ts",
    name: "bitgrove",
    formats: ["iife"],
    fileName: () => "embed.js",
    cssFileName: "embed",
  };
  await bundle({ emptyOutDir: false, lib }, { "import.meta.url": "location.href" });
}

const read = (file) => readFileSync(file, "utf8");

/** index.html with other tags for its icon, styles and script. */
function pageWith({ icon, styles, script }, template = read("www/index.html")) {
  return template
    .replace("/icon.svg", () => icon)
    .replace(/<link rel="stylesheet".*/, () => styles)
    .replace(/<script.*/, () => script);
}

function writeFramePage() {
  const page = pageWith({
    icon: "icon.svg",
    styles: '<link rel="stylesheet" href="embed.css">',
    script: '<script defer src="embed.js"></script>',
  });
  writeFileSync("dist/embed.html", page);
}

/** Its tags are marked, so that it can write a copy of itself: see elements/shared/hosting.ts. */
function writeOneFile() {
  const mark = "data-bitgrove-file";
  const script = read("dist/embed.js").replace(/<(?=\/?script)/gi, "\\x3C");
  const page = pageWith(
    {
      icon: `data:image/svg+xml,${encodeURIComponent(read("www/public/icon.svg"))}`,
      styles: `<style ${mark}>${read("dist/embed.css")}</style>`,
      script: `<script type="module" ${mark}>${script}</script>`,
    },
    read("www/index.html").replace(/<(meta|title|link(?= rel="icon"))/g, `<$1 ${mark}`),
  );
  writeFileSync("dist/bitgrove-offline.html", page);
}

function writeTypes() {
  execFileSync("npx", ["tsc", "--project", "scripts/tsconfig.types.json"], { stdio: "inherit" });
  // The generated types use Symbol.dispose, which a user's own settings may not know.
  const reference = '/// <reference lib="esnext.disposable" />\n';
  mkdirSync("dist/types/api/pkg");
  writeFileSync(
    "dist/types/api/pkg/bitgrove.d.ts",
    reference + read("www/src/api/pkg/bitgrove.d.ts"),
  );
}

workerText = await buildWorker();
await writeModules();
writeFileSync("dist/worker.js", workerText);
await writeStandaloneScript();
writeFramePage();
writeOneFile();
writeTypes();
