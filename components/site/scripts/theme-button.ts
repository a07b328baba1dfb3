/** ChosenTheme.astro reads the same key. */
const STORAGE_KEY = 'applesoft-manual:theme';

export function offerThemes(): void {
  const button = document.getElementById('theme-button');
  const { dataset } = document.documentElement;
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : systemDark.matches);
  const showState = (): void => button?.setAttribute('aria-pressed', String(isDark()));

  button?.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    showState();
    try {
      localStorage.setItem(STORAGE_KEY, dataset.theme);
    } catch {
      // With storage blocked, the choice lasts as long as the page.
    }
  });
  systemDark.addEventListener('change', showState);
  showState();
}
