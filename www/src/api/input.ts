import { guarded } from "./module.ts";
import * as wasm from "./pkg/bitgrove.js";

/** A file's text, in its likeliest encoding or the given one, with no BOM and "\n" line ends. */
export const readText = guarded(wasm.readText);

/** The encoding that `readText` would take, or `undefined` where the bytes are not text. */
export const guessEncoding = guarded(wasm.guessEncoding);
