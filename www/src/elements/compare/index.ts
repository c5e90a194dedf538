import { type CSSResultGroup, html, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { Source } from "../../api/index.ts";
import { define } from "../../draw/component.ts";
import { EssayElement } from "../essay/essay-element.ts";
import { MOST_DRAWN } from "../essay/pictures.ts";
import { button, slider } from "../essay/pieces.ts";
import type { Story } from "../essay/story.ts";
import { plural } from "../shared/format.ts";
import { attempt, memo, type Outcome } from "../shared/memo.ts";
import { type Patch, saved } from "../shared/saved.ts";
import { notes, problem, segmented } from "../shared/widgets.ts";
import { Beat, STARTS, type Start } from "./beat.ts";
import styles from "./compare.css?inline";
import { daryStory } from "./dary.ts";
import { fanoStory } from "./fano.ts";
import { limitedStory } from "./limited.ts";
import {
  type Rivals,
  rivalChart,
  rivalScenes,
  rivalsOf,
  rivalTable,
  rivalTrees,
} from "./rivals.ts";
import { canonicalStory, shannonStory } from "./word-stories.ts";

const VARIANTS = {
  canonical: "Canonical",
  limited: "Length-limited",
  "d-ary": "D-ary",
  shannon: "Shannon’s code",
};
type Variant = keyof typeof VARIANTS;

const STORIES: Record<Variant, (rivals: Rivals, setting: number) => Story> = {
  canonical: canonicalStory,
  limited: limitedStory,
  "d-ary": daryStory,
  shannon: shannonStory,
};
const DEEP_TREE = { weights: "a=1 b=1 c=2 d=3 e=5 f=8 g=13 h=21", limit: 4 };
const HUFFMAN_1952 = { weights: "A=.22 B=.20 C=.18 D=.15 E=.10 F=.08 G=.05 H=.02", digits: 4 };

/** Huffman's code beside its rivals and its variants. */
@define("bitgrove-compare")
export class CompareElement extends EssayElement {
  static override styles: CSSResultGroup = [EssayElement.styles, unsafeCSS(styles)];
  static override panels = {
    intro: "Introduction",
    input: "Input",
    chart: "Chart against the entropy",
    table: "Code table",
    trees: "One source, four codes",
    fano: "Shannon-Fano, from the top down",
    beat: "Try to beat Huffman",
    variants: "Variants",
  };

  /** Pairs of nodes that the reader has exchanged: "0-3,2-5". */
  @saved({ pattern: /^(\d{1,6}-\d{1,6}(,\d{1,6}-\d{1,6})*)?$/ }) swaps?: string;
  @saved({ oneOf: Object.keys(STARTS) }) start?: Start;
  @saved({ oneOf: Object.keys(VARIANTS) }) variant?: Variant;
  @saved({ type: Number }) limit?: number;
  @saved({ type: Number }) digits?: number;
  @saved({ type: Number }) variantStep?: number;

  protected readonly example = { weights: "A=0.35 B=0.17 C=0.17 D=0.16 E=0.15" };
  private readonly variantStage = this.stageFor("variantStep");
  private readonly beat = new Beat(
    (patch) => this.change(patch),
    () => this.requestUpdate(),
  );
  private built?: Outcome<Rivals>;
  private variantProblem?: string;

  private readonly build = memo(
    (source: Outcome<Source>): Outcome<Rivals> =>
      source.error === undefined ? attempt(() => rivalsOf(source.value)) : source,
  );
  private readonly scenes = memo(rivalScenes);
  private readonly fanoStory = memo(fanoStory);
  private readonly variantStory = memo((rivals: Rivals, variant: Variant, setting: number) =>
    attempt(() => STORIES[variant](rivals, setting)),
  );

  /** The codes, where there are neither too few symbols nor too many to draw. */
  private get drawn(): Rivals | undefined {
    const count = this.built?.value?.huffman.codes.length ?? 0;
    return count > 0 && count <= MOST_DRAWN ? this.built?.value : undefined;
  }

  private longest({ huffman }: Rivals): number {
    return Math.max(...huffman.codes.map(({ code }) => code.length));
  }

  /** The digits or the limit. The limit starts one short of Huffman's longest word, if it can. */
  private setting(rivals: Rivals): number {
    if (this.variant === "d-ary") return this.digits ?? 3;
    return this.limit ?? Math.max(rivals.huffman.fixedLength, this.longest(rivals) - 1);
  }

  protected override resetFor(): Patch {
    return { swaps: undefined, variantStep: undefined };
  }

  protected override prepare(): void {
    this.built = this.build(this.source);
    const rivals = this.drawn;
    this.mainStage.load(rivals && this.fanoStory(rivals), this.step);
    const variant =
      rivals && this.variantStory(rivals, this.variant ?? "canonical", this.setting(rivals));
    this.variantProblem = variant?.error;
    this.variantStage.load(variant?.value, this.variantStep);
  }

  private variantControls(rivals: Rivals): unknown {
    const value = this.setting(rivals);
    const set = (patch: Patch): void => this.change({ ...patch, variantStep: undefined });
    const example = (title: string, patch: Patch): unknown =>
      this.locked
        ? nothing
        : button(title, () =>
            set({ ...patch, text: undefined, step: undefined, swaps: undefined }),
          );
    const choice = segmented("Variant", VARIANTS, this.variant ?? "canonical", (variant) =>
      set({ variant }),
    );
    if (this.variant === "limited") {
      const max = Math.max(this.longest(rivals) + 1, value);
      const text = plural(value, "bit");
      const limit = slider("Longest word", {
        min: 1,
        max,
        value,
        text,
        set: (limit) => set({ limit }),
      });
      return [choice, limit, example("Try a deep tree", DEEP_TREE)];
    }
    if (this.variant !== "d-ary") return choice;
    const digits = slider("Digits, D", {
      min: 2,
      max: 10,
      value,
      set: (digits) => set({ digits }),
    });
    return [choice, digits, example("Huffman’s 1952 case", HUFFMAN_1952)];
  }

  private sections(rivals: Rivals): unknown {
    const { pointer } = this;
    return [
      this.section(
        "trees",
        "Point at a symbol to find it in all four. A grey dot is a branch that no word uses.",
        () => rivalTrees(rivals, this.scenes(rivals), pointer),
      ),
      this.section(
        "fano",
        "Sort, cut the list as evenly as you can, and do the same to each half. Huffman works the other way, from the lightest up.",
        () => this.mainStage.view({ label: "Shannon-Fano steps", pointer }),
      ),
      this.section(
        "beat",
        "Swap any two leaves or subtrees, and watch the cost. Or start from Shannon-Fano’s tree, and see if you can mend it.",
        () => this.beat.view(rivals.source, this.swaps ?? "", this.start ?? "huffman", pointer),
      ),
      this.section(
        "variants",
        "Real formats store only the lengths, and cap them. Other channels have more than two digits.",
        () => html`<div class="row variants">${this.variantControls(rivals)}</div>
          ${problem(this.variantProblem)} ${this.variantStage.view({ label: "Variant steps", pointer })}`,
      ),
    ];
  }

  protected view(): TemplateResult {
    const error = this.built?.error;
    const rivals = this.built?.value?.huffman.codes.length ? this.built.value : undefined;
    const absence = rivals
      ? `The trees are drawn for up to ${MOST_DRAWN} symbols, and this source has ${plural(rivals.huffman.codes.length, "symbol")}.`
      : error
        ? "No codes yet: the input needs mending."
        : "Type a text or some weights, and four codes for it appear here.";
    return html`
      ${this.intro("Huffman’s is not the only way to build a code, but none is shorter. Change the weights and watch its rivals fall behind or draw level. Further down, play Shannon-Fano’s cuts, and try to beat Huffman yourself.")}
      <div class="beside">
        <div class="side stack">
          ${this.shows("input") ? this.sourceInput(error) : problem(error)}
          ${notes(rivals?.huffman.notes)}
          ${rivals && this.shows("chart") ? rivalChart(rivals) : nothing}
          ${rivals && this.shows("table") ? rivalTable(rivals, this.pointer) : nothing}
        </div>
        <div class="sections">${this.drawn ? this.sections(this.drawn) : html`<p class="card absence">${absence}</p>`}</div>
      </div>`;
  }
}
