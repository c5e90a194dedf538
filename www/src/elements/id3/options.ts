// The options, and the notes that overrule a guess.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Encoding, NoteTopic, Table, TableNote } from "../../api/index.ts";
import { checkbox, dropDown, menu, typedIn } from "../shared/widgets.ts";
import type { GrownTree } from "./grown-tree.ts";
import { type Change, CRITERIA, DELIMITERS, MISSING, type Settings, withKind } from "./settings.ts";

const MOST_NOTES = 30;
const LAST_IS_TARGET = "The last column is taken for the class.";
const ENCODINGS: Record<Encoding, string> = {
  "utf-8": "UTF-8",
  "windows-1252": "Windows-1252",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
};
const SEPARATORS = {
  "": "Guess",
  comma: "Commas",
  semicolon: "Semicolons",
  tab: "Tabs",
  bar: "Bars",
  space: "Spaces",
};
const HEADERS = { "": "Guess", yes: "Column names", no: "Data" };
const DECIMALS = { "": "Guess", point: "Point: 1.5", comma: "Comma: 1,5" };

export interface Controls {
  settings: Settings;
  change: Change;
  /** Reads the opened file again. */
  recode(encoding: Encoding): void;
}

/** An empty field means the default, which `hint` names. */
export function numberField(
  label: string,
  hint: string,
  value: number | undefined,
  set: (value?: number) => void,
  least = 0,
): TemplateResult {
  const onChange = (event: Event): void =>
    set(
      typedIn(event) === ""
        ? undefined
        : Math.min(1e9, Math.max(least, Math.round(Number(typedIn(event))))),
    );
  return html`<label class="field"><span>${label}</span>
    <input type="number" min=${least} placeholder=${hint} .value=${String(value ?? "")} @change=${onChange}></label>`;
}

function separatorField({ settings, change }: Controls): TemplateResult {
  return dropDown("Separator", SEPARATORS, settings.delimiter ?? "", (to) =>
    change({ delimiter: to || undefined }),
  );
}

/** It is there even when the table cannot be read, since a wrong guess may be the cause. */
export function optionsMenu(controls: Controls, encoding: Encoding | undefined): TemplateResult {
  const { settings, change } = controls;
  const { criterion = "gain", missing = "value", header = "", decimal = "" } = settings;
  return menu(
    "Options",
    html`<div class="pairs">
        ${dropDown("Choose by", CRITERIA, criterion, (to) => change({ criterion: to }))}
        ${numberField("Greatest depth", "No limit", settings.maxDepth, (to) => change({ maxDepth: to }))}
        ${dropDown("A missing value", MISSING, missing, (to) => change({ missing: to }))}
        ${numberField("Bins for numbers", "Thresholds", settings.bins, (to) => change({ bins: to }), 2)}
      </div>
      <b>Reading the table</b>
      <div class="pairs">
        ${separatorField(controls)}
        ${numberField("Lines above it", "Guess", settings.skipLines, (to) => change({ skipLines: to }))}
        ${dropDown("The first row holds", HEADERS, header, (to) => change({ header: to || undefined }))}
        ${dropDown("Decimal mark", DECIMALS, decimal, (to) => change({ decimal: to || undefined }))}
        ${encoding ? dropDown("Encoding", ENCODINGS, encoding, controls.recode) : nothing}
      </div>
      ${checkbox("Letter case matters", !!settings.matchCase, (to) => change({ matchCase: to }))}`,
  );
}

/** The control that overrules a note, or nothing where there is no guess to overrule. */
function overruling(
  { topic, column = 0, text }: TableNote,
  table: Table,
  tree: GrownTree | undefined,
  controls: Controls,
): unknown {
  const { settings, change } = controls;
  const { format } = table;
  const button = (title: string, patch: Parameters<Change>[0]): TemplateResult =>
    html`<button type="button" @click=${() => change(patch)}>${title}</button>`;
  const delimiter = Object.entries(DELIMITERS).find(([, sign]) => sign === format.delimiter)?.[0];
  const kind = tree?.grown.kinds[column] === "ignored" ? "categorical" : "numeric";
  const controlFor: Record<NoteTopic, () => unknown> = {
    encoding: () => dropDown("Encoding", ENCODINGS, format.encoding ?? "utf-8", controls.recode),
    delimiter: () =>
      dropDown<string>("Separator", SEPARATORS, delimiter ?? "", (to) =>
        change({ delimiter: to || undefined }),
      ),
    skipLines: () => button("Skip nothing", { skipLines: 0 }),
    header: () => (format.header === false ? button("It holds names", { header: "yes" }) : nothing),
    decimalComma: () =>
      format.decimalComma
        ? button("Use decimal points", { decimal: "point" })
        : button("Use decimal commas", { decimal: "comma" }),
    matchCase: () => (format.matchCase ? nothing : button("Keep them apart", { matchCase: true })),
    kind: () =>
      button(
        kind === "numeric" ? "Make it numeric" : "Bring it back",
        withKind(settings, table.columns[column], kind),
      ),
    target: () =>
      text === LAST_IS_TARGET ? button("Predict the first", { target: table.columns[0] }) : nothing,
  };
  return html`<div class="note"><span>${text}</span>${settings.locked ? nothing : controlFor[topic]()}</div>`;
}

export function guesses(table: Table, tree: GrownTree | undefined, controls: Controls): unknown {
  const all = [...table.guesses, ...(tree?.grown.guesses ?? [])];
  if (table.format.header === false && !controls.settings.target) {
    all.push({ topic: "target", text: LAST_IS_TARGET, column: undefined });
  }
  if (all.length === 0) return nothing;
  return html`<div class="guesses scroller" role="group" aria-label="Notes on the table" tabindex="0">
    ${all.slice(0, MOST_NOTES).map((note) => overruling(note, table, tree, controls))}</div>`;
}

export function targetField(
  table: Table,
  target: string | undefined,
  { settings, change }: Controls,
): TemplateResult {
  const chosen = target ?? table.columns.at(-1);
  const option = (name: string): TemplateResult =>
    html`<option value=${name} .selected=${live(name === chosen)}>${name}</option>`;
  return html`<label class="predict push"><span class="muted small">Predict</span>
    <select ?disabled=${settings.locked} @change=${(event: Event) => change({ target: typedIn(event) })}>${table.columns.map(option)}</select></label>`;
}
