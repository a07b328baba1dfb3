import { html, type LitElement, type TemplateResult } from 'lit';
import type { MachineController } from '../../runtime/controller.ts';
import type { SharedProgram } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import '../listing/applesoft-embed-panel.ts';
import './applesoft-share-panel.ts';
import './starting-points.ts';
import type { DiskActions } from './disk-actions.ts';
import { downloadRun, downloadScreen, downloadText, downloadTokenized } from './downloads.ts';
import { renderChoice, renderMenu, renderPrograms } from './menus.ts';
import type { Recording } from './recording.ts';
import type { Workspace } from './workspace.ts';

export interface FileBarParts {
  readonly workspace: Workspace;
  readonly disks: DiskActions;
  readonly recording: Recording;
  readonly machine: () => MachineController | undefined;
  readonly shared: () => SharedProgram;
  readonly startNew: () => void;
}

/** The buttons that bring programs in and send them out. A menu's content is made only while it is open. */
export class FileBar {
  private readonly host: LitElement;
  private readonly parts: FileBarParts;
  private opened: { readonly menu: string; readonly program: SharedProgram } | undefined;

  constructor(host: LitElement, parts: FileBarParts) {
    this.host = host;
    this.parts = parts;
  }

  render(): TemplateResult {
    return html`<div class="files" role="group" aria-label="Files and sharing">
${this.menu('Programs', () => this.renderPrograms())}
${this.menu('Gallery', () => html`<applesoft-starting-points .choose=${this.startFrom}></applesoft-starting-points>`)}
<button @click=${this.parts.startNew}>New</button>
<button title="Open a program or a disk image, or drop one on the page" @click=${() => this.find('[type=file]')?.click()}>Open</button>
<input type="file" multiple hidden @change=${this.openPicked}>
${this.menu('Download', () => this.renderDownloads())}
${this.menu('Share', (program) => html`<applesoft-share-panel .program=${program}></applesoft-share-panel>`)}
${this.menu('Embed', (program) => html`<applesoft-embed-panel .site=${siteUrl()} .program=${program}></applesoft-embed-panel>`)}</div>`;
  }

  private menu(menu: string, content: (program: SharedProgram) => TemplateResult): TemplateResult {
    return renderMenu(menu, this.opened?.menu === menu ? content(this.opened.program) : '', (isOpen) => {
      if (isOpen) this.opened = { menu, program: this.parts.shared() };
      else if (this.opened?.menu === menu) this.opened = undefined;
      this.host.requestUpdate();
    });
  }

  private renderPrograms(): TemplateResult {
    const { workspace } = this.parts;
    const { shelf } = workspace;
    return renderPrograms({
      programs: shelf.programs,
      currentId: shelf.current.id,
      removed: shelf.removed,
      open: (program) => workspace.open(program),
      remove: (program) => {
        workspace.remove(program);
        this.focusSoon('#undo');
      },
      undoRemove: () => {
        shelf.undoRemove();
        this.focusSoon('#programs button');
      },
    });
  }

  private renderDownloads(): TemplateResult {
    const { workspace, machine, disks, recording } = this.parts;
    const { name, source } = workspace.shelf.current;
    const choice = (what: string, detail: string, save: () => unknown): TemplateResult =>
      renderChoice(what, detail, () => workspace.attempt(save));
    return html`${choice('Program as text', '.bas', () => downloadText(name, source))}
${choice('Program, tokenized', '.tok', () => downloadTokenized(name, workspace.source))}
${choice('Screen', '.png', () => downloadScreen(name, machine()))}
${choice('Animation of the run', '.gif', () => {
  workspace.show([{ text: 'Making the animation…' }]);
  return downloadRun(name, recording, machine()?.settings.monitor ?? 'color');
})}
${renderChoice('Disk', 'image', () => disks.download())}`;
  }

  private readonly startFrom = ({ name, source, attributes }: SharedProgram): void => {
    this.find('#gallery')?.hidePopover();
    this.parts.workspace.startFrom({ name, source, attributes });
  };

  private readonly openPicked = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    this.parts.workspace.openFiles([...(input.files ?? [])]);
    // So that picking the same file again is a change too.
    input.value = '';
  };

  /** For when the button that was pressed is about to go. */
  private async focusSoon(selector: string): Promise<void> {
    this.host.requestUpdate();
    await this.host.updateComplete;
    this.find(selector)?.focus();
  }

  private find(selector: string): HTMLElement | null {
    return this.host.renderRoot.querySelector(selector);
  }
}
