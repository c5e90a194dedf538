// What every public element shares: loading, its state, its look and its embedding options.

import { type CSSResultGroup, html, LitElement, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { init, isReady, messageOf } from "../../api/module.ts";
import { shorten } from "../../draw/shapes.ts";
import { insertAtOnce } from "./long-insert.ts";
import { fromText, obeys, type Patch, type State, savedProperties } from "./saved.ts";
import { sharedStyles } from "./styles/index.ts";
import { problem } from "./widgets.ts";

export abstract class BitgroveElement extends LitElement {
  static override styles: CSSResultGroup = sharedStyles;
  /** The parts that the `panels` attribute chooses among: each name with its title. */
  static panels: Record<string, string> = {};

  /** `light` or `dark`; otherwise it follows the reader's system. */
  @property({ reflect: true }) theme?: string;
  /** The reader can play and explore, but not change the input. */
  @property({ type: Boolean, reflect: true }) locked = false;
  /** Names of the panels to show, with spaces between. All of them if left out. */
  @property() panels?: string;

  @state() private failure?: string;
  private ignored: string[] = [];

  /** The view, as the attributes that would restore it. Setting it replaces the whole view. */
  get state(): State {
    const state: State = {};
    for (const { name, attribute } of savedProperties(this)) {
      const value = Reflect.get(this, name);
      if (value !== undefined && value !== false) state[attribute] = String(value);
    }
    return state;
  }

  set state(state: State) {
    this.ignored = [];
    for (const rule of savedProperties(this)) {
      Reflect.set(this, rule.name, fromText(rule, state[rule.attribute]));
    }
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (isReady()) return;
    init().then(
      () => {
        this.failure = undefined;
        this.requestUpdate();
      },
      (error) => {
        this.failure = messageOf(error);
      },
    );
  }

  /** Works out what `view` needs. It runs before every render, so wrap real work in `memo`. */
  protected prepare(): void {}

  /** The content. The API is ready by the time that this or `prepare` is called. */
  protected abstract view(): unknown;

  protected shows(panel: string): boolean {
    return !this.panels || this.panels.split(/[\s,]+/).includes(panel);
  }

  /** Sets saved properties on the reader's behalf, and tells the page. */
  protected change(patch: Patch): void {
    Object.assign(this, patch);
    this.ignored = [];
    this.fire("bitgrove-change", this.state);
  }

  protected fire<Detail>(type: `bitgrove-${string}`, detail: Detail): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  protected override willUpdate(_changed: PropertyValues): void {
    for (const rule of savedProperties(this)) {
      const value = Reflect.get(this, rule.name) ?? undefined;
      const isSound = obeys(rule, value);
      if (!isSound) {
        const shown = shorten(String(value));
        this.ignored.push(`“${shown}” is not a valid ${rule.attribute}, so the default is used.`);
      }
      Reflect.set(this, rule.name, isSound ? value : undefined);
    }
    if (isReady()) this.prepare();
  }

  protected override render(): unknown {
    const waiting = problem(this.failure) || html`<p class="loading muted">Loading…</p>`;
    return html`<div class="frame" part="frame" @beforeinput=${insertAtOnce}>
      ${problem(this.ignored.join(" "))} ${isReady() ? this.view() : waiting}
    </div>`;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await init().catch(() => {});
    return super.getUpdateComplete();
  }
}
