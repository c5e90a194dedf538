// An assignment as a student meets it: sign in, answer, finish, hand in.

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { describeQuestion, type Grade } from "../../api/index.ts";
import { Component, define } from "../../draw/component.ts";
import {
  type Assignment,
  questionCount,
  readAssignment,
  totalPoints,
} from "../../lms/assignment.ts";
import { pack } from "../../lms/pack.ts";
import { gradeAt } from "../../lms/paper.ts";
import { isScormPackage } from "../../lms/scorm.ts";
import { type Desk, Sitting } from "../../lms/sitting.ts";
import { finished, isOpen, LONGEST_NAME, scoreOf, withCheck, withTyping } from "../../lms/work.ts";
import "../quiz/question.ts";
import type { QuestionView } from "../quiz/question.ts";
import { plural, rounded } from "../shared/format.ts";
import { attempt } from "../shared/memo.ts";
import { problem } from "../shared/widgets.ts";
import { button, extent, fileButton, inPoints, textField } from "./controls.ts";
import { STANDINGS, showsMarks, standingOf } from "./standing.ts";
import { saveWork, summary, textFallback } from "./summary.ts";

/** The detail of a `bitgrove-score` event. */
export interface ScoreDetail {
  title: string;
  student: string;
  /** From 0 to 1. */
  score: number;
  points: number;
  outOf: number;
  finished: boolean;
}

export function packFile(bytes: Uint8Array): string {
  return pack(readAssignment(bytes));
}

function rules({ feedback, attempts }: Assignment): string {
  if (feedback !== "each") return "You can change your answers until you finish.";
  if (attempts === 1) return "You have one attempt at each question.";
  return `You have ${attempts || "unlimited"} attempts at each question, and the best one counts.`;
}

@define("bitgrove-assignment")
export class AssignmentView extends Component {
  /** Whatever `readAssignment` takes. */
  @property({ attribute: false }) source = "";
  /** An ID to start as at once, keeping nothing and telling nobody. */
  @property({ attribute: false }) previewAs?: string;

  @state() private student = "";
  @state() private name = "";
  @state() private failure?: string;
  /** The question whose field holds what could not be read, when the student last sent it. */
  @state() private refused?: number;
  private sitting?: Sitting;
  private listening?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.try(() => this.listen());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  /** Shows the question at `place`, counted from 0. */
  show(place: number): void {
    this.refused = undefined;
    this.sitting?.flush();
    this.sitting?.goTo(place);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("source") && !changed.has("previewAs")) return;
    const { previewAs } = this;
    const place = this.sitting?.place ?? 0;
    this.listening?.abort();
    this.sitting = undefined;
    this.try(() => {
      const assignment = readAssignment(this.source);
      this.sitting = new Sitting(assignment, () => this.requestUpdate(), previewAs !== undefined);
      this.listen();
      if (previewAs === undefined) return;
      this.sitting.start(previewAs);
      this.show(Math.min(place, questionCount(assignment) - 1));
    });
  }

  private listen(): void {
    this.listening?.abort();
    this.listening = new AbortController();
    this.sitting?.open(this.listening.signal);
  }

  private try(work: () => void): void {
    this.failure = attempt(work).error;
  }

  private async moveFocus(): Promise<void> {
    await this.updateComplete;
    this.querySelector<QuestionView | HTMLElement>("bitgrove-question, h3, input")?.focus();
  }

  private goTo(place: number): void {
    this.show(place);
    this.moveFocus();
  }

  private announce(sitting: Sitting): void {
    sitting.flush();
    const { desk, score } = sitting;
    if (!desk || score === undefined || sitting.isPreview) return;
    const { points, outOf } = scoreOf(desk.paper, desk.work);
    const { student, finished, assignment } = desk.work;
    const detail: ScoreDetail = {
      title: assignment.title,
      student,
      score,
      points,
      outOf,
      finished,
    };
    this.dispatchEvent(
      new CustomEvent("bitgrove-score", { detail, bubbles: true, composed: true }),
    );
  }

  private submit(sitting: Sitting, desk: Desk, answer: string): void {
    const { place } = sitting;
    if (!gradeAt(desk.paper, place, answer).readable) {
      this.refused = place;
    } else if (sitting.assignment.feedback === "each") {
      sitting.update((work, paper) => withCheck(paper, work, place));
      this.announce(sitting);
    } else {
      this.goTo(place + 1);
    }
  }

  private question(sitting: Sitting, desk: Desk): TemplateResult {
    const { place, assignment } = sitting;
    const { paper, work } = desk;
    const { item, question } = paper.slots[place];
    const entry = work.answers[place];
    const open = isOpen(paper, work, place);
    const isInstant = assignment.feedback === "each";
    const typed = open ? entry.typed : undefined;
    const answer = typed ?? entry.last ?? entry.answer;
    const isMarked = showsMarks(desk) && typed === undefined && answer !== "";
    const result: Grade | undefined =
      isMarked || this.refused === place ? gradeAt(desk.paper, place, answer) : undefined;

    const onChange = ({ detail }: CustomEvent<string>): void => {
      this.refused = undefined;
      sitting.update((latest) => withTyping(paper, latest, place, detail));
    };
    const isLast = place === paper.slots.length - 1;
    const onward = isLast ? (work.finished ? "Your score" : "Review and finish") : "Next question";
    const left =
      open && isInstant && assignment.attempts > 0 && assignment.attempts - entry.attempts;
    const earned = inPoints(scoreOf(paper, work).scores[place] * item.points);
    const remarks = [
      left ? `${plural(left, "attempt")} left.` : "",
      isInstant && !open && !work.finished && result?.score !== 1 ? "No attempts left." : "",
      entry.last === undefined ? "" : `Your best answer counts: ${earned}.`,
      entry.carried === undefined ? "" : "Your answer counts, but was too long to keep.",
    ];
    const controls = html`<span class="muted small">${remarks.join(" ").trim()}</span>
      ${open && !isInstant ? nothing : button(onward, () => this.goTo(place + 1), open ? "push" : "push primary")}`;
    return html`${item.note ? html`<p class="note written" dir="auto">${item.note}</p>` : nothing}
      <bitgrove-question .question=${question} .answer=${answer} .result=${result} .controls=${controls}
        heading="${place + 1}. ${describeQuestion(question).title} · ${inPoints(item.points)}"
        action=${work.finished ? "" : isInstant ? "Check" : "Save and go on"} ?closed=${!open}
        ?hints=${assignment.hints && open} solution=${!open && showsMarks(desk) ? "offered" : "hidden"}
        @answer-change=${onChange}
        @answer-submit=${({ detail }: CustomEvent<string>) => this.submit(sitting, desk, detail)}></bitgrove-question>`;
  }

  private steps(sitting: Sitting, desk: Desk): TemplateResult {
    const { paper, work } = desk;
    const step = (place: number, label: string, look: string, content: unknown): TemplateResult =>
      html`<button type="button" class=${look} aria-label=${label} title=${label}
        aria-current=${place === sitting.place ? "step" : "false"} @click=${() => this.goTo(place)}>${content}</button>`;
    const questions = work.answers.map((_, place) => {
      const standing = standingOf(desk, place);
      const { sign, words } = STANDINGS[standing];
      const content = html`${place + 1}${sign ? html`<span class="mark">${sign}</span>` : nothing}`;
      return step(place, `Question ${place + 1}: ${words}`, standing, content);
    });
    const last = work.finished ? "Score" : "Finish";
    const { points, outOf } = scoreOf(paper, work);
    return html`<div class="row question-steps" role="group" aria-label="Questions">
      ${questions}${step(questions.length, last, "", last)}
      ${sitting.score === undefined ? nothing : html`<span class="muted push">${rounded(points, 2)} of ${inPoints(outOf)}</span>`}
    </div>`;
  }

  private progressButton(sitting: Sitting): TemplateResult {
    const report = (failure?: string): void => {
      this.failure = failure;
    };
    return fileButton("Open a progress file", (bytes) => sitting.load(bytes), report);
  }

  private keeping(sitting: Sitting, { work }: Desk): unknown {
    if (sitting.isPreview || work.finished) return nothing;
    const save = button("Save progress to a file", () => saveWork(work));
    if (sitting.isKept) {
      return html`<div class="row"><span class="muted small">Your progress is saved
        ${sitting.scorm ? "on your course site" : "in this browser"}.</span>
        <span class="row push">${save}${this.progressButton(sitting)}</span></div>`;
    }
    const cause = sitting.scorm
      ? "Your course site did not take your last answer"
      : "This browser's storage is blocked or full";
    return html`<div class="note stack" role="status">
      <p>${cause}, so a reload may lose your progress. Save it to a file before you leave.</p>
      <div class="row">${save}${this.progressButton(sitting)}</div>${textFallback(work)}
    </div>`;
  }

  private atWork(sitting: Sitting, desk: Desk): TemplateResult {
    const { student, name } = desk.work;
    const { title, instructions } = sitting.assignment;
    const leave = (): void => {
      // Where nothing is kept, the work would go with its student.
      if (!sitting.isKept && desk.work.saved) saveWork(desk.work);
      this.student = this.name = "";
      sitting.leave();
      this.moveFocus();
    };
    const finish = (): void => {
      sitting.update((work, paper) => finished(paper, work));
      this.announce(sitting);
      this.moveFocus();
    };
    const isReported = sitting.scorm !== undefined && sitting.isKept;
    const content =
      sitting.place < desk.paper.slots.length
        ? this.question(sitting, desk)
        : summary(desk, { goTo: (place) => this.goTo(place), finish, isReported });
    const who = html`<span class="muted push"><bdi>${name}</bdi>${name ? " · " : ""}<bdi>${student}</bdi></span>
      ${sitting.isIdentified ? nothing : button("Not you?", leave, "quiet")}`;
    return html`<div class="row"><h2 dir="auto">${title}</h2>${sitting.isPreview ? nothing : who}</div>
      ${instructions ? html`<p class="written muted" dir="auto">${instructions}</p>` : nothing}
      ${this.steps(sitting, desk)} ${content} ${this.keeping(sitting, desk)} ${problem(this.failure)}`;
  }

  private signIn(sitting: Sitting): TemplateResult {
    const { assignment } = sitting;
    const start = (): void => {
      this.try(() => sitting.start(this.student, this.name));
      this.moveFocus();
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" && !event.isComposing) start();
    };
    const field = (label: string, key: "student" | "name"): TemplateResult =>
      textField(label, this[key], (typed) => Object.assign(this, { [key]: typed }), {
        longest: LONGEST_NAME,
      });
    return html`<div class="card stack sign-in">
      <h2 dir="auto">${assignment.title}</h2>
      <p class="muted">${extent(questionCount(assignment), totalPoints(assignment))}. ${rules(assignment)}</p>
      ${assignment.instructions ? html`<p class="written" dir="auto">${assignment.instructions}</p>` : nothing}
      <div class="stack" @keydown=${onKey}>${field("Student ID", "student")}${field("Name", "name")}</div>
      <p class="muted small">Your ID decides your numbers, so type the one that your lecturer knows you by.</p>
      ${sitting.isKept ? nothing : html`<p class="note">This browser's storage is blocked or full, so progress is not saved here. You can save it to a file as you go.</p>`}
      ${isScormPackage() ? html`<p class="note">No course site answered, so your score will not be sent. Submit the hand-in that you get at the end.</p>` : nothing}
      ${problem(this.failure)}
      <div class="row">${button("Start", start, "primary")}<span class="push">${this.progressButton(sitting)}</span></div>
    </div>`;
  }

  protected override render(): unknown {
    const { sitting } = this;
    if (!sitting) return problem(this.failure);
    return sitting.desk ? this.atWork(sitting, sitting.desk) : this.signIn(sitting);
  }
}
