import { html, type TemplateResult } from "lit";
import { colourClass } from "../../draw/palette.ts";
import { shorten } from "../../draw/shapes.ts";
import type { Judged } from "./codes.ts";

/** A word's bits under its symbol. */
export function wordTile({ words, labels }: Judged, word: number, isWrong = false): TemplateResult {
  return html`<span class="tile ${colourClass(word)} ${isWrong ? "wrong" : ""}">
    <bdi>${shorten(labels[word], 8)}</bdi>${isWrong ? html`<span class="visually-hidden">, not sent,</span>` : ""}
    <span class="bits">${words[word][1]}</span>
  </span>`;
}
