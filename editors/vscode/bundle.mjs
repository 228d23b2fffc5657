// Writes the extension to dist as one file, so that its package needs no node_modules.

import { build } from "esbuild";

import { writeNotices } from "../../scripts/notices.mjs";

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  platform: "node",
  external: ["vscode"],
  outdir: "dist",
  bundle: true,
  minify: true,
  metafile: true,
});
await writeNotices("dist/NOTICE.txt", ["../../LICENSE"], Object.keys(metafile.inputs));
