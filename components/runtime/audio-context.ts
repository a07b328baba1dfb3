const REST_AFTER_MS = 5000;
const KEY = Symbol.for('applesoft.audio');

interface PageAudio {
  readonly context: AudioContext;
  restTimer?: ReturnType<typeof setTimeout>;
}

/** Kept on the window, since the script that hears the click is bundled apart from the one that plays. */
const page = globalThis as { [KEY]?: PageAudio };

/** The page's one audio context, which runs only while there is sound. Throws if the browser has none. */
export function wakeAudio(): AudioContext {
  page[KEY] ??= { context: new AudioContext() };
  const audio = page[KEY];
  const { context } = audio;
  if (context.state !== 'running') context.resume().catch(() => undefined);
  clearTimeout(audio.restTimer);
  audio.restTimer = setTimeout(() => context.suspend(), REST_AFTER_MS);
  return context;
}

/** Call during a click or a key press. WebKit lets a context start only then, and wake at any time afterwards. */
export function allowAudio(): void {
  if (navigator.userActivation?.isActive === false) return;
  try {
    wakeAudio();
  } catch {
    // The reader is told if a program makes a sound.
  }
}
