// `dist/bitgrove.js`: importing it defines the elements. It has the functions of `api.js` too.

export * from "./api/index.ts";
export type * from "./elements/dom-types.ts";
export { HuffmanElement } from "./elements/huffman/index.ts";
export { Id3Element } from "./elements/id3/index.ts";
export { QuizElement } from "./elements/quiz/index.ts";
