import type { Change } from "./change.js";

/** Payments a second at speed 1. */
const PACE = 0.8;
/** A stalled or hidden tab resumes where it was. */
const LONGEST_FRAME_MS = 250;

/** How long the clock rests on a payment whose reason is there to be read. */
const READING_MS = 3000;

/** From this speed on, single payments cannot be followed, and the step is told only this often. */
const RUSH = { speed: 10, everyMs: 120 };

/** Steps to repeat: the clock runs from the first to the second, then returns. */
export type Loop = readonly [from: number, to: number];

/** The clock. At a whole time t, t payments are settled; between t and t + 1, payment t is on its way. */
export class Playback {
  time = 0;
  /** How many payments there are. */
  length = 0;
  playing = false;
  speed = 1;
  loop?: Loop;
  /** True while listeners are hearing of a change made within an animation frame. */
  ticking = false;
  /** Whether a payment has a reason to be read. Up to speed 1, the clock rests after it. */
  lingersOn?: (payment: number) => boolean;
  private restedMs = 0;
  private visible = true;
  /** Where the animation of a single step ends. */
  private goal?: number;
  private frame?: number;
  private lastFrame?: number;
  private told = { step: 0, at: 0 };

  constructor(private readonly notify: (change: Change) => void) {}

  /** The number, from 1, of the payment on its way or last settled; 0 before the first. */
  get step(): number {
    return Math.ceil(this.time);
  }

  get rushing(): boolean {
    return this.playing && this.speed >= RUSH.speed;
  }

  /** Plays from here, or from the start if at the end. */
  play(): void {
    const [from, to] = this.range;
    if (this.length > 0 && (this.time >= to || this.time < from)) this.setTime(from);
    this.restedMs = Infinity;
    this.setPlaying(true);
  }

  /** Stops, with the current payment settled. */
  pause(): void {
    this.setPlaying(false);
    this.setTime(this.step);
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  /** Jumps to a step, and keeps playing if it was. */
  seek(step: number): void {
    this.goal = undefined;
    this.setTime(step);
    this.schedule();
  }

  /** Pauses and animates the next payment. */
  forward(): void {
    this.pause();
    this.goal = Math.min(this.step + 1, this.length);
    this.setTime(this.time + 1e-6);
    this.schedule();
  }

  back(): void {
    this.pause();
    this.setTime(this.step - 1);
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.notify("playback");
  }

  setLoop(loop: Loop | undefined): void {
    this.loop = loop;
    this.notify("playback");
  }

  setLength(length: number): void {
    this.length = length;
    this.setTime(this.time);
    this.schedule();
  }

  /** Out of sight, the clock stands still and asks for no frames. */
  setVisible(visible: boolean): void {
    this.visible = visible;
    this.setTime(this.time);
    this.schedule();
  }

  private get range(): Loop {
    const [from, to] = this.loop ?? [0, this.length];
    return from < Math.min(to, this.length) ? [Math.max(from, 0), Math.min(to, this.length)] : [0, this.length];
  }

  private setPlaying(playing: boolean): void {
    this.goal = undefined;
    const changed = playing !== this.playing;
    this.playing = playing;
    this.schedule();
    if (changed) this.notify("playback");
  }

  private setTime(time: number): void {
    const before = this.time;
    this.time = Math.max(0, Math.min(time || 0, this.length));
    if (this.time !== before) this.notify("time");
    const now = performance.now();
    const early = this.ticking && this.rushing && this.time < this.range[1] && now < this.told.at + RUSH.everyMs;
    if (this.step === this.told.step || early) return;
    this.told = { step: this.step, at: now };
    this.notify("step");
  }

  private schedule(): void {
    if (this.visible && this.length > 0 && (this.playing || this.goal !== undefined)) {
      this.frame ??= requestAnimationFrame((now) => this.tick(now));
    } else {
      if (this.frame !== undefined) cancelAnimationFrame(this.frame);
      this.frame = this.lastFrame = undefined;
    }
  }

  private tick(now: number): void {
    const elapsed = Math.min(now - (this.lastFrame ?? now), LONGEST_FRAME_MS);
    const advance = (PACE * elapsed) / 1000;
    const rest = this.speed <= 1 && this.step > 0 && this.lingersOn?.(this.step - 1) ? this.step : Infinity;
    [this.frame, this.lastFrame] = [undefined, now];
    const [from, to] = this.range;
    this.ticking = true;
    if (this.goal !== undefined) {
      const time = Math.min(this.time + advance * 1.5, this.goal);
      if (time === this.goal) this.goal = undefined;
      this.setTime(time);
    } else if (this.time === rest && this.restedMs < READING_MS) this.restedMs += elapsed;
    else if (this.time < to) {
      if (elapsed > 0) this.restedMs = 0;
      this.setTime(Math.min(this.time + advance * this.speed, to, this.time < rest ? rest : to));
    } else if (this.loop) this.setTime(from);
    else this.setPlaying(false);
    this.ticking = false;
    this.schedule();
  }
}
