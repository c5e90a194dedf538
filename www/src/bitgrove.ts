// `dist/bitgrove.js`: importing it defines the elements. It has the functions of `api.js` too.

export * from "./api/index.ts";
export { CodeElement } from "./elements/code/index.ts";
export { CompareElement } from "./elements/compare/index.ts";
export type * from "./elements/dom-types.ts";
export { EntropyElement } from "./elements/entropy/index.ts";
export { HuffmanElement } from "./elements/huffman/index.ts";
export { Id3Element } from "./elements/id3/index.ts";
export { QuizElement } from "./elements/quiz/index.ts";
