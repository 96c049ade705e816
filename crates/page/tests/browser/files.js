// Tables, recordings, tap tests, and the files that the browser keeps.

import assert from "node:assert/strict";

import { assertShows, fixture, pageTest, recordsOf, scratchFile } from "./support.js";

pageTest("a dropped table shows how it was read, and then its results", async (user) => {
  const table =
    "Note;Vc [m/min];f [in/rev];ap [mm]\n<b>first</b>;200;0,01;2\nsecond;150;0,02;1,5\n";
  await user.open("#/turn");
  const dropped = await user.page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "my cuts.csv"));
    return transfer;
  }, table);
  await user.replacingForm(() =>
    user.page.dispatchEvent("main", "drop", { dataTransfer: dropped }),
  );

  await user.page.locator(".reading tbody tr").first().waitFor();
  assert.match((await user.texts(".reading tbody tr"))[2], /f \[in\/rev\]\s+feed.*\sin/s);
  // The example's material must not pass for that of the user's table.
  assert.match(await user.text("#field-material-error"), /material/);
  await user.type({ material: "c45" });

  scratchFile("my cuts.csv", table);
  const [record] = recordsOf(await user.command());
  assert.equal(record.feed_mm, 0.254);
  const [row] = await user.texts(".cases tbody tr");
  assert.ok(row.includes("<b>first</b>") && row.includes(record.cutting_force_n.toFixed(0)), row);
});

pageTest("a tap test goes to the form that reads it", async (user) => {
  await user.open(
    "#/chatter?material=7075&diameter=12&teeth=3&radial-depth=6&feed-per-tooth=0.05&rpm=12000",
  );
  const path = fixture("chatter/synthetic-tap-x.csv");
  await user.upload(path);
  await user.page.locator(".reading tbody tr").first().waitFor();
  assert.match(await user.text(".reading"), /frequency.*Hz/s);
  const [record] = recordsOf((await user.command()).replace("synthetic-tap-x.csv", `'${path}'`));
  assertShows(await user.result("limit_depth_mm"), record.limit_depth_mm);
});

pageTest("recordings become a calibrated material, which then predicts", async (user) => {
  // Synthetic recordings: idle, a steady cut, idle. The forces are a third above the built-in ones.
  const feeds = [0.1, 0.15, 0.2, 0.3, 0.4];
  const cut = `shearplane turn --speed 200 --depth 2 --feed ${feeds}`;
  const builtIn = recordsOf(`${cut} --material c45`);
  const paths = builtIn.map((record, index) => {
    const forces = [record.feed_force_n, record.passive_force_n, record.cutting_force_n];
    const rows = Array.from({ length: 3000 }, (_, sample) => {
      const level = sample >= 1000 && sample < 2000 ? 4 / 3 : 0;
      return [sample / 1000, ...forces.map((force) => level * force + 3 * Math.sin(sample ** 2))];
    });
    return scratchFile(`cut-${index}.csv`, `Time [s],Fx [N],Fy [N],Fz [N]\n${rows.join("\n")}\n`);
  });

  await user.open("#/turn");
  await user.upload(...paths);
  assert.equal(await user.text("h1"), "Trace");
  await user.type({ axes: "cutting=Fz,feed=Fx,passive=Fy" });
  for (const [index, feed] of feeds.entries()) {
    await user.page.getByLabel(`Feed of cut-${index}.csv`).fill(String(feed));
  }
  await user.press("Calibrate");
  await user.type({ material: "c45", speed: "200", depth: "2" });

  await user.page.getByLabel("Name of the material").fill("my bar");
  await user.download("Download .toml");
  await user.press("Save and predict");
  await user.type({ feed: "0.2" });
  const predicted = await user.result("cutting_force_n");
  assert.ok(Math.abs(predicted / builtIn[2].cutting_force_n / (4 / 3) - 1) < 0.03, `${predicted}`);
  // The downloaded file gives the command line the same force.
  assertShows(predicted, recordsOf(await user.command())[0].cutting_force_n);

  await user.open(new URL(user.page.url()).hash);
  assert.equal(await user.page.locator("#field-material").inputValue(), "my bar.toml");
  assert.deepEqual(await user.texts(".messages .error"), []);
});

pageTest("a machine is kept, used again, and downloaded as a setup file", async (user) => {
  const cut = "material=c45&speed=200&feed=0.2&depth=2";
  await user.open(`#/turn?${cut}`);
  await user.type({ "max-power": "7.5kW", "max-roughness": "3.2" });
  await user.page.getByLabel("Name of the machine").fill("lathe");
  await user.press("Save machine");

  await user.open(`#/turn?${cut}`);
  await user.page.getByLabel("Choose a saved machine or tool").selectOption("lathe (machine)");
  await user.press("Use");
  assert.equal(await user.text(".in-use"), "In use: machine lathe");
  // The finish belongs to the part, and not to the machine.
  assert.equal(await user.page.locator("#field-max-roughness").inputValue(), "");
  const shown = await user.text('.load[data-column="power_load_percent"] dd:last-child');

  await user.page.getByRole("link", { name: "Saved files" }).click();
  await user.download("Download lathe.toml");
  const flags = `--${cut.replaceAll("&", " --")}`;
  const [record] = recordsOf(`shearplane turn ${flags} --setup lathe.toml`);
  assert.equal(parseFloat(shown), Number(record.power_load_percent.toFixed(1)));
});

pageTest("the command line's setup and material files open", async (user) => {
  const files = ["setups/format-1.toml", "materials/format-2-turning.toml"].map(fixture);
  await user.open("#/turn?speed=200&feed=0.2&depth=2&diameter=50");
  await user.upload(...files);
  const flags = `--speed 200 --feed 0.2 --depth 2 --diameter 50 --setup '${files[0]}'`;
  const [record] = recordsOf(`shearplane turn ${flags} --material '${files[1]}'`);
  assertShows(await user.result("cutting_force_n"), record.cutting_force_n);
  assert.equal(await user.page.locator("#field-max-power").inputValue(), "11kW");
});

pageTest("the library shows a material's constants with their sources", async (user) => {
  await user.open("");
  await user.page.getByRole("link", { name: "Materials" }).click();
  await user.page.getByLabel("Search the materials").fill("1.0503");
  await user.page.waitForFunction(() => document.querySelectorAll("main details").length === 1);
  await user.page.locator("main summary").click();
  assert.match(await user.text("main details table"), /Trust/);
});

pageTest("a saved tool is offered only where it can cut", async (user) => {
  const save = async (hash, name) => {
    await user.open(hash);
    await user.field("rake");
    await user.page.locator("details:has(#field-wear)").evaluate((group) => (group.open = true));
    await user.page.getByLabel("Name of the tool").fill(name);
    await user.press("Save tool");
  };
  await save("#/turn?insert=CNMG120408", "insert");
  await save("#/mill?diameter=10&teeth=3&helix=35&stick-out=30", "end mill");
  for (const [form, tools] of Object.entries({
    turn: ["insert"],
    mill: ["end mill"],
    chatter: ["end mill"],
    calibrate: ["insert", "end mill"],
  })) {
    await user.open(`#/${form}`);
    const offered = user.page.getByLabel("Choose a saved machine or tool").locator("option");
    const expected = tools.map((name) => `${name} (tool)`);
    assert.deepEqual((await offered.allTextContents()).slice(1), expected, form);
  }
});

pageTest("in inches, a table without units is not read as metric in silence", async (user) => {
  await user.open("#/turn");
  await user.replacingForm(() => user.page.getByText("Inch", { exact: true }).click());
  await user.upload(scratchFile("bare.csv", "Material,Speed,Feed,Depth\nc45,400,0.012,0.1\n"));
  assert.match(await user.text(".question .warning"), /Speed in m\/min, Feed in mm, Depth in mm/);
  await user.button("Read them in inch units").click();
  await user.answered();
  const [record] = recordsOf(await user.command());
  assertShows(record.speed_m_min * record.feed_mm * record.depth_mm, 121.92 * 0.3048 * 2.54);
  assertShows(await user.result("cutting_force_n"), record.cutting_force_n / 4.448222);
});

pageTest("two tap tests go to the directions that their names give", async (user) => {
  await user.open("#/chatter");
  await user.upload(...["y", "x"].map((axis) => fixture(`chatter/synthetic-tap-${axis}.csv`)));
  assert.match(await user.command(), /--frf-x synthetic-tap-x.csv --frf-y synthetic-tap-y.csv/);
});
