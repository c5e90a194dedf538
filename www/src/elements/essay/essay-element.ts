import { type CSSResultGroup, html, nothing, type PropertyValues, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import { playByKey } from "../../draw/player-keys.ts";
import { Playhead } from "../../draw/playhead.ts";
import { SourceElement } from "../shared/source-element.ts";
import styles from "./essay.css?inline";
import { type Pointer, Stage } from "./story.ts";

/** A long page of titled sections, each a panel, of which several may have a player. */
export abstract class EssayElement extends SourceElement {
  static override styles: CSSResultGroup = [SourceElement.styles, unsafeCSS(styles)];

  @state() private pointed?: number;

  private readonly currentRows = new WeakMap<Element, Element>();

  /** The one that `step`, `play()` and the step events belong to. */
  protected readonly mainStage = new Stage(this.playhead);

  protected get pointer(): Pointer {
    const point = (symbol: number | undefined): void => {
      this.pointed = symbol;
    };
    return { symbol: this.pointed, point };
  }

  /** The keys go to the first player in sight. With none, they scroll the page as usual. */
  override handleKey(event: KeyboardEvent): void {
    for (const player of this.renderRoot.querySelectorAll("bitgrove-player")) {
      const { top, bottom } = player.getBoundingClientRect();
      if (bottom > 0 && top < innerHeight) playByKey(Reflect.get(player, "playhead"), event);
    }
  }

  /** When a board's current row changes, the board scrolls to it. The page does not. */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    for (const board of this.renderRoot.querySelectorAll(".board")) {
      const row = board.querySelector("[aria-current]");
      if (!row || row === this.currentRows.get(board)) continue;
      this.currentRows.set(board, row);
      const [outer, inner] = [board.getBoundingClientRect(), row.getBoundingClientRect()];
      board.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
    }
  }

  /** A further stage, which keeps its step in the saved property of this name. */
  protected stageFor(property: string): Stage {
    return new Stage(new Playhead(this, (step) => this.change({ [property]: step })));
  }

  protected intro(words: string): unknown {
    return this.shows("intro") ? html`<p class="intro">${words}</p>` : nothing;
  }

  protected section(panel: string, lead: string, content: () => unknown): unknown {
    if (!this.shows(panel)) return nothing;
    const title = (this.constructor as typeof EssayElement).panels[panel];
    return html`<section class="stack" part="section" data-panel=${panel} aria-label=${title}>
      <div><h2>${title}</h2><p class="lead muted">${lead}</p></div>
      ${content()}
    </section>`;
  }
}
