// How time and memory grow with the input.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { decode, encode, gzip, huffman, init } from "../../dist/api.js";
import { english } from "./inputs.js";
import { bestTimes, MB, verdict } from "./measure.js";

/** Each takes a size, and gives the call to measure. */
const JOBS = {
  gzip(size) {
    const bytes = repeated(size);
    return () => gzip(bytes);
  },
  huffman(size) {
    const text = repeated(size).toString();
    return () => huffman({ text });
  },
  encode(size) {
    const [text, code] = [repeated(size).toString(), huffman({ text: SAMPLE.toString() })];
    return () => encode(text, code);
  },
  decode(size) {
    // Eight copies end on a byte boundary, so their bits can be repeated without encoding them all.
    const code = huffman({ text: SAMPLE.toString() });
    const { bytes } = encode(SAMPLE.toString().repeat(8), code);
    const all = Buffer.alloc((bytes.length * size) / (8 * SAMPLE.length), bytes);
    return () => decode({ bytes: all, bitLength: all.length * 8 }, code);
  },
};

const SAMPLE = Buffer.from(english(MB / 8));
const repeated = (size) => Buffer.alloc(size, SAMPLE);
const [SMALL, LARGE] = [5 * MB, 50 * MB];

/** The peak resident bytes of a new process that makes the input and does the job once. */
function peakMemory(job, size) {
  return Number(execFileSync(process.execPath, ["--expose-gc", import.meta.filename, job, size]));
}

export function scaling() {
  const names = Object.keys(JOBS);
  const slowdowns = names.map((name) => {
    const { small, large } = bestTimes({ small: JOBS[name](SMALL), large: JOBS[name](LARGE) }, 5);
    return large / small;
  });
  const slopes = names.map(
    (name) => (peakMemory(name, LARGE) - peakMemory(name, SMALL)) / (LARGE - SMALL),
  );
  const row = (measure, most, ratios) =>
    verdict(
      measure,
      `${most}×`,
      ratios.map((ratio) => `${ratio.toFixed(1)}×`).join(", "),
      Math.max(...ratios) <= most,
    );
  return [
    row(
      `time for ten times the input: ${names.map((name) => `\`${name}\``).join(", ")}`,
      12,
      slowdowns,
    ),
    row("peak memory for each further byte of input, the same four", 4, slopes),
  ];
}

if (process.argv[1] === import.meta.filename) {
  await init();
  const job = JOBS[process.argv[2]](Number(process.argv[3]));
  globalThis.gc();
  job();
  // getrusage would count the parent's peak too, where there is a figure for this process alone.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  console.log(1024 * (status.match(/VmHWM:\s*(\d+)/)?.[1] ?? process.resourceUsage().maxRSS));
}
