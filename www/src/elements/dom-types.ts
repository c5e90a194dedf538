// Teaches TypeScript the tags and events, for `querySelector` and `addEventListener`.

import type { Question } from "../api/index.ts";
import type { CodeElement } from "./code/index.ts";
import type { CompareElement } from "./compare/index.ts";
import type { EntropyElement } from "./entropy/index.ts";
import type { ScoreDetail } from "./homework/assignment.ts";
import type { HuffmanElement } from "./huffman/index.ts";
import type { Id3Element } from "./id3/index.ts";
import type { QuizElement } from "./quiz/index.ts";
import type { State } from "./shared/saved.ts";

export type { State };

interface BitgroveEvents {
  "bitgrove-change": CustomEvent<State>;
  "bitgrove-grade": CustomEvent<{
    question: Question;
    answer: string;
    score: number;
    feedback: string;
  }>;
  "bitgrove-score": CustomEvent<ScoreDetail>;
  "bitgrove-step": CustomEvent<{ step: number; steps: number }>;
}

declare global {
  interface HTMLElementTagNameMap {
    "bitgrove-code": CodeElement;
    "bitgrove-compare": CompareElement;
    "bitgrove-entropy": EntropyElement;
    "bitgrove-huffman": HuffmanElement;
    "bitgrove-id3": Id3Element;
    "bitgrove-quiz": QuizElement;
  }
  interface GlobalEventHandlersEventMap extends BitgroveEvents {}
}
