// Runs the compiler in a worker, which can be ended whatever it is doing.

import type { State } from "./state";

/** These mirror the types of package session. */
export interface Result {
  text: string;
  lines: number[];
  diagnostics: Message[];
  bytes: number;
  milliseconds: number;
  profiles: string[];
}

export interface Message {
  severity: "error" | "warning" | "info";
  code?: number;
  line?: number;
  column?: number;
  message: string;
  notes?: { line?: number; message: string }[];
}

export interface Job {
  module: WebAssembly.Module;
  request: string;
}

/** A compilation is given up after this many milliseconds, or after the second if a newer text is waiting. */
const timeLimit = 20_000;
const patience = 1_000;

export class Compiler {
  private worker?: Worker;
  private waiting?: State;
  private timers: number[] = []; // of the compilation that is running, if any
  private isOverdue = false;

  /** The callback gets the outcome for the latest state: a result, or why there is none. */
  constructor(
    private readonly module: WebAssembly.Module,
    private readonly show: (outcome: Result | string) => void,
  ) {}

  compile(state: State): void {
    this.waiting = state;
    if (this.isOverdue) {
      this.abandon("");
    } else if (this.timers.length === 0) {
      this.startNext();
    }
  }

  private startNext(): void {
    this.worker ??= this.newWorker();
    this.worker.postMessage({ module: this.module, request: JSON.stringify(this.waiting) } satisfies Job);
    this.waiting = undefined;
    this.timers = [
      window.setTimeout(() => {
        this.isOverdue = true;
        if (this.waiting) {
          this.abandon("");
        }
      }, patience),
      window.setTimeout(() => {
        this.abandon(`Stopped after ${String(timeLimit / 1000)} seconds`);
      }, timeLimit),
    ];
  }

  private newWorker(): Worker {
    const worker = new Worker("worker.js");
    worker.onmessage = (event: MessageEvent<string>) => {
      this.finish(JSON.parse(event.data) as Result);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.abandon(`The compiler stopped: ${event.message}`);
    };
    return worker;
  }

  private abandon(reason: string): void {
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.onerror = null;
      this.worker.terminate();
      this.worker = undefined;
    }
    this.finish(reason);
  }

  private finish(outcome: Result | string): void {
    this.timers.splice(0).forEach((timer) => {
      clearTimeout(timer);
    });
    this.isOverdue = false;
    if (this.waiting) {
      this.startNext();
    } else {
      this.show(outcome);
    }
  }
}
