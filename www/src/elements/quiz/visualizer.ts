// The element that plays a question's solution, set to the question's own givens.

import { html, nothing, type TemplateResult } from "lit";
import { until } from "lit/directives/until.js";
import { type Question, type Solution, writeWeights, writeWords } from "../../api/index.ts";
import type { State } from "../shared/saved.ts";

interface Show {
  tag: string;
  load(): Promise<unknown>;
  attributes: State;
}

function huffman({ weights }: Question, attributes: State = {}): Show | undefined {
  return (
    weights && {
      tag: "bitgrove-huffman",
      load: () => import("../huffman/index.ts"),
      attributes: { weights: writeWeights(weights), panels: "tree", step: "0", ...attributes },
    }
  );
}

function showOf(question: Question, solution: Solution): Show | undefined {
  const { kind, codes = [], given = [] } = question;
  switch (kind) {
    case "merge":
    case "code-table":
    case "average-length":
    case "total-bits":
    case "which-codes":
      return huffman(question);
    case "encode":
    case "decode": {
      const bits = kind === "encode" ? solution.compact : given.join("");
      const mode: State = kind === "encode" ? { message: given.join("") } : { bits };
      return huffman(question, {
        ...mode,
        mode: kind,
        match: writeWords(codes[0]),
        panels: "tree bits",
      });
    }
    default:
      return undefined;
  }
}

const made = new WeakMap<Question, Promise<unknown>>();

async function make({ tag, load, attributes }: Show): Promise<HTMLElement> {
  await load();
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries({ ...attributes, locked: "" }))
    element.setAttribute(name, value);
  element.className = "visualizer";
  // Its events would pass for those of the element around it.
  for (const type of ["bitgrove-change", "bitgrove-step"]) {
    element.addEventListener(type, (event) => event.stopPropagation());
  }
  return element;
}

export function visualizer(
  question: Question,
  solution: Solution,
): TemplateResult | typeof nothing {
  const show = showOf(question, solution);
  if (!show) return nothing;
  if (!made.has(question)) {
    const failure = html`<p class="note">The animation could not be loaded.</p>`;
    made.set(
      question,
      make(show).catch(() => failure),
    );
  }
  return html`${until(made.get(question))}`;
}
