export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8, 16, 64] as const;

/** s of run-up when a moment is opened to be watched. */
export const LEAD_IN = 3;

/** s; charts zoom no closer than this. */
const NARROWEST_VIEW = 0.1;
/** s; a frame that took longer, as in a hidden window, does not make playback leap. */
const LONGEST_FRAME = 0.25;

/** The one time cursor that drives every view, and the span of time that the charts show. All times are in s. */
export class Cursor {
  speed = $state(1);
  #time = $state(0);
  #playing = $state(false);
  #view: readonly [number, number];
  #frame = 0;

  constructor(
    readonly duration: number,
    time = 0,
  ) {
    this.#view = $state.raw([0, duration]);
    this.seek(time);
  }

  get time(): number {
    return this.#time;
  }

  get playing(): boolean {
    return this.#playing;
  }

  get view(): readonly [number, number] {
    return this.#view;
  }

  get zoomed(): boolean {
    return this.#view[1] - this.#view[0] < this.duration * (1 - 1e-9);
  }

  /** Zoomed charts turn the page to keep the cursor in sight. */
  seek(time: number): void {
    this.#time = Math.min(this.duration, Math.max(0, time || 0));
    const [from, to] = this.#view;
    if (this.#time >= from && this.#time <= to) return;
    const start = this.#time - (to - from) / 10;
    this.show(start, start + to - from);
  }

  show(from: number, to: number): void {
    const width = Math.min(this.duration, Math.max(NARROWEST_VIEW, to - from));
    const start = Math.min(this.duration - width, Math.max(0, from));
    this.#view = [start, start + width];
  }

  /** A factor above 1 zooms in. The time `about` keeps its place. */
  zoom(factor: number, about = this.#time): void {
    const [from, to] = this.#view;
    const scale = Math.max(1 / factor, NARROWEST_VIEW / (to - from));
    this.show(about - (about - from) * scale, about + (to - about) * scale);
  }

  play(): void {
    if (this.#playing) return;
    if (this.#time >= this.duration) this.seek(0);
    this.#playing = true;
    let before: number | undefined;
    const advance = (now: number): void => {
      this.seek(this.#time + this.speed * Math.min(LONGEST_FRAME, (now - (before ?? now)) / 1000));
      before = now;
      if (this.#time < this.duration) this.#frame = requestAnimationFrame(advance);
      else this.#playing = false;
    };
    this.#frame = requestAnimationFrame(advance);
  }

  pause = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#playing = false;
  };

  toggle = (): void => (this.#playing ? this.pause() : this.play());

  /** Goes to the nearest of some ordered times, after the cursor or before it. */
  jump(times: readonly number[], direction: 1 | -1): void {
    const beyond = times.filter((time) => direction * (time - this.#time) > 1e-6);
    this.seek(beyond.at(direction > 0 ? 0 : -1) ?? (direction > 0 ? this.duration : 0));
  }
}
