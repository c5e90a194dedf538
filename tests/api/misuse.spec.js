import { expect, test } from "@playwright/test";
import * as api from "../../dist/api.js";
import { seeded } from "../support/seeded.js";

test("no function traps, whatever it is given, and the next call works", async () => {
  await api.init();
  const { pick } = seeded(5);
  const table = api.readTable("x,y\np,Y\nq,N");
  const values = [
    ...[undefined, null, true, 0, -1, 2, 1.5, 1e300, Number.NaN, "", "a", "01", "\ud800"],
    ...[
      [],
      [[]],
      [["a", 1]],
      [
        ["a", "0"],
        ["b", "1"],
      ],
      [[0, 9]],
      {},
      new Uint8Array([0, 255]),
    ],
    ...[{ text: "" }, { text: "a" }, { text: "abc" }, { weights: [] }, { bytes: 7 }, { bytes: -1 }],
    ...[{ codes: [] }, { bytes: new Uint8Array(1), bitLength: 99 }, { kind: "merge", seed: 1 }],
    ...[
      api.huffman({ text: "abc" }),
      api.makeQuestion({ kind: "merge", seed: 1 }),
      table,
      api.id3(table),
    ],
  ];
  const traps = new Set();
  for (const [name, call] of Object.entries(api).filter(([name]) => name !== "init")) {
    for (const first of values) {
      for (const second of values) {
        try {
          call(first, second, pick([undefined, pick(values)]));
        } catch (error) {
          const isClear = error instanceof Error && error.name === "Error";
          if (!isClear) traps.add(`${name}: ${error}`);
        }
      }
    }
  }
  expect([...traps]).toEqual([]);
  expect(api.huffman({ text: "abracadabra" }).totals.bits).toBe(23);
});
