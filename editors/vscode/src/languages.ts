// Which documents the server sees. A new format needs only its entry under `languages` in package.json.

import * as vscode from "vscode";

import { contributes } from "../package.json";

/** Plain text that the user has asked to have analysed. */
const CHOSEN_TEXT = "ikari-text";

export const LANGUAGES = contributes.languages.map(({ id }) => id);

export const EXTENSIONS = contributes.languages.flatMap(({ extensions }) => extensions ?? []);

/** The files on disk that the review queue depends on. */
export const WATCHED_FILES = `**/{ikari.toml,${EXTENSIONS.map((extension) => `*${extension}`).join(",")}}`;

export function documentSelector(): { language: string; scheme: string }[] {
  const allText = vscode.workspace.getConfiguration("ikari").get<boolean>("plain-text");
  const languages = allText ? [...LANGUAGES, "plaintext"] : LANGUAGES;
  return languages.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
}

export function isServed(document: vscode.TextDocument): boolean {
  return vscode.languages.match(documentSelector(), document) > 0;
}

export function servedEditor(): vscode.TextEditor | undefined {
  const editor = vscode.window.activeTextEditor;
  return editor && isServed(editor.document) ? editor : undefined;
}

export function languageForServer(id: string): string {
  return id === CHOSEN_TEXT ? "plaintext" : id;
}

export async function analyseTextFile(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId === "plaintext")
    await vscode.languages.setTextDocumentLanguage(document, CHOSEN_TEXT);
}
