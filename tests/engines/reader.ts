import { expect } from 'vitest';
import type { Driver } from './drivers.ts';

/** Runs in the page: every element that matches, shadow trees included. */
const ALL = `function all(selector, root = document) {
  const inShadows = [...root.querySelectorAll('*')].flatMap((host) => (host.shadowRoot ? all(selector, host.shadowRoot) : []));
  return [...root.querySelectorAll(selector), ...inShadows];
}`;

/** Somebody at a browser, who sees the page's first listing. */
export class Reader {
  readonly driver: Driver;

  constructor(driver: Driver) {
    this.driver = driver;
  }

  /** Calls a function in the page, with `all` and `values`. It is sent as text, so it can use nothing from outside. */
  ask(question, ...values) {
    return this.driver.evaluate(`(${question})(${ALL}, ...${JSON.stringify(values)})`);
  }

  soon(question, ...values) {
    return expect.poll(() => this.ask(question, ...values));
  }

  async clickWhere(findPoint, ...values) {
    await this.soon(findPoint, ...values).toBeTruthy();
    await this.driver.click(...(await this.ask(findPoint, ...values)));
  }

  press(name: string) {
    return this.clickWhere((all, name) => {
      const named = (button) => (button.ariaLabel ?? button.textContent).trim().startsWith(name);
      const button = all('button').find((each) => each.checkVisibility({ visibilityProperty: true }) && named(each));
      button?.scrollIntoView({ block: 'center', behavior: 'instant' });
      const box = button?.getBoundingClientRect();
      return box && [box.x + box.width / 2, box.y + box.height / 2];
    }, name);
  }

  sees(text: string | RegExp) {
    return this.soon((all) => all('applesoft-listing')[0].screenText).toMatch(text);
  }

  isTold(text: string) {
    return this.soon((all) =>
      all('[role=alert]')
        .map((alert) => alert.textContent)
        .join(),
    ).toContain(text);
  }

  source() {
    return this.soon((all) => all('applesoft-listing')[0].source);
  }

  hasFocusIn(selector: string) {
    const hasFocus = (all, selector) => all(selector).some((each) => each.getRootNode().activeElement === each);
    return this.soon(hasFocus, selector).toBe(true);
  }

  async append(text: string) {
    await this.press('Edit');
    await this.hasFocusIn('.cm-content');
    await this.driver.type(text);
  }
}
