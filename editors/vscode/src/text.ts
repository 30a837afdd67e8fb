/** Notifications make `[a](command:b)` a link and have no escape, so a zero-width space breaks it. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
