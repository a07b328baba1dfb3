// Reaches the judge, which is fetched apart and works on the page.
import type { Exercise, Verdict } from '../../../emulator/exercise/format.ts';
import type { VideoState } from '../../../emulator/video/index.ts';
import { loadJudge } from '../../pieces/load.ts';
import { inSlices } from './slices.ts';

/** After this long, a check spends no more time on naming the mistake. */
const HURRY_AFTER_MS = 500;

/** Never rejects. */
export async function verdictOn(exercise: Exercise, text: string): Promise<Verdict> {
  try {
    const { judging } = await loadJudge();
    const due = performance.now() + HURRY_AFTER_MS;
    return await inSlices(judging(exercise, text, () => performance.now() > due));
  } catch (error) {
    return { passed: false, message: `The check itself failed. ${(error as Error).message}` };
  }
}

function untilInView(element: Element): Promise<void> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(element);
  });
}

/** The picture is part of the task, so it is made even under Save-Data, but only once `element` is seen. */
export async function pictureToMatch(exercise: Exercise, element: Element): Promise<VideoState | undefined> {
  if (!exercise.tries[0]?.picture) return undefined;
  await untilInView(element);
  return inSlices((await loadJudge()).wantedPicture(exercise));
}
