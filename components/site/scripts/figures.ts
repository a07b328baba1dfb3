const figures = import.meta.glob('../../elements/figures/*.ts');

async function load(figure: HTMLElement): Promise<void> {
  try {
    await figures[`../../elements/figures/${figure.dataset.figure}.ts`]();
  } catch {
    figure.textContent = 'This figure could not be loaded. Reload the page to try again.';
  }
}

const nearView = new IntersectionObserver(
  (sightings) => {
    for (const { target } of sightings.filter(({ isIntersecting }) => isIntersecting)) {
      nearView.unobserve(target);
      load(target as HTMLElement);
    }
  },
  { rootMargin: '200px' },
);

for (const figure of document.querySelectorAll('[data-figure]')) nearView.observe(figure);
