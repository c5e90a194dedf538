// "Try to beat Huffman": a tree whose nodes the reader exchanges, priced in two ways.

import { html, nothing, type TemplateResult } from "lit";
import { type Rearranged, type Source, swapNodes } from "../../api/index.ts";
import type { Scene } from "../../draw/picture.ts";
import { codePicture, leavesOf } from "../essay/pictures.ts";
import { average, button, listed, symbolChips } from "../essay/pieces.ts";
import { type Pointer, sentence, treeView } from "../essay/story.ts";

import { attempt, memo } from "../shared/memo.ts";
import type { Patch } from "../shared/saved.ts";
import { figures, problem, segmented } from "../shared/widgets.ts";

export const STARTS = { huffman: "Huffman’s tree", "shannon-fano": "Shannon-Fano’s tree" };
export type Start = keyof typeof STARTS;

const SWAP_MILLISECONDS = 700;
const MOST_TERMS = 16;

function pairsIn(swaps: string): [number, number][] {
  return Array.from(swaps.matchAll(/(\d+)-(\d+)/g), ([, a, b]) => [Number(a), Number(b)]);
}

function sums({ code, byDepth, byNodes }: Rearranged): TemplateResult {
  const { nodes, root } = code.tree;
  const products = code.codes.map(({ code, weight }) => `${code.length} × ${weight}`);
  const weights = nodes.filter((_, node) => node !== root).map(({ weight }) => weight);
  const sum = (name: string, terms: string[], total: string): TemplateResult =>
    html`<div><dt class="muted small">${name}</dt>
      <dd>${listed(terms, (term) => html`<span>${term}</span>`, " + ", MOST_TERMS)} = <b>${total}</b></dd></div>`;
  return html`<dl class="stack sums">
      ${sum("Depth times weight, over the leaves", products, byDepth)}
      ${sum("The weights of all nodes but the root", weights, byNodes)}
    </dl>
    <p class="muted small">They agree, because a leaf’s weight counts once in each node on its way up.</p>`;
}

export class Beat {
  /** The node that waits for a partner, and the tree that it was picked in. */
  private held?: { node: number; tree: Rearranged; refusal?: string };

  private readonly treeOf = memo((source: Source, swaps: string, start: Start) =>
    attempt(() => swapNodes(source, pairsIn(swaps), start)),
  );
  private readonly sceneOf = memo(
    ({ code }: Rearranged, held: number | undefined): Scene => ({
      picture: codePicture(code, (node) => (node === held ? { state: "tied" } : undefined)),
      duration: SWAP_MILLISECONDS,
    }),
  );

  constructor(
    private readonly change: (patch: Patch) => void,
    private readonly redraw: () => void,
  ) {}

  private words(tree: Rearranged, hasSwapped: boolean): unknown {
    const { held } = this;
    if (held) {
      const group = symbolChips(tree.code, leavesOf(tree.code, held.node));
      return html`${held.refusal} Holding ${group}. Pick the node to swap with, or the same one to let go.`;
    }
    if (!tree.optimal)
      return `This tree costs ${tree.byDepth}, which is ${tree.excess} more than Huffman’s ${tree.least}.`;
    return hasSwapped
      ? `This tree costs ${tree.byDepth}: level with Huffman, and not below.`
      : `This tree costs ${tree.byDepth}. Pick any two leaves or subtrees to swap them.`;
  }

  view(source: Source, swaps: string, start: Start, pointer: Pointer): TemplateResult {
    const { value: tree, error } = this.treeOf(source, swaps, start);
    if (this.held?.tree !== tree) this.held = undefined;
    const undo = (): void => this.change({ swaps: swaps.replace(/,?[^,]*$/, "") || undefined });
    const toolbar = html`<div class="toolbar">
      ${segmented("Start from", STARTS, start, (start) => this.change({ start, swaps: undefined }))}
      <span class="row push">
        ${button("Undo", undo, !!swaps)}
        ${button("Start again", () => this.change({ swaps: undefined }), !!swaps)}
      </span>
    </div>`;
    if (!tree) return html`${swaps ? toolbar : nothing}${problem(error)}`;

    const pick = (node: number): void => {
      const first = this.held?.node;
      if (first === undefined || first === node) {
        this.held = first === node || node === tree.code.tree.root ? undefined : { node, tree };
      } else {
        const longer = `${swaps}${swaps && ","}${first}-${node}`;
        const refusal = attempt(() => swapNodes(source, pairsIn(longer), start)).error;
        if (refusal) this.held = { node: first, tree, refusal };
        else this.change({ swaps: longer });
      }
      this.redraw();
    };
    const scene = this.sceneOf(tree, this.held?.node);
    return html`<div class="stage">
      ${toolbar}
      <div class="scenery">
        ${treeView(scene, { label: "Tree to rearrange", subject: source, pointer, pick })}
        <div class="board scroller" tabindex="0" role="group" aria-label="The cost, summed in two ways"><div class="stack">
          ${figures([
            ["This tree", tree.byDepth],
            ["Huffman", tree.least],
            ["Bits per symbol", average(tree.code.averageLength)],
          ])}
          ${sums(tree)}
        </div></div>
      </div>
      ${sentence(this.words(tree, !!swaps))}
    </div>`;
  }
}
