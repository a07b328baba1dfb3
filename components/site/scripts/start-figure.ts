import type { LitElement } from 'lit';

const figures = import.meta.glob('../../elements/figures/*.ts');

/** Brings to life the figure that the button covers, and hands it the focus if the button had that. */
export async function startFigure(button: HTMLElement): Promise<void> {
  const figure = button.parentElement as LitElement | null;
  if (!figure) return;
  const hadFocus = button.matches(':focus-visible');
  await figures[`../../elements/figures/${figure.dataset.figure}.ts`]();
  await figure.updateComplete;
  figure.replaceChildren();
  if (hadFocus)
    figure.renderRoot.querySelector<HTMLElement>('input:not([type=radio]:not(:checked)), [tabindex="0"]')?.focus();
}
