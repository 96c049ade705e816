// Typing into the forms. Each number is compared with the command line's.

import assert from "node:assert/strict";

import { assertShows, LAPTOP, pageTest, PHONE, recordsOf } from "./support.js";

const CUT = "#/turn?material=c45&speed=200&feed=0.2&depth=2";
const force = (flags) =>
  recordsOf(`shearplane turn --material c45 --speed 200 ${flags}`)[0].cutting_force_n;

for (const viewport of [LAPTOP, PHONE]) {
  pageTest(
    `every operation opens on a solved example, ${viewport.width} pixels wide`,
    async (user) => {
      const { page } = user;
      await user.open("");
      const operations = await page.evaluate(async () => (await fetch("api/operations")).json());
      assert.ok(operations.length >= 16);
      for (const { name } of operations.toReversed()) {
        if (viewport === PHONE) await user.button("Menu").click();
        const link = page.locator(`nav a[href="#/${name.replace(" ", "/")}"]`);
        await user.replacingForm(() => link.click());

        assert.deepEqual(await user.texts(".messages .error"), [], name);
        assert.ok(await page.locator(".answer :is(.card, td.number)").count(), name);
        await page.locator("figure img").evaluate((image) => image.decode());
        const faults = await page.evaluate(() => ({
          overflow: document.documentElement.scrollWidth - innerWidth > 0,
          unlabelled: [...document.querySelectorAll("input, select, textarea")]
            .filter((control) => control.labels.length === 0 && !control.ariaLabel)
            .map((control) => control.outerHTML),
        }));
        assert.deepEqual(faults, { overflow: false, unlabelled: [] }, name);
      }
    },
    viewport,
  );
}

pageTest("the answer follows typing, the slider and the arrow keys", async (user) => {
  await user.open(CUT);
  assertShows(await user.result("cutting_force_n"), force("--feed 0.2 --depth 2"));
  assert.match(await user.text('[data-column="cutting_force_n"] .interval'), /\d to \d+\sN/);

  await user.type({ feed: "0.3" });
  assertShows(await user.result("cutting_force_n"), force("--feed 0.3 --depth 2"));

  await user.page.getByLabel("Depth, slider").fill("3");
  await user.answered();
  assertShows(await user.result("cutting_force_n"), force("--feed 0.3 --depth 3"));

  await user.page.locator("#field-depth").press("ArrowUp");
  await user.answered();
  assertShows(await user.result("cutting_force_n"), force("--feed 0.3 --depth 3.05"));
});

pageTest("an error stands beside its field, and the earlier answer goes", async (user) => {
  await user.open(CUT);
  await user.type({ feed: "-1" });
  assert.match(await user.text("#field-feed-error"), /feed/);
  assert.equal(await user.page.locator("#field-feed").getAttribute("aria-invalid"), "true");
  assert.equal(await user.page.locator(".card, figure").count(), 0);

  await user.type({ feed: "0.2" });
  assert.equal(await user.text("#field-feed-error"), "");
  assertShows(await user.result("cutting_force_n"), force("--feed 0.2 --depth 2"));
});

pageTest("a load above its limit shows as such, with a warning in words", async (user) => {
  await user.open(CUT);
  await user.type({ "max-power": "2kW" });
  assert.match(await user.text('.load.over[data-column="power_load_percent"]'), /too\shigh/);
  assert.match(await user.text(".messages .warning"), /power/);
});

pageTest("a slow answer is cancelled, and never replaces a newer one", async (user) => {
  const { page } = user;
  await user.open(CUT);
  // The request for the first feed is held back for ever.
  await page.route("**/api/run/**", (route) => {
    if (route.request().postDataJSON().inputs.feed !== "0.1") route.continue();
  });
  const [sent, cancelled] = [
    page.waitForRequest("**/api/run/**"),
    page.waitForEvent("requestfailed"),
  ];
  await page.locator("#field-feed").fill("0.1");
  await sent;
  await user.type({ feed: "0.3" });
  assert.equal((await cancelled).postDataJSON().inputs.feed, "0.1");
  assertShows(await user.result("cutting_force_n"), force("--feed 0.3 --depth 2"));
});

pageTest("an input is swept, and the downloads are the command line's files", async (user) => {
  await user.open(CUT);
  await user.button("Sweep feed").click();
  await user.answered();
  const records = recordsOf(await user.command());
  assert.ok(records.length > 5);
  assert.equal(await user.page.locator(".cases tbody tr").count(), records.length);

  const lines = String(await user.download("CSV"))
    .trim()
    .split("\n");
  assert.equal(lines.length, records.length + 1);
  assert.ok(lines.at(-1).includes(`,${records.at(-1).cutting_force_n},`));
  for (const [format, start] of Object.entries({ SVG: "<svg", PNG: "\x89PNG", PDF: "%PDF" })) {
    assert.equal((await user.download(format)).toString("latin1", 0, 4), start);
  }
});

pageTest("a material is found by another of its names", async (user) => {
  await user.open(CUT);
  await user.page.locator("#field-material").fill("1.430");
  await user.page.getByRole("option", { name: /1\.4301/ }).click();
  await user.answered();
  const [record] = recordsOf("shearplane turn --material 304 --speed 200 --feed 0.2 --depth 2");
  assertShows(await user.result("cutting_force_n"), record.cutting_force_n);
});

pageTest("in inches a bare number is in the unit beside it, and no value changes", async (user) => {
  const choose = (units) =>
    user.replacingForm(() => user.page.getByText(units, { exact: true }).click());
  await user.open(CUT);
  await choose("Inch");
  assert.equal(await user.page.locator("#field-depth").inputValue(), "0.07874");
  assertShows(await user.result("cutting_force_n"), force("--feed 0.2 --depth 2") / 4.448222);

  await user.type({ depth: "0.1", feed: "0.01" });
  const expected = force("--feed 0.254 --depth 2.54");
  assertShows(await user.result("cutting_force_n"), expected / 4.448222);
  assertShows(recordsOf(await user.command())[0].cutting_force_n, expected);
  await choose("Metric");
  assertShows(await user.result("cutting_force_n"), expected);
});

pageTest("a bookmark opens the same result", async (user) => {
  await user.open("#/drill");
  await user.type({ diameter: "8", feed: "0.12" });
  const thrust = await user.result("torque_nm");
  await user.page.waitForURL(/feed=0\.12/);
  await user.open(new URL(user.page.url()).hash);
  assert.equal(await user.page.locator("#field-diameter").inputValue(), "8");
  assert.equal(await user.result("torque_nm"), thrust);
});

pageTest("markup in an address stays text", async (user) => {
  const markup = "<img src=x onerror=alert(1)>";
  await user.open(`${CUT.replace("c45", encodeURIComponent(markup))}&<b>=1`);
  assert.ok((await user.text("#field-material-error")).includes(markup));
  assert.equal(await user.page.locator("main img, .messages b").count(), 0);
});

pageTest("a spindle speed replaces the cutting speed", async (user) => {
  await user.open(`${CUT}&diameter=50`);
  await user.type({ rpm: "900" });
  assert.match(await user.command(), /c45 --feed 0.2 --depth 2 --diameter 50 --rpm 900$/);
});
