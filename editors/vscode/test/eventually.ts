import { setTimeout } from "node:timers/promises";

export const PATIENCE_MS = Number(process.env.IKARI_PATIENCE_MS ?? 120_000);
const POLL_MS = 100;

/** Tries until the attempt no longer throws. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(POLL_MS);
    }
  }
}
