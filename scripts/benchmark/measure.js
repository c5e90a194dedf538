/** The least time, in milliseconds, of each job. They take turns, so that noise falls on all alike. */
export function bestTimes(jobs, rounds = 7) {
  const best = Object.fromEntries(Object.keys(jobs).map((name) => [name, Infinity]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      globalThis.gc?.();
      const start = performance.now();
      job();
      best[name] = Math.min(best[name], performance.now() - start);
    }
  }
  return best;
}

export function percentile(values, share) {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.ceil(share * sorted.length) - 1];
}

export const MB = 1e6;

export function markdown(header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join("\n");
}

/** A row of the table of targets. */
export function verdict(measure, target, figure, isMet) {
  return [measure, target, figure, isMet ? "yes" : "**no**"];
}
