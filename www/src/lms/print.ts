// Pages to print: the question sheets, and apart from them the answer key.

import { describeQuestion, explainQuestion, type Statement } from "../api/index.ts";
import { type Assignment, totalPoints } from "./assignment.ts";
import { gridHtml, Markup, markup, paragraphs, statementHtml, workingHtml } from "./markup.ts";
import { paperFor, type Slot } from "./paper.ts";
import styles from "./print.css?inline";

const BLANK = markup`<span class="blank"></span>`;
const ROOM = markup`<div class="room"></div>`;

function answerSpace({ form, choices, format, unit }: Statement): Markup {
  if (form === "merges") return markup`<p>Draw the tree, and number the merges.</p>${ROOM}`;
  if (form === "words") {
    const rows = choices.map((symbol) => [symbol, ""]);
    return markup`<p>${format}</p>${gridHtml({ caption: "", columns: ["Symbol", "Your code word"], rows })}`;
  }
  const boxes = choices.map((choice) => markup`<span class="choice">☐ ${choice}</span>`);
  const space = form === "one" || form === "many" ? boxes : markup`Answer: ${BLANK} ${unit}`;
  return markup`<p>${format}</p><p>${space}</p>`;
}

function asked({ question, item }: Slot): Markup {
  const statement = describeQuestion(question);
  return markup`${statementHtml(statement, item.note)}${answerSpace(statement)}`;
}

function answered({ question, item }: Slot): Markup {
  const [statement, solution] = [describeQuestion(question), explainQuestion(question)];
  const { answer, range } = solution;
  const isOneOfMany = statement.form === "words" || statement.form === "merges";
  const [min, max] = [range?.min, range?.max].map((end) => Number(end?.toFixed(6)));
  return markup`${statementHtml(statement, item.note)}
<p><strong>${isOneOfMany ? "One right answer" : "Answer"}: ${answer}</strong>${min < max && ` (accept ${min} to ${max})`}</p>${workingHtml(solution)}`;
}

function page(
  assignment: Assignment,
  title: string,
  students: string[],
  heading: (student: string) => Markup,
  body: (slot: Slot) => Markup,
): string {
  const section = (slot: Slot, place: number): Markup => {
    const { points } = slot.item;
    return markup`
<section><h2>${place + 1}. ${describeQuestion(slot.question).title} <small>${points} ${points === 1 ? "point" : "points"}</small></h2>${body(slot)}</section>`;
  };
  const articles = (students.length ? students : [""]).map(
    (student) => markup`
<article><h1 dir="auto">${title}</h1>${heading(student)}${paperFor(assignment, student).slots.map(section)}</article>`,
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${title}</title><style>${new Markup(styles)}</style></head>
<body><main>${articles}</main></body></html>
`.text;
}

/** A sheet for each ID, with the numbers that it gets on screen; or one sheet for all. */
export function printableSheet(assignment: Assignment, students: string[]): string {
  const heading = (student: string): Markup =>
    markup`<p>Name: ${BLANK} ID: ${student || BLANK}</p>${paragraphs(assignment.instructions)}<p>Points in all: ${totalPoints(assignment)}</p>`;
  return page(assignment, assignment.title, students, heading, asked);
}

export function printableKey(assignment: Assignment, students: string[]): string {
  const heading = (student: string): Markup => markup`${paragraphs(student && `ID: ${student}`)}`;
  return page(assignment, `${assignment.title}: answer key`, students, heading, answered);
}
