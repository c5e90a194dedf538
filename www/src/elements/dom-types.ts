// Teaches TypeScript the tags and events, for `querySelector` and `addEventListener`.

import type { HuffmanElement } from "./huffman/index.ts";
import type { State } from "./shared/saved.ts";

export type { State };

interface BitgroveEvents {
  "bitgrove-change": CustomEvent<State>;
  "bitgrove-step": CustomEvent<{ step: number; steps: number }>;
}

declare global {
  interface HTMLElementTagNameMap {
    "bitgrove-huffman": HuffmanElement;
  }
  interface GlobalEventHandlersEventMap extends BitgroveEvents {}
}
