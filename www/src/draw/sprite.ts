// One drawn node, with the edge to its parent.

import { colourClass } from "./palette.ts";
import type { Placed, Point } from "./picture.ts";
import { edgeBetween, FONT_SIZE, shapeOf, shapesOf, shorten } from "./shapes.ts";

export function createSvg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  text?: string,
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) element.setAttribute(name, String(attributes[name]));
  if (text) element.textContent = text;
  return element;
}

function write(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export class Sprite implements Point {
  readonly node = createSvg("g", { part: "node", role: "treeitem", tabindex: -1 });
  readonly edge = createSvg("g", { part: "edge" });
  private readonly line = createSvg("path", {});
  private readonly edgeLabel = createSvg("text", { "font-size": FONT_SIZE.edge });
  private drawn = "";
  x = 0;
  y = 0;
  /** The points that it passes in the present glide, from where it was to where it belongs. */
  route: Point[] = [];
  /** What fades in at the end of the present glide. */
  entering: "node" | "edge" | undefined;

  constructor(public placed: Placed) {
    this.node.dataset.id = String(placed.figure.id);
    this.edge.append(this.line, this.edgeLabel);
  }

  dress(placed: Placed): void {
    this.placed = placed;
    const { figure, depth } = placed;
    const { label, detail, caption, mix, edge = "" } = figure;
    const description = figure.description ?? [edge, label, detail].filter(Boolean).join(", ");
    const content = JSON.stringify([label, detail, caption, mix, shapeOf(figure), description]);
    if (content !== this.drawn) {
      this.drawn = content;
      const shapes = shapesOf(placed).map(({ tag, role, attributes, text }) =>
        createSvg(tag, { class: role, ...attributes }, text),
      );
      this.node.replaceChildren(...shapes);
      write(this.node, "aria-label", description);
    }
    write(this.node, "aria-level", String(depth + 1));
    if (this.edgeLabel.textContent !== shorten(edge)) this.edgeLabel.textContent = shorten(edge);
  }

  light(isLit: boolean, isEdgeLit: boolean): void {
    const { figure, parent } = this.placed;
    const colour = figure.colour === undefined ? "plain" : colourClass(figure.colour);
    const state = figure.state ?? "";
    write(this.node, "class", `node ${shapeOf(figure)} ${colour} ${state} ${isLit ? "lit" : ""}`);
    const edge = parent === undefined ? "rootless" : state;
    write(this.edge, "class", `edge ${edge} ${isEdgeLit ? "lit" : ""}`);
  }

  /** Draws it at its present place. Parents come first, so `parent` has moved already. */
  draw(parent: Point | undefined, spread: number, fade: number): void {
    const onStage = ({ x, y }: Point): Point => ({ x: x * spread, y });
    const opacity = fade < 1 ? fade.toFixed(2) : undefined;
    write(this.node, "transform", `translate(${this.x * spread} ${this.y})`);
    write(this.node, "opacity", this.entering === "node" ? opacity : undefined);
    if (!parent) return;
    const { path, x, y } = edgeBetween(onStage(parent), onStage(this), this.placed);
    write(this.edge, "opacity", this.entering ? opacity : undefined);
    write(this.line, "d", path);
    write(this.edgeLabel, "transform", `translate(${x} ${y})`);
  }

  remove(): void {
    this.node.remove();
    this.edge.remove();
  }
}
