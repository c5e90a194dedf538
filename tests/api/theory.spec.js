import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import * as api from "../../dist/api.js";

const examples = JSON.parse(readFileSync("crate/tests/data/worked-examples.json", "utf8"));
const lettered = (...values) => values.map((value, place) => ["ABCDEFGH"[place], value]);
const words = (code) => code.codes.map((entry) => entry.code).join(" ");

test.beforeAll(() => api.init());

test("the textbook sources get their Shannon and Shannon-Fano lengths", () => {
  for (const { weights, shannonFanoAverageLength, shannonLengths } of examples.huffman) {
    expect(api.shannonFano({ weights }).averageLength).toBeCloseTo(shannonFanoAverageLength, 5);
    const lengths = api.shannonCode({ weights }).codes.map((e) => [e.symbol, e.code.length]);
    expect(Object.fromEntries(lengths)).toEqual(shannonLengths);
  }
});

test("the textbook codes get their verdicts", () => {
  for (const { name, code, weights, ...verdicts } of examples.codes) {
    expect(api.analyzeCode(code, weights), name).toMatchObject(verdicts);
  }
  expect(api.analyzeCode(lettered("0", "01", "10")).ambiguity).toEqual({
    bits: "010",
    parses: expect.arrayContaining([
      ["A", "C"],
      ["B", "A"],
    ]),
  });
  expect(api.analyzeCode(lettered("00", "10", "01", "11"), lettered(2, 2, 1, 1))).toMatchObject({
    optimal: true,
    huffman: false,
  });
});

test("a coin, a die and a bet have their known values", () => {
  expect(api.information(1 / 2)).toBe(1);
  expect(api.information(1 / 6)).toBeCloseTo(2.585, 3);
  expect(api.entropy({ weights: lettered(9, 5) })).toBeCloseTo(0.94, 3);
  expect(api.tossWorth(0.99)).toBeCloseTo(0.02, 12);
});

test("lengths give the code of RFC 1951, and exact running sums", () => {
  const lengths = lettered(3, 3, 3, 3, 3, 2, 4, 4);
  expect(words(api.codeFromLengths(lengths))).toBe("010 011 100 101 110 00 1110 1111");
  const sums = api.kraftSteps(lengths).map((step) => step.sum);
  expect(sums.join(" ")).toBe("1/8 1/4 3/8 1/2 5/8 7/8 15/16 1");
  expect(api.kraftSteps(lettered(1, 1, 2000)).at(-1).fits).toBe(false);
});

test("an empty source gets an empty code from every builder", () => {
  const { shannonFano, shannonCode, fixedCode, canonicalCode } = api;
  for (const build of [shannonFano, shannonCode, fixedCode, canonicalCode]) {
    expect(build({ text: "" }).codes).toEqual([]);
  }
  for (const build of [api.limitedCode, api.daryHuffman, api.blockCode]) {
    expect(build({ text: "" }, 3).codes).toEqual([]);
    expect(words(build({ text: "aa" }, 3))).toBe("0");
  }
});

test("bad input throws an Error that names the cause, and the next call works", () => {
  const five = { text: "abcde" };
  const bad = [
    [() => api.analyzeCode(lettered("0", "")), /“B” is empty/],
    [() => api.analyzeCode(lettered("0", "12")), /“2”, which is not a bit/],
    [() => api.analyzeCode(lettered("0", "1"), lettered(1)), /“B” has a code word but no weight/],
    [() => api.codeFromLengths(lettered(1, 1, 1)), /Kraft sum is 3\/2/],
    [() => api.codeFromLengths(lettered(1, 2.5)), /“B” is “2.5”/],
    [() => api.codeFromLengths(lettered(-1)), /“A” is “-1”/],
    [() => api.limitedCode(five, 2), /limit of 2 is too small for 5 symbols/],
    [() => api.limitedCode(five, 3.5), /whole number/],
    [() => api.daryHuffman(five, 1), /from 2 to 10 digits/],
    [() => api.daryHuffman(five), /whole number/],
    [() => api.blockCode(five, 6), /4,096 blocks/],
    [() => api.swapNodes(five, [[0, 8]]), /part of itself/],
    [() => api.swapNodes(five, [[0, 9]]), /no node 9/],
    [() => api.swapNodes(five, [], "fano"), /not “fano”/],
    [() => api.swapNodes(five, [], 5), /Cannot read the start/],
    [() => api.information(1.5), /from 0 to 1/],
    [() => api.transmit(lettered("0", "1"), "ABX"), /“X”, at position 3/],
    [() => api.transmit(lettered("0", "1"), "AB", { flips: [2] }), /no bit 2/],
  ];
  for (const [call, message] of bad) {
    expect(call).toThrow(message);
    expect(words(api.shannonFano({ text: "aab" }))).toBe("0 1");
  }
});
