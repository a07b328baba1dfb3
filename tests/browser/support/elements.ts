import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { type HostOptions, listingOf, startHost } from './host-server.ts';

export { expect, listingOf };

const IN_THE_MENU = ['Inspect', 'Copy', 'Embed', 'Renumber', 'Revert'];

/** One element, as a reader or a page's script sees it. */
export class Machine {
  readonly element: Locator;

  constructor(element: Locator) {
    this.element = element;
  }

  static on(page: Page, index = 0) {
    return new Machine(page.locator('applesoft-listing, applesoft-console').nth(index));
  }

  get screen() {
    return this.element.getByRole('log');
  }

  get keyboard() {
    return this.element.getByRole('textbox', { name: 'Apple IIe keyboard' });
  }

  get editor() {
    return this.element.locator('.cm-content');
  }

  button(name: string) {
    return this.element.getByRole('button', { name, exact: true });
  }

  /** Presses a button, by way of the menu if that is where it is. */
  async press(name: string) {
    const isListing = await this.element.evaluate(({ localName }) => localName !== 'applesoft-playground');
    if (isListing && IN_THE_MENU.includes(name)) await this.button('More').click();
    await this.button(name).click();
  }

  text(): Promise<string> {
    return this.element.evaluate((element) => element.screenText);
  }

  source(): Promise<string> {
    return this.element.evaluate((element) => element.source);
  }

  async shows(expected: string | RegExp) {
    await expect.poll(() => this.text()).toMatch(expected);
  }

  async atPrompt() {
    await this.shows(/(^|\n)\]\n*$/);
  }

  async run(expected: string | RegExp) {
    await this.press('Run');
    await this.shows(expected);
  }

  async enter(line: string) {
    await this.keyboard.focus();
    await this.element.page().keyboard.type(`${line}\n`);
  }

  /** Adds to the end of the listing. */
  async append(text: string) {
    await this.press('Edit');
    await expect(this.editor).toBeFocused();
    await this.element.page().keyboard.insertText(text);
  }

  /** The colours on the canvas, as `r,g,b`. */
  colours(): Promise<string[]> {
    return this.element
      .locator('canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const words = new Set(new Uint32Array(data.buffer));
        return [...words].map((word) => [word & 255, (word >> 8) & 255, (word >> 16) & 255].join()).sort();
      });
  }
}

interface Fixtures {
  host: Awaited<ReturnType<typeof startHost>>;
  /** Opens HTML on another origin, under the strict policy, and returns its first element. */
  open: (html: string, options?: HostOptions) => Promise<Machine>;
}

/** Fails any test in which the page throws. */
export const test = base.extend<Fixtures>({
  host: async ({ baseURL, page }, use) => {
    const host = await startHost(baseURL);
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(host);
    host.close();
    expect(errors).toEqual([]);
  },
  open: async ({ host, page }, use) => {
    await use(async (html, options) => {
      await page.goto(host.page(html, options));
      return Machine.on(page);
    });
  },
});

/** Records the elements' events, as `[name, detail]`. */
export async function recordEvents(page: Page) {
  await page.evaluate(() => {
    window.heard = [];
    for (const name of ['run', 'stop', 'output', 'error', 'end']) {
      addEventListener(`applesoft-${name}`, (event) => window.heard.push([name, event.detail]));
    }
  });
  return () => page.evaluate(() => window.heard);
}

/** Counts, from before the page loads, its drawing calls and the messages from its workers. */
export async function countActivity(page: Page) {
  await page.addInitScript(() => {
    window.activity = { draws: 0, messages: 0 };
    const { drawImage } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.drawImage = function (...parameters) {
      window.activity.draws++;
      drawImage.apply(this, parameters);
    };
    window.Worker = class extends Worker {
      constructor(...parameters) {
        super(...parameters);
        this.addEventListener('message', () => window.activity.messages++);
      }
    };
  });
  /** What happens in the next 700 ms, which is longer than a blink. */
  return () =>
    page.evaluate(async () => {
      window.activity = { draws: 0, messages: 0 };
      await new Promise((resolve) => setTimeout(resolve, 700));
      return window.activity;
    });
}
