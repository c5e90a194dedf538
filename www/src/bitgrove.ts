// `dist/bitgrove.js`: importing it defines the elements.

export { HuffmanElement } from "./elements/huffman/index.ts";
export { Id3Element } from "./elements/id3/index.ts";
export { QuizElement } from "./elements/quiz/index.ts";
