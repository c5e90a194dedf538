// Writes dist/ from www/, once scripts/build-wasm has run.

import { copyFileSync } from "node:fs";
import { build } from "vite";

await build({
  configFile: false,
  root: "www",
  base: "./",
  logLevel: "warn",
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    // One flat folder, so that every chunk finds bitgrove.wasm beside itself.
    assetsDir: "",
    target: "es2022",
    // The first versions with light-dark(), so that the minifier leaves it as it is.
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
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
  },
});
copyFileSync("www/src/api/pkg/bitgrove_bg.wasm", "dist/bitgrove.wasm");
