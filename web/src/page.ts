// Wires the controls of index.html to the compiler.

import { Compiler, type Message, type Result } from "./compiler";
import { examples, firstExample } from "./examples";
import { outputPane, SourcePane } from "./panes";
import { fromFragment, type State, toFragment, type View, views } from "./state";

function element<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new TypeError(`the page has no ${kind.name} '${id}'`);
  }
  return found;
}

const exampleMenu = element("example", HTMLSelectElement);
const profileMenu = element("profile", HTMLSelectElement);
const entryField = element("entry", HTMLInputElement);
const optionsField = element("options", HTMLInputElement);
const shareButton = element("share", HTMLButtonElement);
const messageList = element("messages", HTMLUListElement);
const tabList = element("views", HTMLDivElement);
const status = element("status", HTMLSpanElement);

let view: View = "listing";
let compiler: Compiler | undefined;
/** For each line of the output, the line of the source that it came from, or 0. */
let origins: number[] = [];

const source = new SourcePane(element("source", HTMLDivElement), {
  edited: changed,
  moved(line) {
    markLine(line, "output");
  },
});

const output = outputPane(element("output", HTMLDivElement), {
  moved(line) {
    markLine(origins[line - 1] ?? 0, "source");
  },
});

/** Marks a line of the source together with its instructions, and scrolls one of the panes to them. */
function markLine(line: number, scrolled?: "source" | "output"): void {
  const instructions = origins.flatMap((origin, i) => (origin === line && line > 0 ? [i + 1] : []));
  source.mark(instructions.length > 0 ? [line] : [], scrolled === "source");
  output.mark(instructions, scrolled === "output");
}

function currentState(): State {
  return {
    source: source.text,
    profile: profileMenu.value,
    entry: entryField.value,
    options: optionsField.value,
    view,
  };
}

function load(state: State): void {
  offerProfiles([state.profile]);
  profileMenu.value = state.profile;
  entryField.value = state.entry;
  optionsField.value = state.options;
  view = state.view;
  source.text = state.source;
  changed();
}

/** Makes sure that the menu has these profiles. The compiler knows the whole list, and its order. */
function offerProfiles(profiles: string[]): void {
  const known = new Set(Array.from(profileMenu.options, (option) => option.value));
  if (profiles.some((profile) => !known.has(profile))) {
    const chosen = profileMenu.value;
    profileMenu.replaceChildren(...Array.from(new Set([...profiles, ...known]), (name) => new Option(name, name)));
    profileMenu.value = chosen;
  }
}

let linkTimer: number | undefined;

function changed(): void {
  for (const tab of tabList.children) {
    tab.ariaSelected = String(tab.textContent === views[view]);
  }
  shareButton.textContent = "Copy link";
  status.ariaBusy = "true";
  if (compiler) {
    status.textContent = "Compiling…";
    compiler.compile(currentState());
  }
  // Browsers limit how often a page may change its address.
  clearTimeout(linkTimer);
  linkTimer = window.setTimeout(() => void updateLink(), 400);
}

async function updateLink(): Promise<void> {
  history.replaceState(null, "", `#${await toFragment(currentState())}`);
}

function show(outcome: Result | string): void {
  const result = typeof outcome === "string" ? undefined : outcome;
  const messages = result?.diagnostics ?? [];
  offerProfiles(result?.profiles ?? []);
  output.text = result?.text ?? "";
  origins = result?.lines ?? [];
  markLine(source.cursorLine);
  source.showMessages(messages);
  messageList.replaceChildren(...messages.map(messageItem));
  status.textContent = typeof outcome === "string" ? outcome : summary(outcome);
  status.ariaBusy = "false";
}

function summary(result: Result): string {
  const time = `${result.milliseconds.toFixed(1)} ms`;
  return result.bytes > 0 ? `${String(result.bytes)} bytes in ${time}` : `Failed in ${time}`;
}

function messageItem(message: Message): HTMLElement {
  const place = (line?: number) => (line ? `line ${String(line)}: ` : "");
  const code = message.code ? ` X${String(message.code)}` : "";
  const notes = (message.notes ?? []).map((note) => `\n    ${place(note.line)}${note.message}`);
  const button = document.createElement("button");
  button.className = message.severity;
  button.textContent = `${place(message.line)}${message.severity}${code}: ${message.message}${notes.join("")}`;
  button.onclick = () => {
    source.goTo(message);
  };
  const item = document.createElement("li");
  item.append(button);
  return item;
}

async function share(): Promise<void> {
  await updateLink();
  try {
    await navigator.clipboard.writeText(location.href);
    shareButton.textContent = "Copied";
  } catch {
    shareButton.textContent = "Copy it from the address bar";
  }
}

async function loadLink(): Promise<void> {
  const state = location.hash.length > 1 ? await fromFragment(location.hash.slice(1)) : firstExample;
  const excuse = "#warning The link is damaged, so here is an example.\n";
  load(state ?? { ...firstExample, source: excuse + firstExample.source });
}

async function start(): Promise<void> {
  for (const [name, label] of Object.entries(views)) {
    const tab = document.createElement("button");
    tab.role = "tab";
    tab.textContent = label;
    tab.onclick = () => {
      view = name as View;
      changed();
    };
    tabList.append(tab);
  }
  exampleMenu.append(new Option("Choose…", ""), ...Array.from(examples.keys(), (name) => new Option(name)));
  exampleMenu.onchange = () => {
    load(examples.get(exampleMenu.value) ?? currentState());
    exampleMenu.value = "";
  };
  for (const control of [profileMenu, entryField, optionsField]) {
    control.oninput = changed;
  }
  shareButton.onclick = share;
  window.onhashchange = loadLink;
  await loadLink();
  // Not every server of static files knows the type that streaming needs.
  const program = await fetch("hlslc.wasm");
  compiler = new Compiler(await WebAssembly.compile(await program.arrayBuffer()), show);
  changed();
}

start().catch((error: unknown) => {
  show(`The compiler did not load: ${String(error)}`);
});
