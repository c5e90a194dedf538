// `dist/bitgrove.js`: importing it defines the elements.

export { HuffmanElement } from "./elements/huffman/index.ts";
export { QuizElement } from "./elements/quiz/index.ts";
