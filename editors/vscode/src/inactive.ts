import * as vscode from "vscode";
import type { Disposable, LanguageClient, Range } from "vscode-languageclient/node";

/** Dims the lines that conditionals skip, and leaves them their colours. */
export function dimInactiveRegions(server: LanguageClient): Disposable[] {
  const dimmed = vscode.window.createTextEditorDecorationType({ opacity: "0.45" });
  const regions = new Map<string, vscode.Range[]>();
  const keyOf = (document: vscode.TextDocument) => server.code2ProtocolConverter.asUri(document.uri);
  const apply = () => {
    for (const editor of vscode.window.visibleTextEditors) {
      editor.setDecorations(dimmed, regions.get(keyOf(editor.document)) ?? []);
    }
  };
  return [
    dimmed,
    vscode.window.onDidChangeVisibleTextEditors(apply),
    vscode.workspace.onDidCloseTextDocument((document) => regions.delete(keyOf(document))),
    server.onNotification("hlslc/inactiveRegions", (params: { uri: string; ranges: Range[] }) => {
      regions.set(params.uri, params.ranges.map((range) => server.protocol2CodeConverter.asRange(range)));
      apply();
    }),
  ];
}
