// Types for the pages that use the elements: their events, and their tags in React's JSX.
import type { ApplesoftConsole } from './applesoft-console.ts';
import type { ApplesoftExercise, CheckResult } from './applesoft-exercise.ts';
import type { ApplesoftListing } from './applesoft-listing.ts';
import type { ApplesoftErrorDetail } from './machine-element.ts';

export interface ApplesoftOutputDetail {
  readonly text: string;
}

export interface ApplesoftEventMap {
  'applesoft-run': CustomEvent<null>;
  'applesoft-output': CustomEvent<ApplesoftOutputDetail>;
  'applesoft-error': CustomEvent<ApplesoftErrorDetail>;
  'applesoft-stop': CustomEvent<null>;
  'applesoft-end': CustomEvent<null>;
  'applesoft-change': CustomEvent<null>;
  'applesoft-check': CustomEvent<CheckResult>;
}

type MachineProps = Partial<
  Pick<
    ApplesoftConsole,
    'setup' | 'replies' | 'speed' | 'monitor' | 'noDos' | 'dos' | 'model' | 'keepSeed' | 'disk' | 'storage'
  >
> & { 'no-dos'?: boolean; 'keep-seed'?: boolean };

type ListingProps = MachineProps &
  Partial<Pick<ApplesoftListing, 'source' | 'src' | 'autorun' | 'readonly' | 'screenOnly' | 'wholeScreen'>> & {
    'whole-screen'?: boolean;
    'screen-only'?: boolean;
  };

type ExerciseProps = Partial<Pick<ApplesoftExercise, 'source' | 'label' | 'share' | 'storage'>>;

type Listeners = { [Name in keyof ApplesoftEventMap as `on${Name}`]?: (event: ApplesoftEventMap[Name]) => void };

/** A `div`'s props are looked up in `Tags`, so that these declarations hold where React is not installed. */
type Tag<Tags, Target, Props> = Omit<Tags['div' & keyof Tags], 'ref'> &
  Props &
  Listeners & { class?: string; ref?: { current: Target | null } | ((element: Target | null) => void) | null };

declare global {
  interface GlobalEventHandlersEventMap extends ApplesoftEventMap {}
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'applesoft-listing': Tag<IntrinsicElements, ApplesoftListing, ListingProps>;
      'applesoft-exercise': Tag<IntrinsicElements, ApplesoftExercise, ExerciseProps>;
      'applesoft-console': Tag<IntrinsicElements, ApplesoftConsole, MachineProps>;
    }
  }
}
