import * as vscode from "vscode";
import type { Disposable, LanguageClient } from "vscode-languageclient/node";

const scheme = "hlslc-listing";

/** The parameters of the request hlslc/listing. They are the query of a listing's own URI. */
interface Subject {
  uri: string;
  function: string;
}

function subjectOf(listing: vscode.Uri): Subject {
  return JSON.parse(listing.query) as Subject;
}

/** Listings are read-only documents that follow their source. */
export class Listings implements vscode.TextDocumentContentProvider {
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;

  constructor(private readonly server: LanguageClient) {}

  register(): Disposable[] {
    return [
      this.changes,
      vscode.workspace.registerTextDocumentContentProvider(scheme, this),
      this.server.onNotification("hlslc/built", (built: { uri: string }) => {
        for (const { uri } of vscode.workspace.textDocuments) {
          if (uri.scheme === scheme && subjectOf(uri).uri === built.uri) {
            this.changes.fire(uri);
          }
        }
      }),
    ];
  }

  async provideTextDocumentContent(listing: vscode.Uri): Promise<string> {
    const result = await this.server.sendRequest<{ text: string }>("hlslc/listing", subjectOf(listing));
    return result.text;
  }

  /** Opens beside a source the listing of one function, or of all. */
  async show(uri: string, name = ""): Promise<void> {
    const title = name || (vscode.Uri.parse(uri).path.split("/").pop() ?? "");
    const query = JSON.stringify({ uri, function: name } satisfies Subject);
    const listing = vscode.Uri.from({ scheme, path: `/${title}.asm`, query });
    await vscode.window.showTextDocument(listing, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }
}
