// Hosts the Go program in ../wasm. Any failure reaches the page as an error event, and the page then ends the worker.

import type { Job } from "./compiler";

declare function importScripts(url: string): void;

/** wasm_exec.js defines this. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** The Go program defines this. */
declare function hlslcCompile(request: string, done: (result: string) => void): void;

let started: Promise<void> | undefined;

async function start(module: WebAssembly.Module): Promise<void> {
  importScripts("wasm_exec.js");
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  go.run(instance).then(() => {
    reportError(new Error("its program has ended"));
  }, reportError);
}

onmessage = (event: MessageEvent<Job>) => {
  started ??= start(event.data.module);
  started
    .then(() => {
      hlslcCompile(event.data.request, (result) => {
        postMessage(result);
      });
    })
    .catch(reportError);
};
