import { type CSSResultGroup, html, nothing, type TemplateResult, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { HuffmanCode, Ties, Zero } from "../../api/index.ts";
import { define } from "../../draw/component.ts";
import { pathTo, type Scene } from "../../draw/picture.ts";
import type { Playhead } from "../../draw/playhead.ts";
import type { TreeView } from "../../draw/tree-view.ts";
import { MOST_UNFOLDED } from "../shared/code-figure.ts";
import "../shared/export-menu.ts";
import { attempt, memo, type Outcome } from "../shared/memo.ts";
import { type Patch, saved } from "../shared/saved.ts";
import { SourceElement } from "../shared/source-element.ts";
import type { SourceChange } from "../shared/source-input.ts";
import { notes, problem, segmented, typedIn } from "../shared/widgets.ts";
import { type Built, build, swapList } from "./build.ts";
import { type CodeTable, exportedRows } from "./code-table.ts";
import "./code-table.ts";
import { courseMenu, TIES, ZEROS } from "./course-menu.ts";
import { growthAfter } from "./growth.ts";
import "./gzip-menu.ts";
import styles from "./huffman.css?inline";
import { measures, runningCost } from "./measures.ts";
import { BEATS, MergeScenes } from "./merge-scenes.ts";
import { pseudoCode } from "./pseudo-code.ts";
import { decodeSentence, encodeSentence, mergeSentence } from "./sentences.ts";
import "./tape.ts";
import * as walk from "./walk.ts";

const MODES = { build: "Build", encode: "Encode", decode: "Decode" };
type Mode = keyof typeof MODES;

/** How much of the message is offered for decoding, until the reader types bits. */
const SAMPLE_SYMBOLS = 200;
const SWAP_MILLISECONDS = 450;
const NONE: ReadonlySet<number> = new Set();

/** Huffman's algorithm, merge by merge, with encoding and decoding. */
@define("bitgrove-huffman")
export class HuffmanElement extends SourceElement {
  static override styles: CSSResultGroup = [SourceElement.styles, unsafeCSS(styles)];
  static override panels = {
    input: "Input",
    tree: "Tree and player",
    toolbar: "Modes, conventions and export",
    "pseudo-code": "Pseudo-code",
    bits: "Message in bits",
    table: "Code table",
    figures: "Entropy and sizes",
  };

  @saved({ oneOf: Object.keys(TIES) }) ties?: Ties;
  @saved({ oneOf: Object.keys(ZEROS) }) zero?: Zero;
  @saved({ type: Boolean }) biggerFirst?: boolean;
  /** Merges, counted from 0, whose branches are exchanged: "0,3". */
  @saved({ pattern: /^(\d{1,6}(,\d{1,6})*)?$/ }) swaps?: string;
  /** A code table to find a run for. */
  @saved() match?: string;
  @saved({ oneOf: Object.keys(MODES) }) mode?: Mode;
  /** What to encode, if not the text itself. */
  @saved() message?: string;
  /** What to decode, if not the encoded message. */
  @saved() bits?: string;

  /** The node or symbol under the pointer or focus. */
  @state() private pointed?: number;
  @state() private opened = NONE;

  protected readonly example = { text: "abracadabra" };
  private built: Built = {};
  private tape?: Outcome<walk.Message>;
  private place?: walk.Place;
  private scene?: Scene;
  private isSwapping = false;

  private readonly build = memo(build);
  private readonly growth = memo(growthAfter);
  private readonly scenes = memo(
    (code: HuffmanCode, opened: typeof NONE) => new MergeScenes(code, opened),
  );
  private readonly encoded = memo((code: HuffmanCode, text: string | Uint8Array) =>
    attempt(() => walk.messageOfText(code, text)),
  );
  private readonly decoded = memo((code: HuffmanCode, bits: string) =>
    attempt(() => walk.messageOfBits(code, bits)),
  );
  /** Unfolds the way to the symbol that is being played. */
  private readonly openedAlong = memo(
    (code: HuffmanCode, opened: typeof NONE, bits: string) =>
      new Set([...opened, ...walk.nodesAlong(code, bits)]),
  );
  private readonly sceneAt = memo(
    (
      scenes: MergeScenes,
      step: number,
      beat: number,
      motion: Playhead["motion"],
      isOver: boolean,
    ) => ({
      ...scenes.at(step, beat, motion, isOver),
      duration: this.isSwapping
        ? SWAP_MILLISECONDS
        : motion === "jump"
          ? 0
          : this.playhead.duration,
    }),
  );

  /** The code on show, as `huffman` returns it. */
  get code(): HuffmanCode | undefined {
    return this.built.code;
  }

  private get isBuilding(): boolean {
    return (this.mode ?? "build") === "build";
  }

  /** A merge counts from when the pair joins, which is its second beat. */
  private merged(code: HuffmanCode): number {
    const { step, beat } = this.playhead;
    return this.isBuilding ? step - (beat === 0 ? 1 : 0) : code.steps.length;
  }

  private messageText(code: HuffmanCode): string | Uint8Array {
    const own = this.sourceValue.text ?? this.file?.start ?? walk.sampleText(code);
    return this.isBuilding ? own : (this.message ?? own);
  }

  /** A large file is too long, or too binary, to be offered for editing. */
  private typedMessage(code: HuffmanCode): string {
    return this.file?.counted ? (this.message ?? "") : (this.messageText(code) as string);
  }

  private bitText(code: HuffmanCode): string {
    if (this.bits !== undefined) return this.bits;
    const message = this.encoded(code, this.messageText(code)).value;
    return message ? walk.bitsOf(code, message.symbols.subarray(0, SAMPLE_SYMBOLS)) : "";
  }

  protected override resetFor({ example }: SourceChange): Patch {
    this.opened = NONE;
    this.pointed = undefined;
    if (!example) return { swaps: undefined };
    const { ties, zero, biggerFirst } = example.options ?? {};
    const cleared = { swaps: undefined, match: undefined, message: undefined, bits: undefined };
    return { ...cleared, ties, zero, biggerFirst };
  }

  protected override prepare(): void {
    const { playhead, ties, zero, biggerFirst, swaps, match } = this;
    this.built = this.build(this.source, ties, zero, biggerFirst, swaps, match);
    const { code } = this.built;
    this.tape = this.place = this.scene = undefined;
    if (!code?.codes.length) {
      playhead.load(code, 0, 0);
    } else if (this.isBuilding) {
      this.prepareMerges(code);
    } else {
      this.prepareWalk(code);
    }
    this.isSwapping = false;
  }

  private prepareMerges(code: HuffmanCode): void {
    const { playhead } = this;
    playhead.load(code, code.steps.length, this.step, BEATS);
    const { step, length, beat, motion, settled } = playhead;
    const isOver = step === length && settled;
    this.scene = this.sceneAt(this.scenes(code, this.opened), step, beat, motion, isOver);
    this.tape = this.encoded(code, this.messageText(code));
  }

  private prepareWalk(code: HuffmanCode): void {
    const isEncoding = this.mode === "encode";
    this.tape = isEncoding
      ? this.encoded(code, this.messageText(code))
      : this.decoded(code, this.bitText(code));
    const message = this.tape.value;
    const length = isEncoding ? message?.symbols.length : message?.bitCount;
    this.playhead.load(this.tape, length ?? 0, this.step, [isEncoding ? 400 : 150]);
    const placeAfter = isEncoding ? walk.placeAfterSymbols : walk.placeAfterBits;
    this.place = message && placeAfter(code, message, this.playhead.step);
    const opened =
      code.codes.length > MOST_UNFOLDED
        ? this.openedAlong(code, this.opened, this.place?.bits ?? "")
        : this.opened;
    this.scene = this.sceneAt(this.scenes(code, opened), code.steps.length, 2, "jump", true);
  }

  private point({ detail }: CustomEvent<number | null>): void {
    this.pointed = detail ?? undefined;
  }

  private pickNode({ detail: node }: CustomEvent<number>): void {
    const { code, isMatched } = this.built;
    if (!code || node < 0) return;
    if (node < code.codes.length) {
      this.renderRoot.querySelector<CodeTable>("bitgrove-code-table")?.reveal(node);
    } else if (this.scene?.picture.nodes.get(node)?.figure.shape === "folded") {
      this.opened = new Set([...this.opened, node, ...code.tree.nodes[node].children]);
      this.isSwapping = true;
    } else if (!this.locked && !isMatched) {
      const swaps = new Set(swapList(this.swaps));
      const merge = node - code.codes.length;
      if (!swaps.delete(merge)) swaps.add(merge);
      this.isSwapping = true;
      this.change({ swaps: [...swaps].join() || undefined });
    }
  }

  private async pickSymbol({ detail: symbol }: CustomEvent<number | null>): Promise<void> {
    const { code } = this.built;
    if (!code || symbol === null) return;
    this.opened = new Set([...this.opened, ...walk.nodesAlong(code, code.codes[symbol].code)]);
    await this.updateComplete;
    const tree = this.renderRoot.querySelector<TreeView>("bitgrove-tree");
    await tree?.updateComplete;
    tree?.reveal(symbol);
  }

  private pickPlace({ detail: index }: CustomEvent<number>): void {
    if (this.mode === "encode") this.playhead.seek(index + 1);
  }

  private lit(): ReadonlySet<number> {
    const { code, scene, pointed, place } = this;
    if (!code || !scene) return NONE;
    if (pointed !== undefined) return pathTo(scene.picture, pointed);
    return place && !this.isBuilding ? new Set(walk.nodesAlong(code, place.bits)) : NONE;
  }

  private words(): unknown {
    const { code, place, playhead } = this;
    const message = this.tape?.value;
    if (!code) return "";
    if (this.isBuilding) return mergeSentence(code, playhead.step);
    if (!message || !place) return "";
    return this.mode === "encode"
      ? encodeSentence(code, message, place)
      : decodeSentence(code, place, playhead.step);
  }

  private toolbar(): TemplateResult {
    const { code, mismatch } = this.built;
    const switchTo = (mode: Mode): void =>
      this.change({ mode: mode === "build" ? undefined : mode, step: undefined });
    return html`<div class="toolbar">
      ${segmented("Mode", MODES, this.mode ?? "build", switchTo)}
      <div class="row push">
        ${this.locked ? nothing : courseMenu(this, mismatch, (patch) => this.change(patch))}
        ${code?.unit ? html`<bitgrove-gzip .input=${this.file?.blob ?? this.sourceValue.text}></bitgrove-gzip>` : nothing}
        <bitgrove-export name="huffman" .picture=${this.scene?.picture}
          .table=${code?.codes.length ? () => exportedRows(code) : undefined}></bitgrove-export>
      </div>
    </div>`;
  }

  private messageField(code: HuffmanCode): TemplateResult {
    const [key, label, text] =
      this.mode === "encode"
        ? ["message", "Message to write in this code", this.typedMessage(code)]
        : ["bits", "Bits to decode", this.bitText(code)];
    const error = this.tape?.error ?? this.tape?.value?.problem;
    return html`<div class="message offstage">
      <label class="field"><span>${label}</span>
        <textarea rows="2" class=${key} dir="auto" spellcheck="false" autocapitalize="off"
          placeholder=${this.file?.counted && this.message === undefined ? "The start of the file" : nothing}
          aria-invalid=${!!error} ?readonly=${this.locked} .value=${live(text)}
          @input=${(event: Event) => this.change({ [key]: typedIn(event), step: undefined })}></textarea>
      </label>
      ${problem(error)}
    </div>`;
  }

  private beside(): unknown {
    if (!this.code?.codes.length) return nothing;
    if (!this.isBuilding) return this.messageField(this.code);
    return this.shows("pseudo-code") ? pseudoCode(this.playhead) : nothing;
  }

  private stage(): TemplateResult {
    const { code, error, mismatch } = this.built;
    const message = this.tape?.value;
    const placeholder = error
      ? "No tree yet: the input needs mending."
      : "Type something, and its tree grows here.";
    const tape = html`<bitgrove-tape class=${this.isBuilding ? "offstage" : ""} .codes=${code?.codes} .message=${message}
      .words=${code && this.growth(code, this.merged(code)).words} .place=${this.place} .lit=${this.pointed} unknown=${this.mode === "decode" ? "symbols" : "bits"}
      @symbol-point=${this.point} @place-pick=${this.pickPlace}></bitgrove-tape>`;
    return html`<div class="stage" part="stage">
      ${this.shows("toolbar") ? this.toolbar() : nothing}
      ${notes(mismatch ? ["This is not the code that you pasted: see why under “Match my course”."] : [])}
      <bitgrove-tree label="Huffman tree" placeholder=${placeholder} .scene=${this.scene} .lit=${this.lit()}
        .subject=${this.source} @node-point=${this.point} @node-pick=${this.pickNode}></bitgrove-tree>
      <div class="narration">${this.sentence(this.words())}${this.beside()}</div>
      ${this.player()}
      ${message && this.shows("bits") ? tape : nothing}
    </div>`;
  }

  private table(code: HuffmanCode): TemplateResult {
    const merged = this.merged(code);
    return html`<div class="card table">
      <bitgrove-code-table .code=${code} .growth=${this.growth(code, merged)} .lit=${this.pointed ?? this.place?.symbol}
        @symbol-point=${this.point} @symbol-pick=${this.pickSymbol}></bitgrove-code-table>
      ${runningCost(code, merged)}
    </div>`;
  }

  protected view(): TemplateResult {
    const { error } = this.built;
    const code = this.code?.codes.length ? this.code : undefined;
    const hasInput = this.shows("input");
    const input = html`<div class="input stack">${hasInput ? this.sourceInput(error) : problem(error)}${notes(code?.notes)}</div>`;
    const hasSide = hasInput || this.shows("table") || this.shows("figures");
    return html`<div class="bench ${hasSide && this.shows("tree") ? "split" : ""}">
      ${hasInput || error || code?.notes.length ? input : nothing}
      ${this.shows("tree") ? this.stage() : nothing}
      ${code && this.shows("table") ? this.table(code) : nothing}
      ${code && this.shows("figures") ? html`<div class="card measures stack">${measures(code)}</div>` : nothing}
    </div>`;
  }
}
