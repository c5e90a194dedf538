// Reads stored JSON, which may have come from anywhere, and names what is wrong with it.

import { readText } from "../api/index.ts";

export type Fields = Record<string, unknown>;

/** Each stored format, with what a message calls it. All are at version 1. */
const FORMATS = {
  "bitgrove-assignment": "an assignment",
  "bitgrove-work": "a student's work",
  "bitgrove-draft": "a draft",
};

export const LARGEST_FILE = 2_000_000;

export function parseJson(input: Uint8Array | string): unknown {
  if (input.length > LARGEST_FILE) throw new Error("This file is larger than the limit of 2 MB.");
  let text: string;
  try {
    text = (typeof input === "string" ? input : readText(input)).trim();
  } catch {
    throw new Error("This is not a Bitgrove file: it holds no text.");
  }
  if (!text) throw new Error("This file is empty.");
  if (!text.startsWith("{")) throw new Error("This is not a Bitgrove file.");
  try {
    return JSON.parse(text);
  } catch {
    throw new Error("This file is damaged, or was cut short.");
  }
}

/** In ASCII, so that no change of encoding on the way can alter an ID or an answer. */
export function toFile(document: object): string {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(document, null, 2).replace(/[^\n -~]/g, escaped)}\n`;
}

export function documentOf(format: keyof typeof FORMATS, value: unknown): Fields {
  const found = (value as Fields | null | undefined)?.format;
  if (found !== format) {
    const other = Object.entries(FORMATS).find(([name]) => name === found)?.[1];
    throw new Error(
      other ? `This is ${other}, not ${FORMATS[format]}.` : "This is not a Bitgrove file.",
    );
  }
  const fields = value as Fields;
  if (wholeOf(fields.version, "The version", 1, 1_000_000) > 1) {
    throw new Error("This was made by a newer Bitgrove. Open it there.");
  }
  return fields;
}

export function fieldsOf(value: unknown, name: string): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Fields;
  throw new Error(`${name} is missing or damaged.`);
}

export function textOf(value: unknown, name: string, longest = LARGEST_FILE): string {
  if (typeof value !== "string") throw new Error(`${name} is missing, or is not text.`);
  if (value.length > longest) throw new Error(`${name} is longer than ${longest} characters.`);
  return value.toWellFormed();
}

export function wholeOf(value: unknown, name: string, least: number, most: number): number {
  const number = value as number;
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw new Error(`${name} must be a whole number from ${least} to ${most}.`);
}

export function choiceOf<Choice extends string>(
  value: unknown,
  name: string,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new Error(`${name} must be one of ${choices.join(", ")}.`);
}

export function listOf<Entry>(
  value: unknown,
  name: string,
  read: (entry: unknown, place: number) => Entry,
): Entry[] {
  if (!Array.isArray(value)) throw new Error(`${name} is missing, or is not a list.`);
  return value.map(read);
}

export function optional<Value>(
  value: unknown,
  read: (value: unknown) => Value,
): Value | undefined {
  return value === undefined || value === null ? undefined : read(value);
}
