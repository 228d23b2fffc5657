// The two editors. All text reaches the page as text nodes, never as markup.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers, WidgetType } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

import type { Message } from "./compiler";
import { assembly, hlsl } from "./languages";

/** A Layer is decorations that are replaced as a whole, and follow edits in between. */
class Layer {
  readonly replace = StateEffect.define<DecorationSet>();
  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, change) =>
      change.effects.reduce((set, effect) => (effect.is(this.replace) ? effect.value : set), old.map(change.changes)),
    provide: (field) => EditorView.decorations.from(field),
  });
}

const marks = new Layer();
const inlineMessages = new Layer();

class InlineMessage extends WidgetType {
  constructor(private readonly message: Message) {
    super();
  }

  toDOM(): HTMLElement {
    const span = document.createElement("span");
    span.className = `inline-message ${this.message.severity}`;
    span.textContent = this.message.message.slice(0, 200);
    return span;
  }
}

export interface Listeners {
  edited?: () => void;
  /** Gets the line, from 1, to which the user has moved the cursor. */
  moved: (line: number) => void;
}

export class Pane {
  protected readonly view: EditorView;

  constructor(parent: HTMLElement, label: string, listeners: Listeners, extensions: Extension) {
    const listener = EditorView.updateListener.of((update) => {
      if (update.docChanged) {
        listeners.edited?.();
      } else if (update.transactions.some((change) => change.isUserEvent("select"))) {
        listeners.moved(this.cursorLine);
      }
    });
    this.view = new EditorView({
      parent,
      extensions: [
        extensions,
        listener,
        marks.extension,
        syntaxHighlighting(classHighlighter),
        keymap.of([...defaultKeymap, ...searchKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(text: string) {
    // Only what differs is replaced, so that the view stays where it was scrolled to.
    const old = this.text;
    let from = 0;
    while (from < old.length && old[from] === text[from]) {
      from++;
    }
    this.view.dispatch({ changes: { from, to: old.length, insert: text.slice(from) } });
  }

  get cursorLine(): number {
    return this.view.state.doc.lineAt(this.view.state.selection.main.head).number;
  }

  /** Marks lines, which count from 1 and ascend, and may bring the first into sight. */
  mark(lines: number[], reveals: boolean): void {
    const { doc } = this.view.state;
    const starts = lines.filter((line) => line >= 1 && line <= doc.lines).map((line) => doc.line(line).from);
    const decorations = starts.map((start) => Decoration.line({ class: "marked" }).range(start));
    const effects: StateEffect<unknown>[] = [marks.replace.of(Decoration.set(decorations))];
    if (reveals && starts[0] !== undefined) {
      effects.push(EditorView.scrollIntoView(starts[0], { yMargin: 80 }));
    }
    this.view.dispatch({ effects });
  }
}

export function outputPane(parent: HTMLElement, listeners: Listeners): Pane {
  return new Pane(parent, "Output", listeners, [assembly, EditorState.readOnly.of(true)]);
}

export class SourcePane extends Pane {
  constructor(parent: HTMLElement, listeners: Listeners) {
    super(parent, "Source", listeners, [
      hlsl,
      inlineMessages.extension,
      lineNumbers(),
      history(),
      bracketMatching(),
      indentUnit.of("    "),
      keymap.of(historyKeymap),
      EditorView.lineWrapping,
    ]);
  }

  /** Underlines the word of each message, and writes the first of each line at its end. */
  showMessages(messages: Message[]): void {
    const { state } = this.view;
    const placed = messages.filter((message) => message.line !== undefined);
    const underlines = placed.map((message) => {
      const from = offsetOf(state.doc, message);
      const to = Math.max(state.wordAt(from)?.to ?? 0, Math.min(from + 1, state.doc.lineAt(from).to));
      return { from, to, severity: message.severity, message: message.message };
    });
    const firsts = new Map(placed.toReversed().map((m) => [state.doc.lineAt(offsetOf(state.doc, m)).to, m]));
    const widgets = Array.from(firsts, ([end, message]) =>
      Decoration.widget({ widget: new InlineMessage(message), side: 1 }).range(end),
    );
    const effects = inlineMessages.replace.of(Decoration.set(widgets, true));
    this.view.dispatch(setDiagnostics(state, underlines), { effects });
  }

  goTo(message: Message): void {
    this.view.dispatch({ selection: { anchor: offsetOf(this.view.state.doc, message) }, scrollIntoView: true });
    this.view.focus();
  }
}

/** The compiler counts columns in characters, and the editor in units of UTF-16. #line can name any line. */
function offsetOf(doc: Text, message: Message): number {
  const line = doc.line(Math.max(1, Math.min(message.line ?? 1, doc.lines)));
  const before = Array.from(line.text).slice(0, (message.column ?? 1) - 1);
  return line.from + before.join("").length;
}
