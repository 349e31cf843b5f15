import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { Outlines } from '@qvac/code/javascript/outline';

/**
 * Outlines that a pool's threads tell each other, so that one which needs a helper from a file that another has
 * parsed can skip the rest of it. A thread is too busy for events, so it reads its messages when it opens a file.
 */
export class SharedOutlines implements Outlines {
  /** The files that this thread has parsed whole. Whoever takes a path from here removes it. */
  readonly parsed: string[] = [];
  private readonly known = new Map<string, string>();
  private channel: BroadcastChannel | undefined;

  join(name: string): void {
    this.channel ??= new BroadcastChannel(name);
  }

  leave(): void {
    this.channel?.close();
    this.channel = undefined;
  }

  learn(outlines: Iterable<[string, string]>): void {
    for (const [path, outline] of outlines) this.known.set(path, outline);
  }

  get(path: string): string | undefined {
    for (let told = this.next(); told; told = this.next()) this.learn([told]);
    return this.known.get(path);
  }

  set(path: string, outline: string): void {
    this.parsed.push(path);
    this.known.set(path, outline);
    this.channel?.postMessage([path, outline]);
  }

  private next(): [string, string] | undefined {
    return this.channel && receiveMessageOnPort(this.channel as unknown as MessagePort)?.message;
  }
}
