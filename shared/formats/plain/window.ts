import type { Engine } from '../../loops/engine';

/** Fills `into` with the file's next bytes, as far as there are any, and gives their number. */
export type ReadInto = (into: Uint8Array) => number;

/** Small enough to stay in the processor's cache. */
const WINDOW_BYTES = 1 << 18;
/** Zeros after the last byte, which end any token, so that a hot loop need not look for the end. */
const PADDING = 128;

/** A part of a file that moves along it. Fresh memory for the whole would cost more than reading it does. */
export class FileWindow {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The next byte to be taken, and the end of those that are in the window. */
  at = 0;
  end = 0;
  /** Of the file's bytes, those that have yet to come into the window. */
  private unread: number;

  constructor(
    readonly size: number,
    private readonly read: ReadInto,
    /** Holds the window, and all that is read through it. */
    readonly engine: Engine,
    readonly capacity = WINDOW_BYTES,
  ) {
    this.bytes = engine.allocate(Uint8Array, capacity + PADDING);
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
    this.unread = size;
    this.advance();
  }

  /** The bytes that have not been taken. */
  get left(): number {
    return this.end - this.at + this.unread;
  }

  get isLast(): boolean {
    return this.unread === 0;
  }

  /** Drops what has been taken, and reads on. False if that brings nothing new. */
  advance(): boolean {
    const kept = this.end - this.at;
    this.bytes.copyWithin(0, this.at, this.end);
    const added = this.read(this.bytes.subarray(kept, Math.min(this.capacity, kept + this.unread)));
    [this.at, this.end, this.unread] = [0, kept + added, this.unread - added];
    this.bytes.fill(0, this.end, this.end + PADDING);
    return added > 0;
  }

  /** Takes the next bytes, however many, straight into `into`. False if there are too few. */
  take(into: Uint8Array): boolean {
    const held = Math.min(into.length, this.end - this.at);
    into.set(this.bytes.subarray(this.at, (this.at += held)));
    const added = this.read(into.subarray(held));
    this.unread -= added;
    return held + added === into.length;
  }
}
