import { css } from 'lit';
import { helpCard } from '../../editor/help.ts';
import { Reference } from '../../editor/reference.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { placeBeside } from '../place-beside.ts';

/** Time for the pointer to cross from the keyword to the card. */
const LINGER_MS = 250;

const cardStyles = css`
  .keyword-card:popover-open { display: grid; justify-items: start; gap: 4px; max-width: min(340px, 100vw - 16px); padding: 8px 12px; }
  .keyword-card code { color: var(--accent); font: 13px / 1.5 var(--mono); white-space: pre-wrap; }
  .keyword-card a { padding-block: 3px; color: var(--accent); }
`;

let closeOpenCard: (() => void) | undefined;

/** Shows the manual's entry beside a keyword of a listing, until the reader turns to something else. */
export async function showKeywordCard(frame: Element, token: Element, isStillWanted: () => boolean): Promise<void> {
  const reference = new Reference(siteUrl());
  const spelling = (token.textContent ?? '').replaceAll(' ', '').toUpperCase();
  const entry = (await reference.entries).keywords[spelling === '?' ? 'PRINT' : spelling];
  if (!entry || !isStillWanted() || !token.isConnected) return;
  closeOpenCard?.();

  const sheets = (frame.getRootNode() as ShadowRoot).adoptedStyleSheets;
  if (cardStyles.styleSheet && !sheets.includes(cardStyles.styleSheet)) sheets.push(cardStyles.styleSheet);
  const card = Object.assign(helpCard(reference, entry), {
    className: 'keyword-card',
    popover: 'manual',
    role: 'note',
  });
  frame.append(card);
  card.showPopover();
  placeBeside(card, token, 'left');

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let leaving: ReturnType<typeof setTimeout> | undefined;
  const close = (): void => {
    listening.abort();
    card.remove();
  };
  const isOn = (event: Event, ...targets: Element[]): boolean =>
    targets.some((at) => event.composedPath().includes(at));
  const followMouse = (event: PointerEvent): void => {
    if (event.pointerType !== 'mouse') return;
    if (isOn(event, card, token)) {
      clearTimeout(leaving);
      leaving = undefined;
    } else leaving ??= setTimeout(close, LINGER_MS);
  };
  addEventListener('pointermove', followMouse, options);
  addEventListener('pointerdown', (event) => isOn(event, card) || close(), options);
  for (const type of ['keydown', 'scroll']) addEventListener(type, close, options);
  closeOpenCard = close;
}
