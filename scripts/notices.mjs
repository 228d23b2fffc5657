// The playground and the VS Code extension bundle npm packages, whose licences ask to be passed on.

import { readdir, readFile, writeFile } from "node:fs/promises";

/**
 * Writes our own notices, and the licence of each package that a bundle took a file from.
 * @param {string} path
 * @param {string[]} ours
 * @param {string[]} inputs the files of the bundle
 */
export async function writeNotices(path, ours, inputs) {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const texts = await Promise.all(ours.map((file) => readFile(file, "utf8")));
  for (const folder of [...packages].sort()) {
    const licence = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) {
      throw new Error(`${folder} has no licence`);
    }
    texts.push(`${folder.replace(/.*node_modules\//, "")}\n\n${await readFile(`${folder}/${licence}`, "utf8")}`);
  }
  await writeFile(path, texts.join("\n\n--------\n\n"));
}
