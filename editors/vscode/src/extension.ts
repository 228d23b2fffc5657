// Starts hlslc-lsp, and adds what the protocol has no words for: listings, a menu of permutations, and dimming.

import * as vscode from "vscode";
import { DidChangeConfigurationNotification, ExecuteCommandRequest, LanguageClient } from "vscode-languageclient/node";

import { dimInactiveRegions } from "./inactive";
import { Listings } from "./listings";

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const settings = () => vscode.workspace.getConfiguration().get<object>("hlslc");
  const command = vscode.workspace.getConfiguration("hlslc").get("serverPath", "hlslc-lsp");
  const server: LanguageClient = new LanguageClient("hlslc", "hlslc", { command }, {
    documentSelector: [
      { language: "hlsl", scheme: "file" },
      { language: "hlsl", scheme: "untitled" },
    ],
    initializationOptions: () => ({ ...settings(), notifications: true }),
    middleware: {
      // Lenses and code actions carry the server's own commands, for which VS Code has better means.
      async executeCommand(name, args): Promise<void> {
        const [uri, argument] = args as [string, string?];
        await (name === "hlslc.showListing" ? listings.show(uri, argument) : pickPermutation(server, uri, argument));
      },
    },
  });
  const listings = new Listings(server);
  const onActiveEditor = (name: string, run: (uri: string) => Promise<void>) =>
    vscode.commands.registerCommand(name, async () => {
      const editor = vscode.window.activeTextEditor;
      if (editor) {
        await run(server.code2ProtocolConverter.asUri(editor.document.uri));
      }
    });
  context.subscriptions.push(
    ...listings.register(),
    ...dimInactiveRegions(server),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("hlslc")) {
        await client?.sendNotification(DidChangeConfigurationNotification.type, { settings: { hlslc: settings() } });
      }
    }),
    onActiveEditor("hlslc.listing", (uri) => listings.show(uri)),
    onActiveEditor("hlslc.permutation", (uri) => pickPermutation(server, uri)),
  );
  try {
    await server.start();
    client = server;
  } catch {
    void vscode.window.showErrorMessage(`Cannot start '${command}'. Put it on PATH, or set hlslc.serverPath.`);
  }
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}

async function pickPermutation(server: LanguageClient, uri: string, label?: string): Promise<void> {
  if (label === undefined) {
    const choices = await server.sendRequest<{ current: string; labels: string[] }>("hlslc/permutations", { uri });
    label = await vscode.window.showQuickPick(choices.labels, { placeHolder: `Now compiled as ${choices.current}` });
  }
  if (label !== undefined) {
    await server.sendRequest(ExecuteCommandRequest.type, { command: "hlslc.pickPermutation", arguments: [uri, label] });
  }
}
