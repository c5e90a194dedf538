// A story as pure functions of the step, and the stage that plays one.

import { html, nothing, type TemplateResult } from "lit";
import { type Picture, pathTo, type Scene, type Waypoint } from "../../draw/picture.ts";
import type { Playhead } from "../../draw/playhead.ts";
import { memo } from "../shared/memo.ts";

export interface Story {
  length: number;
  sentence(step: number): unknown;
  picture?(step: number): Picture;
  /** The way into a step, where a straight glide would make nodes collide. */
  via?(step: number): Waypoint[];
  /** The working that goes with the picture, such as a table. */
  board?(step: number, pointer?: Pointer): unknown;
}

/** The symbol that the reader is pointing at, which every tree and table of a page lights. */
export interface Pointer {
  symbol?: number;
  point(symbol: number | undefined): void;
}

interface TreeOptions {
  label: string;
  subject?: unknown;
  pointer?: Pointer;
  pick?: (node: number) => void;
}

/** Long enough to read a sentence while it plays. */
const STEP_MILLISECONDS = 1300;
const GLIDE_SHARE = 0.55;
const WIDEST_FITTED = 1200;

/** A wide tree stays legible while it plays, and keeps the deepest node at work in view. */
function followed({ nodes, box }: Picture): number[] | undefined {
  const active = [...nodes.values()].findLast(({ figure }) => figure.state === "active");
  return active && box.right - box.left > WIDEST_FITTED ? [active.figure.id] : undefined;
}

export function treeView(scene: Scene, options: TreeOptions): TemplateResult {
  const { label, subject, pointer, pick } = options;
  // Only a symbol's node has a colour, and only its id means the same in other trees.
  const point = ({ detail }: CustomEvent<number | null>): void =>
    pointer?.point(scene.picture.nodes.get(detail ?? -1)?.figure.colour);
  return html`<bitgrove-tree label=${label} .scene=${scene} .subject=${subject}
    .lit=${pathTo(scene.picture, pointer?.symbol)}
    @node-point=${point}
    @node-pick=${({ detail }: CustomEvent<number>) => pick?.(detail)}></bitgrove-tree>`;
}

export function sentence(words: unknown): TemplateResult {
  return html`<p class="sentence" part="sentence" role="status">${words}</p>`;
}

export class Stage {
  private story?: Story;

  private readonly sceneAt = memo((story: Story, step: number): Scene | undefined => {
    if (!story.picture) return undefined;
    const { motion, duration } = this.playhead;
    const via = motion === "back" ? story.via?.(step + 1).reverse() : story.via?.(step);
    const picture = story.picture(step);
    const follow = step < story.length ? followed(picture) : undefined;
    return { picture, via, follow, duration: duration * GLIDE_SHARE };
  });

  constructor(readonly playhead: Playhead) {}

  /** Call before each render, with the same story for as long as nothing changes. */
  load(story: Story | undefined, step: number | undefined): void {
    this.story = story;
    this.playhead.load(story, story?.length ?? 0, step, [STEP_MILLISECONDS]);
  }

  view(options: TreeOptions): unknown {
    const { story, playhead } = this;
    if (!story) return nothing;
    const scene = this.sceneAt(story, playhead.step);
    const board = story.board?.(playhead.step, options.pointer);
    return html`<div class="stage" part="stage" role="group" aria-label=${options.label}>
      <div class="scenery">
        ${scene ? treeView(scene, { ...options, subject: story }) : nothing}
        ${
          board
            ? html`<div class="board scroller" tabindex="0" role="group" aria-label="${options.label}: working">${board}</div>`
            : nothing
        }
      </div>
      ${sentence(story.sentence(playhead.step))}
      <bitgrove-player part="player" .playhead=${playhead}></bitgrove-player>
    </div>`;
  }
}
