import type { Disposable } from "vscode";

/** Runs a task once the calls to `soon` pause, and never twice at a time. The task must not throw. */
export class Refresher implements Disposable {
  private timer: NodeJS.Timeout | undefined;
  private running = false;
  private wanted = false;

  constructor(
    private readonly pauseMs: number,
    private readonly task: () => Promise<void>,
  ) {}

  soon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.now(), this.pauseMs);
  }

  async now(): Promise<void> {
    clearTimeout(this.timer);
    this.wanted = true;
    if (this.running) return;
    this.running = true;
    while (this.takeWish()) await this.task();
    this.running = false;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.wanted = false;
  }

  private takeWish(): boolean {
    const wanted = this.wanted;
    this.wanted = false;
    return wanted;
  }
}
