import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { Machine } from './elements.ts';

export { expect };

/** The inspector of a listing or of the playground. */
export class InspectorPanel {
  readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  static async open(machine: Machine) {
    await machine.press('Inspect');
    await expect(machine.button('Step')).toBeVisible();
    return new InspectorPanel(machine);
  }

  get state() {
    return this.pane('Inspector').getByRole('status');
  }

  get lit(): Promise<string> {
    return this.machine.element
      .locator('.cm-current-statement')
      .allTextContents()
      .then((pieces) => pieces.join(''));
  }

  pane(name: string): Locator {
    return this.machine.element.getByRole('group', { name, exact: true });
  }

  items(name: string) {
    return this.pane(name).getByRole('listitem');
  }

  /** `row` counts from 0. */
  toggleBreakpoint(row: number) {
    return this.machine.element.locator('.cm-breakpoint-gutter .cm-gutterElement').nth(row).click();
  }

  async stepTo(statement: string) {
    await this.machine.press('Step');
    await expect.poll(() => this.lit).toBe(statement);
  }
}

export class Playground extends Machine {
  readonly page: Page;

  constructor(page: Page) {
    super(page.locator('applesoft-playground'));
    this.page = page;
  }

  get disk() {
    return this.element.getByRole('region', { name: 'Disk' });
  }

  get files() {
    return this.disk.getByRole('listitem').locator('code');
  }

  get alert() {
    return this.element.getByRole('alert').first();
  }

  async visit(fragment = '') {
    await this.page.goto(`playground/${fragment}`);
    await this.ready();
    return this;
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  async ready() {
    await expect(this.editor).toBeVisible();
    await this.atPrompt();
  }

  async write(text: string) {
    await this.editor.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
    await this.holds(text);
  }

  async holds(text: string) {
    await expect.poll(() => this.source()).toBe(text);
  }

  async pick(name: string, contents: string | Uint8Array) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.press('Open');
    await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
  }

  async drop(name: string, contents: Uint8Array) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(contents).toString('base64')],
    );
    await this.editor.dispatchEvent('drop', { dataTransfer });
  }

  async choose(menu: string, choice: string) {
    await this.press(menu);
    await this.element.locator('.choice', { has: this.page.getByText(choice, { exact: true }) }).click();
  }

  async download(choice: string) {
    const download = this.page.waitForEvent('download');
    await this.choose('Download', choice);
    const file = await download;
    return { name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path())) };
  }

  async shareLink() {
    await this.press('Share');
    const field = this.element.getByRole('textbox', { name: 'Link to this program' });
    await expect(field).toHaveValue(/#program=1\./);
    return field.inputValue();
  }
}

/** Fails any test in which the page throws. The playground is not yet opened. */
export const test = base.extend<{ playground: Playground }>({
  playground: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(new Playground(page));
    expect(errors).toEqual([]);
  },
});

/** Each selector is looked for in the shadow root of the one before. */
export async function accessibilityFaults(page: Page, ...selectors: string[]) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .include({ fromShadowDom: selectors })
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
