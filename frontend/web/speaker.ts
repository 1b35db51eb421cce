import { preference, setPreference } from "./browser_storage";
import { samplesInFrame } from "./engine";

const sampleRate = 60 * samplesInFrame;
/** How far ahead of the ear a frame is queued, in samples: at first, and at most. */
const usualLead = 3 * samplesInFrame;
const longestLead = 12 * samplesInFrame;

/** Only Safari has an audio session. */
interface SessionNavigator {
  audioSession?: { type: string };
}

/** Queues each frame's sound right behind the last one's. */
export class Speaker {
  private muted = preference("muted") !== null;
  private context: AudioContext | null = null;
  private end = 0;

  /** A browser allows sound only after a gesture, and not after every kind, so each is tried. */
  constructor() {
    for (const gesture of ["keydown", "pointerdown", "pointerup", "touchend", "click"]) {
      addEventListener(gesture, () => this.wake(), { capture: true, passive: true });
    }
  }

  get isMuted(): boolean {
    return this.muted;
  }

  set isMuted(muted: boolean) {
    this.muted = muted;
    setPreference("muted", muted ? "1" : null);
    this.wake();
  }

  wake(): void {
    // An iPhone's silent switch mutes all but playback. A muted page leaves the visitor's own music playing.
    const session = (navigator as SessionNavigator).audioSession;
    if (session) session.type = this.muted ? "ambient" : "playback";
    if (typeof AudioContext === "undefined") return;
    this.context ??= new AudioContext({ sampleRate });
    if (this.context.state !== "running") this.context.resume().catch(() => undefined);
  }

  play(samples: Int16Array): void {
    const context = this.context;
    if (context?.state !== "running" || this.isMuted) return;
    const now = Math.ceil(context.currentTime * sampleRate);
    const isSilent = samples.every((sample) => sample === 0);
    // The display's clock and the sound card's drift apart, and silence is where a correction is not heard.
    if (this.end < now || (isSilent && this.end < now + usualLead)) this.end = now + usualLead;
    if (this.end > now + (isSilent ? usualLead + samplesInFrame : longestLead)) return;
    if (!isSilent) {
      const buffer = context.createBuffer(1, samples.length, sampleRate);
      buffer.getChannelData(0).set(Float32Array.from(samples, (sample) => sample / 32768));
      const source = context.createBufferSource();
      source.buffer = buffer;
      source.connect(context.destination);
      source.start(this.end / sampleRate);
    }
    this.end += samples.length;
  }
}
