import { loadExercise } from './load.ts';

const TAG = 'applesoft-exercise';

function tellOfFailure({ message }: Error): void {
  const alerts = Array.from(document.querySelectorAll(TAG), (exercise) => {
    const retry = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Retry' });
    retry.onclick = () => {
      for (const alert of alerts) alert.remove();
      loadExercise().catch(tellOfFailure);
    };
    const alert = Object.assign(document.createElement('p'), { role: 'alert' });
    alert.append(`${message} `, retry);
    return exercise.appendChild(alert);
  });
}

/** Defines the exercise element once the page has one, so that other pages never fetch it. */
export function loadExercisesWhenUsed(): void {
  const exercises = document.getElementsByTagName(TAG);
  const look = (): void => {
    if (exercises.length === 0) return;
    observer.disconnect();
    loadExercise().catch(tellOfFailure);
  };
  const observer = new MutationObserver(look);
  observer.observe(document, { childList: true, subtree: true });
  look();
}
