// Drives the built playground in headless Chromium. SCREENSHOTS may name a folder for pictures of it.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, delimiter, extname, join } from "node:path";
import { after, test } from "node:test";
import { deflateRawSync } from "node:zlib";

import { chromium, type Page } from "playwright-core";

const executablePath = [
  process.env.CHROMIUM ?? "",
  ...(process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium")),
].find(existsSync);

if (!executablePath) {
  console.log("These tests need chromium on PATH, or its path in CHROMIUM.");
  process.exit(process.env.CI ? 1 : 0);
}

const types: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const server = createServer((request, response) => {
  const name = basename(request.url ?? "") || "index.html";
  readFile(join("dist", name)).then(
    (data) => response.setHeader("Content-Type", types[extname(name)] ?? "application/octet-stream").end(data),
    () => response.writeHead(404).end(),
  );
});
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
const address = `http://127.0.0.1:${String((server.address() as AddressInfo).port)}/`;

const browser = await chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
const context = await browser.newContext({ viewport: { width: 1200, height: 560 } });
context.setDefaultTimeout(120_000);

after(async () => {
  await browser.close();
  server.close();
});

async function compiled(page: Page): Promise<void> {
  await page.locator("#status[aria-busy=false]").waitFor();
}

/** Runs a test on a new page, which must raise no error and ask no other server for anything. */
function withPage(name: string, body: (page: Page) => Promise<void>): void {
  void test(name, async () => {
    const page = await context.newPage();
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => request.url().startsWith(address) || problems.push(request.url()));
    await page.clock.install();
    await page.goto(address);
    await compiled(page);
    await body(page);
    await page.close();
    assert.deepEqual(problems, []);
  });
}

async function type(page: Page, source: string): Promise<void> {
  await page.getByRole("textbox", { name: "Source" }).focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(source);
}

async function textOf(page: Page, selector: string): Promise<string> {
  return (await page.locator(selector).allTextContents()).join("\n");
}

async function picture(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) {
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  }
}

const white = "float4 main() : SV_Target { return 1; }";

withPage("every example compiles, and every view has its text", async (page) => {
  for (const label of (await page.locator("#example option").allTextContents()).slice(1)) {
    await page.selectOption("#example", { label });
    await compiled(page);
    assert.match(await textOf(page, "#status"), /^\d+ bytes in [\d.]+ ms$/, label);
    assert.equal(await textOf(page, "#messages"), "", label);
    assert.ok((await page.locator("#output .cm-line").count()) > 10, label);
    await picture(page, label);
  }
  await type(page, white);
  await page.fill("#options", "");
  await page.selectOption("#profile", "ps_3_0");
  const views = {
    Reflection: /"format": "d3d9"/,
    Tokens: /SV_Target/,
    "Typed tree": /main/,
    IR: /main/,
    Packed: /\w/,
    Listing: /ps_3_0/,
  };
  for (const [name, text] of Object.entries(views)) {
    await page.getByRole("tab", { name, exact: true }).click();
    await compiled(page);
    assert.match(await textOf(page, "#output .cm-line"), text, name);
  }
});

withPage("a line and its instructions mark each other", async (page) => {
  await page.getByRole("tab", { name: "Listing" }).click(); // compiles again, now that the compiler is warm
  await compiled(page);
  await page.locator("#source .cm-line", { hasText: "float3 toned" }).click();
  await page.locator("#output .marked").first().waitFor();
  assert.match(await textOf(page, "#output .marked"), /^dp3/);
  await picture(page, "marks");
  await page.locator("#output .cm-line", { hasText: "sample_indexable" }).click();
  await page.locator("#source .marked", { hasText: "scene.Sample" }).waitFor();
});

withPage("messages stand at their words, and source text stays text", async (page) => {
  const markup = "<img src=x onerror=alert(1)><b>bold</b>";
  await type(page, `#warning ${markup}\nfloat4 main() : SV_Target { /* 😀 */ return saturat(1); }`);
  await compiled(page);
  assert.equal(await textOf(page, ".cm-lintRange-error"), "saturat");
  assert.match(await textOf(page, "#messages .error"), /^line 2: error X3004: .*did you mean 'saturate'/s);
  assert.equal(await textOf(page, ".inline-message.warning"), markup);
  await page.emulateMedia({ colorScheme: "dark" });
  await picture(page, "messages");
  await type(page, `float4 main() : SV_Target { return 1; } // ${markup}`);
  await page.fill("#options", "-Zi");
  await compiled(page);
  assert.ok((await textOf(page, "#output .cm-line")).includes(markup));
  await page.fill("#options", markup);
  await compiled(page);
  assert.match(await textOf(page, "#messages"), /<img/);
  assert.equal(await page.locator("b, img[src]").count(), 0);
});

withPage("the link holds the state, and a bad one does no harm", async (page) => {
  await type(page, `// é 😀\n${white.replace("main", "shade")}`);
  await page.fill("#entry", "shade");
  await page.selectOption("#profile", "ps_4_0");
  await page.getByRole("tab", { name: "Reflection" }).click();
  await page.click("#share");
  await page.locator("#share", { hasNotText: "Copy link" }).waitFor();
  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
  await compiled(page);
  assert.match(await textOf(page, "#source .cm-line"), /^\/\/ é 😀\nfloat4 shade/);
  assert.match(await textOf(page, "#output .cm-line"), /"profile": "ps_4_0"/);

  const packed = (text: string) => deflateRawSync(text).toString("base64url");
  const huge = { source: " ".repeat(50 << 20), profile: "ps_4_0", entry: "", options: "", view: "listing" };
  for (const bad of ["nonsense!", packed("null"), packed(JSON.stringify(huge))]) {
    await type(page, white);
    await compiled(page);
    await page.goto(`${address}#${bad}`);
    await page.locator("#messages", { hasText: "The link is damaged" }).waitFor();
  }
});

withPage("a runaway shader freezes nothing", async (page) => {
  const runaway = `float4 main(float4 v : TEXCOORD) : SV_Target {
    [unroll] for (int i = 0; i < 400; i++) [unroll] for (int j = 0; j < 400; j++) v = sin(v) * v.yzwx + j;
    return v; }`;
  await type(page, runaway);
  assert.equal(await textOf(page, "#status"), "Compiling…");
  await page.clock.fastForward(60_000);
  await compiled(page);
  assert.match(await textOf(page, "#status"), /^Stopped after/);

  await type(page, `${runaway} `);
  await type(page, white);
  await compiled(page);
  assert.match(await textOf(page, "#status"), /bytes/);
});
