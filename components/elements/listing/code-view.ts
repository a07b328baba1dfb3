import { html, type LitElement, type TemplateResult } from 'lit';
import type { Editor } from '../../editor/index.ts';
import { loadEditor } from '../../pieces/load.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { applyKeys, caretAt, collectKeys } from './caret.ts';
import { createHighlighter } from './highlight.ts';
import { highlightedPre } from './program-text.ts';

export interface CodeActions {
  readonly text: () => string;
  /** Resolves once `text` is the reader's own. */
  readonly load: () => Promise<void>;
  readonly change: (text: string) => void;
  readonly run: () => void;
  readonly fail: (message: string, retry: () => void) => void;
}

/** Shows a listing's text: as the page coloured it, as we colour it, or in the editor. */
export class CodeView {
  editor: Editor | undefined;

  private readonly host: LitElement;
  private readonly actions: CodeActions;
  private highlight: ((text: string) => unknown) | undefined;
  private opening = false;
  private editable = true;
  private error: { readonly line: number; readonly name: string } | undefined;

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
    const shown = this.editor ? '' : isInline && highlightedPre(this.host) ? html`<slot></slot>` : this.coloured(text);
    return html`<div class="code ${editable ? 'editable' : ''}" part="listing" @click=${editable ? this.editAtClick : undefined}>${shown}<div id="editor"></div></div>`;
  }

  /** Marks the line of a run-time error, now or when the editor opens. No error clears the mark. */
  markError(error?: { readonly line: number; readonly name: string }): void {
    this.error = error;
    if (error) this.editor?.markError(error.line, error.name);
    else this.editor?.markError(undefined);
  }

  /** Unless `forTyping`, it takes neither the focus nor the keys pressed while it loads. */
  async openEditor(caret = this.actions.text().length, forTyping = true): Promise<void> {
    if (this.editor || this.opening) return this.editor?.focus();
    const { host, actions } = this;
    const stopCollecting = forTyping ? collectKeys() : () => [];
    this.opening = true;
    const module = await Promise.all([loadEditor(), actions.load()]).then(
      ([editor]) => editor,
      (error: Error) => error,
    );
    const start = applyKeys(actions.text(), caret, stopCollecting());
    const parent = this.root.getElementById('editor');
    this.opening = false;
    actions.change(start.text);
    if (module instanceof Error) return actions.fail(module.message, () => this.openEditor());
    if (!parent || !host.isConnected) return;
    const editor = module.createEditor({
      parent,
      ...start,
      siteUrl: siteUrl(),
      onChange: actions.change,
      onRun: actions.run,
      readOnly: !this.editable,
    });
    this.editor = editor;
    this.markError(this.error);
    host.requestUpdate();
    await host.updateComplete;
    if (forTyping) editor.focus();
  }

  renumber(): void {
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

  private coloured(text: string): TemplateResult {
    this.highlight ??= createHighlighter(this.root);
    // The editor shows a last, empty line, which a <pre> does only if a line break follows.
    return html`<pre>${this.highlight(text)}${text.endsWith('\n') ? '\n' : ''}</pre>`;
  }

  /** A click on a keyword's link follows it, and one that ends a selection leaves the selection. */
  private readonly editAtClick = (event: MouseEvent): void => {
    if (this.editor || (event.target as Element).closest('a') || getSelection()?.toString()) return;
    const pre = this.root.querySelector('pre') ?? highlightedPre(this.host);
    const caret = pre ? caretAt(event, pre, this.root) : undefined;
    this.openEditor(Math.min(caret ?? Number.POSITIVE_INFINITY, this.actions.text().length));
  };
}
