// Writes the page and its scripts to dist. main.go adds the compiler.

import { copyFile } from "node:fs/promises";

import { build } from "esbuild";

import { writeNotices } from "../scripts/notices.mjs";

const { metafile } = await build({
  entryPoints: ["src/page.ts", "src/worker.ts", "src/style.css"],
  loader: { ".hlsl": "text", ".fx": "text" },
  outdir: "dist",
  bundle: true,
  minify: true,
  metafile: true,
});
await copyFile("index.html", "dist/index.html");
await writeNotices("dist/NOTICE.txt", ["../LICENSE", "../NOTICE"], Object.keys(metafile.inputs));
