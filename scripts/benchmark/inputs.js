// Seeded inputs, so that every run and every machine measures the same bytes.

/** Numbers from 0 up to 1 (xorshift32). */
export function seeded(seed) {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Draws from a list by Zipf's law, as the words and the characters of a language occur. */
function zipf(list, random) {
  return () => list[Math.floor((list.length + 1) ** random()) - 1];
}

function fill(size, next) {
  const bytes = new Uint8Array(size);
  const encoder = new TextEncoder();
  let filled = 0;
  for (;;) {
    const text = Array.from({ length: 100 }, next).join("");
    const { read, written } = encoder.encodeInto(text, bytes.subarray(filled));
    filled += written;
    if (read < text.length) return bytes.fill(32, filled);
  }
}

const WORDS =
  `the and to a of she it said in you was that as her at on all with had but for so be not
very what this they little out down is one up there about then no know them like were went again
would have if could or thought when do time into see off king me did well who your by now began
quite way say their head think voice much first go never thing looked got must after round here
came over two why other great back before last from right door next moment large found long day
put made heard tea garden question just size explain jury puzzled box quick 1865 42 (aside) "yes"
don't well-known Queen Rabbit Hatter Alice Mock Turtle Gryphon Duchess Bill Footman Lory`.split(
    /\s/,
  );

export function english(size) {
  const random = seeded(1865);
  const word = zipf(WORDS, random);
  const gap = zipf(
    [" ", " ", " ", " ", " ", " ", " ", " ", ", ", "\n", ". ", "; ", "! ", "? "],
    random,
  );
  return fill(size, () => word() + gap());
}

/** Chinese characters, with some ASCII, accented letters and emoji of several code points. */
export function multiByte(size) {
  const random = seeded(1952);
  const han = Array.from({ length: 2000 }, (_, rank) => String.fromCodePoint(0x4e00 + rank * 7));
  const symbol = zipf(
    ["，", ..."。 1a\néж", ...han.slice(0, 500), "😀", "👩‍👩‍👧", "e\u0301", ...han.slice(500)],
    random,
  );
  return fill(size, symbol);
}

export function noise(size) {
  const random = seeded(1948);
  return new Uint8Array(size).map(() => random() * 256);
}

/** As large as the UCI mushroom table: 8,124 rows of 22 attributes and a class, as CSV. */
export function mushroomSizedTable() {
  const random = seeded(1986);
  const widths = Array.from({ length: 22 }, (_, column) => 2 + ((column * 7) % 9));
  const lines = [[...widths.map((_, column) => `attribute${column}`), "class"].join()];
  for (let row = 0; row < 8124; row++) {
    const values = widths.map((width) => Math.floor(random() * width));
    const edible =
      values[1] < 4 || (values[2] === 0 && values[3] > 1) || values[6] + values[7] === 0;
    lines.push([...values.map((value) => "abcdefghij"[value]), edible ? "e" : "p"].join());
  }
  return lines.join("\n");
}
