// The public elements, each with two views that read differently and a thing for a reader to do.

const stepBack = (element) =>
  element.getByRole("button", { name: "Previous step" }).first().click();

export const ELEMENTS = [
  { name: "huffman", views: [{ text: "mississippi" }, { text: "banana split" }], act: stepBack },
  {
    name: "entropy",
    views: [{ weights: "A=5 B=2 C=1" }, { weights: "x=1 y=1 z=9 w=3" }],
    act: stepBack,
  },
  { name: "compare", views: [{ text: "hello" }, { text: "a cabbage" }], act: stepBack },
  { name: "code", views: [{ codes: "0 01 11" }, { codes: "0 1 10 | 0 10 11" }], act: stepBack },
  {
    name: "id3",
    views: [
      { table: "sky,play\nsun,yes\nrain,no" },
      { table: "light,action\nred,stop\ngreen,go\namber,stop" },
    ],
    act: stepBack,
  },
  {
    name: "quiz",
    views: [
      { kind: "entropy", seed: "1", round: "1" },
      { kind: "code-table", seed: "2" },
    ],
    act: (element) => element.getByRole("button", { name: "Practise more" }).click(),
  },
].map((element) => ({ ...element, tag: `bitgrove-${element.name}` }));

export function markup(tag, attributes) {
  const quoted = (value) => value.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${quoted(value)}"`);
  return `<${tag}${pairs.join("")}></${tag}>`;
}

/** Waits until an element has drawn itself. */
export function drawn(element) {
  return element.evaluate(async (element) => {
    await customElements.whenDefined(element.localName);
    await element.updateComplete;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    await Promise.allSettled(element.shadowRoot.getAnimations().map(({ finished }) => finished));
  });
}

/** The words on show, in an order that does not depend on how the picture came about. */
export async function wordsOf(element) {
  await drawn(element);
  return element.evaluate(({ shadowRoot }) => {
    const texts = document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT);
    const words = [];
    while (texts.nextNode()) words.push(texts.currentNode.data.trim());
    return words.filter(Boolean).sort().join(" ");
  });
}

/** The size, place, font and colour of everything inside an element. */
export async function looksOf(element) {
  await drawn(element);
  return element.evaluate(({ shadowRoot }) => {
    const origin = shadowRoot.querySelector(".frame").getBoundingClientRect();
    const shown = [...shadowRoot.querySelectorAll("*")].filter(
      (each) => each.getClientRects().length,
    );
    return shown
      .map((each) => {
        const { x, y, width, height } = each.getBoundingClientRect();
        const { font, color, textTransform } = getComputedStyle(each);
        const box = [x - origin.x, y - origin.y, width, height].map((size) =>
          Math.round(size + 0.01),
        );
        return [each.localName, ...box, font, color, textTransform].join();
      })
      .sort();
  });
}
