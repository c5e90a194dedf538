// The shipped module beside Node's zlib and pako, all held to Huffman coding alone.

import { constants, gunzipSync, gzipSync } from "node:zlib";
import * as pako from "pako";
import {
  decode,
  decodeBytes,
  encode,
  guessEncoding,
  gzip,
  huffman,
  readText,
} from "../../dist/api.js";
import { bestTimes, MB, markdown, verdict } from "./measure.js";

const HUFFMAN_ONLY = { strategy: constants.Z_HUFFMAN_ONLY };

function measure({ name, bytes }) {
  const text = guessEncoding(bytes) && readText(bytes);
  const source = text ? { text } : { bytes };
  const message = text || bytes;
  const code = huffman(source);
  const encoded = encode(message, code);
  const restore = () => (text ? decode : decodeBytes)(encoded, code);
  const [ours, theirs] = [gzip(bytes), gzipSync(bytes, HUFFMAN_ONLY)];
  if (!gunzipSync(ours).equals(bytes) || !Buffer.from(restore()).equals(Buffer.from(message))) {
    throw new Error(`${name} did not come back as it was`);
  }
  const times = bestTimes({
    gzip: () => gzip(bytes),
    zlib: () => gzipSync(bytes, HUFFMAN_ONLY),
    pako: () => pako.gzip(bytes, HUFFMAN_ONLY),
    huffman: () => huffman(source),
    encode: () => encode(message, code),
    decode: restore,
    inflate: () => pako.ungzip(theirs),
  });
  // A text's line ends and encoding may have changed its size.
  const sizeFor = (job) =>
    ["huffman", "encode", "decode"].includes(job) ? Buffer.byteLength(message) : bytes.length;
  const speeds = Object.entries(times).map(([job, time]) => [
    job,
    sizeFor(job) / MB / (time / 1000),
  ]);
  return {
    name,
    isText: Boolean(text),
    growth: ours.length / theirs.length - 1,
    ...Object.fromEntries(speeds),
  };
}

export function throughput(inputs) {
  const results = inputs.map(measure);
  const percent = (share) => `${share < 0 ? "−" : "+"}${Math.abs(share * 100).toFixed(2)}%`;
  const table = markdown(
    [
      "MB/s",
      "`gzip`",
      "zlib",
      "pako",
      "size against zlib",
      "`huffman`",
      "`encode`",
      "`decode`",
      "pako reading",
    ],
    results.map((result) => [
      result.name,
      ...[result.gzip, result.zlib, result.pako].map(Math.round),
      percent(result.growth),
      ...[result.huffman, result.encode, result.decode, result.inflate].map(Math.round),
    ]),
  );
  const ratio = (measure, target, ratios) =>
    verdict(
      measure,
      `${target}×`,
      ratios.map((r) => `${r.toFixed(1)}×`).join(", "),
      Math.min(...ratios) >= target,
    );
  const growth = Math.max(...results.map((result) => result.growth));
  const text = results.find((result) => result.isText);
  const rows = [
    ratio(
      "`gzip` against Node's zlib, on each input",
      2,
      results.map((r) => r.gzip / r.zlib),
    ),
    verdict("its size against zlib's, at worst", "+1%", percent(growth), growth <= 0.01),
    ratio(
      "`gzip` against pako, on each input",
      6,
      results.map((r) => r.gzip / r.pako),
    ),
    ...(text
      ? [
          ratio(`\`decode\` by character against pako reading, ${text.name}`, 2, [
            text.decode / text.inflate,
          ]),
        ]
      : []),
  ];
  return { table, rows };
}
