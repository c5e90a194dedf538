// Reading the drawn tree as a person sees it.

import { expect } from "@playwright/test";

export const nodes = (page) => page.locator('[part~="node"]');

export async function atRest(page) {
  await expect(page.locator("svg.gliding")).toHaveCount(0);
}

/** Runs in the page: the pairs of visible nodes, in one drawing, whose bodies intersect. */
export function findOverlaps(svg) {
  const boxes = [...svg.querySelectorAll('[part~="node"]:not([opacity])')].map((node) => ({
    name: node.getAttribute("aria-label"),
    box: node.querySelector(".body").getBoundingClientRect(),
  }));
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  return boxes.flatMap((a, at) =>
    boxes.slice(0, at).flatMap((b) => (meet(a.box, b.box) ? [[a.name, b.name]] : [])),
  );
}

export const overlaps = (page) => page.getByRole("tree").first().evaluate(findOverlaps);

/** Each leaf's word, read from the edges between it and its root by their places on screen. */
export function drawnWords(page) {
  return page.getByRole("tree").evaluate((svg) => {
    const edges = [...svg.querySelectorAll(".edge:not(.rootless)")].map((edge) => {
      const [, from, to] = edge.querySelector("path").getAttribute("d").split(/[ML]/);
      return { from, to, bit: edge.textContent };
    });
    const wordAt = (place) => {
      const edge = edges.find(({ to }) => to === place);
      return edge ? wordAt(edge.from) + edge.bit : "";
    };
    const leaves = [...svg.querySelectorAll(".node.box")].map((leaf) => [
      leaf.querySelector(".label").textContent,
      wordAt(leaf.getAttribute("transform").slice("translate(".length, -1)),
    ]);
    return Object.fromEntries(leaves);
  });
}
