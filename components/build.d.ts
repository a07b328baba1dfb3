/** The worker's bundle. See tooling/library/emulator-worker.ts. */
declare module 'virtual:emulator-worker' {
  const source: string;
  export default source;
}

interface ImportMetaEnv {
  /** True in the scripts under a deployed manual's /embed/, and nowhere else. */
  readonly IS_EMBED?: boolean;
}

/** Lets host-types.ts add to React's tags without the project depending on React. */
declare module 'react' {}
