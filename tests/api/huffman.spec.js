import { expect, test } from "@playwright/test";
import { huffman, init, matchCode } from "../../dist/api.js";

test.beforeAll(() => init());

const words = (code) => Object.fromEntries(code.codes.map(({ symbol, code }) => [symbol, code]));

test("weights may be numbers or strings, and stay exact", () => {
  const weights = Object.entries({ a: 0.1, b: "7/10", c: "80%", d: 0.8 });
  expect(words(huffman({ weights }))).toEqual({ a: "00", b: "01", c: "10", d: "11" });
});

test("one symbol has entropy 0, never −0", () => {
  const code = huffman({ text: "aaaa" });
  expect(words(code)).toEqual({ a: "0" });
  expect(Object.is(code.entropy, 0)).toBe(true);
});

test("bad input throws an Error that names the cause, and the next call works", () => {
  const bad = [
    [() => huffman({ weights: [["a", -1]] }), /“a”.*negative/],
    [() => huffman({ weights: [["a", Number.NaN]] }), /“NaN” is not a number/],
    [() => huffman({ weights: ["a"] }), /Entry 1/],
    [() => huffman({ text: "ab", unit: "line" }), /unit.*line/],
    [() => huffman({ text: "ab" }, { ties: "newest" }), /options.*newest/],
    [() => huffman({ text: "a\ud800" }), /Position 2.*surrogate/],
    [() => huffman(null), /A source is/],
    [() => matchCode({ text: "ab" }, [["a", "0"]]), /no code word for “b”/],
  ];
  for (const [call, message] of bad) {
    expect(call).toThrow(message);
    expect(huffman({ text: "abracadabra" }).totals.bits).toBe(23);
  }
});
