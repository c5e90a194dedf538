import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { coursePage, expect, OPEN_TO_ALL, STRICT_POLICY, test } from "../support/hosts.js";
import {
  asFile,
  assignment,
  downloaded,
  finish,
  give,
  givensOf,
  goTo,
  linkOf,
  loadApi,
  press,
  rightAnswers,
  signIn,
  teach,
} from "./support.js";

test.beforeAll(loadApi);

const score = (view) => view.locator('[part="score"]');
const feedback = (view) => view.locator('[part="feedback"]');
const field = (view) => view.getByRole("textbox", { name: "Your answer" });

test("a reload or a second tab gives no attempt back, and loses no typing", async ({
  page,
  context,
}) => {
  const link = linkOf(assignment());
  await page.goto(link);
  await press(page, "Start");
  await expect(page.getByRole("alert")).toHaveText("Type your student ID.");
  await signIn(page, "s1");
  await give(page, "about twenty");
  await expect(feedback(page)).toContainText("Not marked");
  await expect(page.getByText("2 attempts left")).toBeVisible();
  await give(page, "22");
  await field(page).fill("2");
  await page.reload();
  await expect(page.getByText("1 attempt left")).toBeVisible();
  await expect(field(page)).toHaveValue("2");
  await expect(page.getByRole("button", { name: "Show solution" })).toHaveCount(0);

  const tab = await context.newPage();
  await tab.goto(link);
  await signIn(tab, " S 1");
  await goTo(tab, 1);
  await give(tab, "21");
  await expect(page.getByText("No attempts left")).toBeVisible();
  await expect(field(page)).not.toBeEditable();
  await press(page, "Show solution");
  await expect(page.getByText("Add up count × length: 23 bits")).toBeVisible();
});

test("two students and two assignments in one browser share nothing", async ({ page }) => {
  const set = assignment();
  await page.goto(linkOf(set));
  await signIn(page, "s1");
  await give(page, "23");
  await press(page, "Not you?");
  await signIn(page, "s2");
  await expect(page.getByText("0 of 3 points")).toBeVisible();
  await goTo(page, 2);
  await expect(page.locator("tbody tr")).toHaveText(givensOf(set, "s2", 1));

  await page.goto(linkOf(assignment({ title: "Week 4" })));
  await signIn(page, "s1");
  await expect(page.getByText("0 of 3 points")).toBeVisible();
  await page.goto(linkOf(set));
  await press(page, "Not you?");
  await signIn(page, "S1");
  await expect(page.getByText("2 of 3 points")).toBeVisible();
});

for (const mode of ["end", "score"]) {
  test(`with feedback “${mode}”, nothing tells right from wrong too soon`, async ({ page }) => {
    const set = assignment({ feedback: mode, hints: false });
    await page.goto(linkOf(set));
    await signIn(page, "s1");
    for (const answer of ["1", "2", "3", "23"]) {
      await give(page, answer);
      await goTo(page, 1);
    }
    await expect(page.getByRole("button", { name: "Question 1: Answered" })).toBeVisible();
    await expect(page.locator("bitgrove-assignment")).not.toContainText(/Right|of 3|Hint|solution/);
    await goTo(page, 2);
    // Typed and never sent: it counts all the same.
    await field(page).fill(rightAnswers(set, "s1")[1]);
    await finish(page);
    await expect(score(page)).toHaveText("3 of 3");
    await page.reload();
    await goTo(page, 1);
    await expect(field(page)).not.toBeEditable();
    await expect(feedback(page)).toHaveCount(mode === "end" ? 1 : 0);
  });
}

test("an assignment opens from its file, and a cut link or wrong file says why not", async ({
  page,
}) => {
  await page.goto(linkOf(assignment()).slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("damaged, or was cut short");
  await press(page, "Close the assignment, and practise");
  const chooser = page.getByLabel("Open an assignment file");
  await chooser.setInputFiles(asFile("notes.txt", "hello"));
  await expect(page.getByRole("alert")).toContainText("“notes.txt” was not opened");
  await chooser.setInputFiles(asFile("week.json", assignment({ title: "<b>שבוע</b> 3" })));
  await signIn(page, "s1");
  await expect(page).toHaveURL(/assignment=/);
  await page.reload();
  await expect(page.getByRole("heading", { name: "<b>שבוע</b> 3" })).toBeVisible();
});

test("the stand-alone page works from disk with no network", async ({ page, context }, info) => {
  await teach(page, assignment(), "Hand out");
  const path = info.outputPath("week.html");
  writeFileSync(path, (await downloaded(page, "Stand-alone page")).buffer);
  await context.setOffline(true);
  await page.goto(pathToFileURL(path).href);
  await signIn(page, "s1");
  await give(page, "23");
  await page.reload();
  await expect(page.getByText("2 of 3 points")).toBeVisible();
});

async function snippetOf(page, host, set) {
  await teach(page, set, "Hand out", `${host.copy}index.html`);
  return page.getByRole("textbox", { name: "Snippet" }).inputValue();
}

test("where storage is blocked, the page says so and a file carries the progress", async ({
  page,
  host,
}) => {
  const course = await host();
  const snippet = await snippetOf(page, course, assignment());
  const sandboxed = snippet.replace("<iframe", '<iframe sandbox="allow-scripts allow-downloads"');
  await page.goto(course.put("/course.html", coursePage(sandboxed)));
  const frame = page.frameLocator("iframe");
  await signIn(frame, "s1");
  await expect(frame.getByText("storage is blocked")).toBeVisible();
  const untouched = await downloaded(page, "Save progress to a file", frame);
  await give(frame, "22");
  const file = await downloaded(page, "Save progress to a file", frame);

  await page.reload();
  await frame.getByLabel("Open a progress file").setInputFiles(file);
  await goTo(frame, 1);
  await expect(frame.getByText("1 attempt left")).toBeVisible();
  await frame.getByLabel("Open a progress file").setInputFiles(untouched);
  await expect(frame.getByRole("heading", { name: "2. Entropy" })).toBeVisible();
  await expect(frame.getByRole("button", { name: "Question 1: Not right" })).toBeVisible();
});

test("a SPLICE host names the student, gets the score, and gives the state back", async ({
  page,
  host,
}) => {
  const course = await host();
  const snippet = await snippetOf(page, course, assignment());
  const script = `<script>
    addEventListener("message", ({ data, source }) => {
      if (data.subject === "SPLICE.reportScoreAndState") sessionStorage.report = JSON.stringify(data);
      if (data.subject !== "SPLICE.getState") return;
      const { state = null } = JSON.parse(sessionStorage.report ?? "{}");
      const reply = { subject: "SPLICE.getState.response", message_id: data.message_id };
      source.postMessage({ ...reply, message_id: "another's", user_id: "stranger" }, "*");
      source.postMessage({ ...reply, state, user_id: "u77" }, "*");
    });
  </script>`;
  const sandboxed = snippet.replace("<iframe", '<iframe sandbox="allow-scripts"');
  await page.goto(course.put("/course.html", coursePage(script + sandboxed)));
  const frame = page.frameLocator("iframe");
  await give(frame, "23");
  await expect
    .poll(() => page.evaluate(() => JSON.parse(sessionStorage.report ?? "{}")))
    .toMatchObject({ message_id: expect.any(String), score: 2 / 3, state: { student: "u77" } });
  await page.reload();
  await expect(frame.getByText("2 of 3 points")).toBeVisible();
});

test("as a tag under a strict policy, it tells the page each score", async ({ page, host }) => {
  const course = await host({ ...STRICT_POLICY, ...OPEN_TO_ALL });
  const packed = linkOf(assignment()).split("=").pop();
  const body = `<script type="module" src="${course.copy}bitgrove.js"></script>
    <bitgrove-quiz assignment="${packed}" locked></bitgrove-quiz>`;
  await page.goto(course.put("/course.html", coursePage(body)));
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener("bitgrove-score", ({ detail }) => window.heard.push(detail));
  });
  await signIn(page, "s1");
  await give(page, "23");
  await finish(page);
  const detail = { title: "Week 3", student: "s1", score: 2 / 3, points: 2, outOf: 3 };
  expect(await page.evaluate(() => window.heard)).toEqual([
    { ...detail, finished: false },
    { ...detail, finished: true },
  ]);
});

test("on a phone, a verdict and a hint come into view", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 560 });
  await page.goto(linkOf(assignment()));
  await signIn(page, "s1");
  await field(page).fill("22");
  for (const [name, part] of Object.entries({ Check: "feedback", Hint: "hint" })) {
    const button = page.getByRole("button", { name, exact: true });
    await button.evaluate((each) => each.scrollIntoView({ block: "end" }));
    await button.click();
    await expect(page.locator(`[part=${part}]`)).toBeInViewport({ ratio: 1 });
  }
});

test("an assignment that was closed by mistake opens again where it was", async ({ page }) => {
  await page.goto(linkOf(assignment()));
  await signIn(page, "s1");
  await field(page).fill("2");
  await press(page, "Close the assignment, and practise");
  await press(page, "Open it again");
  await expect(field(page)).toHaveValue("2");
  await expect(page.getByRole("heading", { name: "1. Total bits" })).toBeFocused();
});

test("at the end the instructions come back, and the hand-in is named", async ({ page }) => {
  await page.goto("#page=quiz");
  const set = assignment({ instructions: "Mail it to Dr Lee." });
  await page.getByLabel("Open an assignment file").setInputFiles(asFile("set.json", set));
  await expect(page.getByLabel("Student ID")).toBeFocused();
  await signIn(page, "s1");
  await expect(page.getByText(set.instructions)).toBeHidden();
  await finish(page);
  await expect(page.getByText(set.instructions)).toBeVisible();
  const { name } = await downloaded(page, "Download hand-in");
  await expect(page.getByText(`Look for ${name} in your downloads`)).toBeVisible();
});

test("on a phone, the note on saved progress opens beneath its heading", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 560 });
  await page.goto(linkOf(assignment()));
  await signIn(page, "s1");
  const heading = page.getByText("Your progress is saved");
  await heading.click();
  const above = await heading.boundingBox();
  const below = await page.getByText("To keep a copy").boundingBox();
  expect(below.y).toBeGreaterThanOrEqual(above.y + above.height);
});
