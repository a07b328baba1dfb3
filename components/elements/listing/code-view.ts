import { html, type LitElement, type TemplateResult } from 'lit';
import type { Editor } from '../../editor/index.ts';
import { loadEditor } from '../../pieces/load.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { focusedIn } from '../own-keys.ts';
import { focusStandIn } from '../stand-in.ts';
import { caretAt } from './caret.ts';
import type { TextRange } from './failed-range.ts';
import { createHighlighter, type Highlighter } from './highlight.ts';
import { KeywordHover } from './keyword-hover.ts';
import { highlightedPre } from './program-text.ts';

export interface CodeActions {
  readonly text: () => string;
  /** Resolves once `text` is the reader's own. */
  readonly load: () => Promise<void>;
  readonly change: (text: string) => void;
  readonly run: () => void;
  readonly caretMoved: () => void;
  readonly dos: () => string | undefined;
  readonly fail: (message: string, retry: () => void) => void;
}

/** The statement at which a run of `text` failed. */
export interface Failure extends TextRange {
  readonly text: string;
  readonly name: string;
}

/** Shows a listing's text: as the page coloured it, as we colour it, or in the editor. */
export class CodeView {
  editor: Editor | undefined;
  failure: Failure | undefined;

  private readonly host: LitElement;
  private readonly actions: CodeActions;
  private readonly hover = new KeywordHover((keyword, isStillWanted) => this.showCard(keyword, isStillWanted));
  private highlight: Highlighter | undefined;
  private opening: Promise<void> | undefined;
  private editable = true;

  constructor(host: LitElement, actions: CodeActions) {
    this.host = host;
    this.actions = actions;
  }

  /** `isInline`: the text is the element's own content, which may be coloured already. */
  render(isInline: boolean, editable: boolean): TemplateResult {
    const text = this.actions.text();
    if (editable !== this.editable) this.closeEditor();
    this.editable = editable;
    if (this.editor && this.editor.text !== text) this.editor.setText(text);
    if (this.failure?.text !== text) this.failure = undefined;
    const isPages = isInline && !this.failure && highlightedPre(this.host);
    const shown = this.editor ? '' : isPages ? html`<slot></slot>` : this.coloured(text);
    return html`<div class="code ${editable ? 'editable' : ''}" part="listing" @click=${this.editAtClick}>${shown}<div id="editor"></div></div>`;
  }

  /** Call once, with the element that holds the code. */
  offerCards(holder: Element): void {
    this.hover.listenTo(holder);
  }

  /** No failure clears the mark. */
  markError(failure?: Failure): void {
    this.failure = failure;
    this.editor?.markError(failure, failure?.name);
    this.host.requestUpdate();
  }

  /** Unless `forTyping`, it leaves the focus where it is. */
  async openEditor(caret = this.actions.text().length, forTyping = true): Promise<void> {
    if (this.editor) return forTyping ? this.editor.focus() : undefined;
    this.opening ??= this.createEditor(caret, forTyping).finally(() => {
      this.opening = undefined;
    });
    return this.opening;
  }

  async renumber(): Promise<void> {
    await this.openEditor(0, false);
    const problem = this.editor?.renumber();
    if (problem) this.actions.fail(problem, () => this.renumber());
  }

  closeEditor(): void {
    this.editor?.destroy();
    this.editor = undefined;
  }

  private get root(): ShadowRoot {
    return this.host.renderRoot as ShadowRoot;
  }

  private async createEditor(caret: number, forTyping: boolean): Promise<void> {
    const { host, actions } = this;
    const standIn = forTyping ? focusStandIn(this.root, 'Opening the editor', actions.text(), caret) : undefined;
    const untouched = standIn?.value;
    try {
      const [{ createEditor, adoptOpenStyles }] = await Promise.all([loadEditor(), actions.load()]).finally(() => {
        if (standIn && standIn.value !== untouched) actions.change(standIn.value);
      });
      const parent = this.root.getElementById('editor');
      if (!parent || !host.isConnected) return;
      adoptOpenStyles(this.root);
      this.editor = createEditor({
        parent,
        text: actions.text(),
        caret: standIn?.selectionEnd ?? caret,
        siteUrl: siteUrl(),
        onChange: actions.change,
        onRun: actions.run,
        onCaret: actions.caretMoved,
        dos: actions.dos,
        readOnly: !this.editable,
      });
      this.markError(this.failure?.text === actions.text() ? this.failure : undefined);
      await host.updateComplete;
      if (standIn && focusedIn(document) === standIn) this.editor?.focus();
    } catch (error) {
      actions.fail((error as Error).message, () => this.openEditor(caret, forTyping));
    } finally {
      standIn?.remove();
    }
  }

  private coloured(text: string): TemplateResult {
    this.highlight ??= createHighlighter(this.root);
    return html`<pre>${this.highlight(text, this.failure)}</pre>`;
  }

  private async showCard(keyword: Element, isStillWanted: () => boolean): Promise<void> {
    const frame = this.root.querySelector('.frame');
    if (!frame || !siteUrl()) return;
    // A card is only a help: if it cannot be had, Edit will say why.
    const piece = await loadEditor().catch(() => undefined);
    piece?.showKeywordCard(frame, keyword, isStillWanted);
  }

  /** A keyword's link is followed only with a modifier key. A click that ends a selection leaves the selection. */
  private readonly editAtClick = (event: MouseEvent): void => {
    const { endsLongPress } = this.hover;
    const edits = this.editable && !this.editor && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    if (edits || endsLongPress) event.preventDefault();
    if (!edits || endsLongPress || getSelection()?.toString()) return;
    const pre = this.root.querySelector('pre') ?? highlightedPre(this.host);
    this.openEditor(pre ? Math.min(caretAt(event, pre), this.actions.text().length) : undefined);
  };
}
