import type { Applesoft } from '../applesoft/applesoft.ts';
import { PRODOS_ENTRIES } from './entries.ts';
import { Interpreter } from './interpreter/interpreter.ts';
import { ENTRY, STATE } from './interpreter/locations.ts';
import { closeText } from './interpreter/open-files.ts';
import { returnToConsole } from './interpreter/report.ts';
import { install } from './interpreter/start.ts';
import { beforeStatement } from './interpreter/statements.ts';
import { Kernel } from './kernel/kernel.ts';

/** ProDOS with BASIC.SYSTEM, as a machine's owner sees it. All that it knows is in RAM and on the disk. */
export class Prodos extends Kernel {
  private readonly system: Interpreter;

  constructor(basic: Applesoft, disk?: Uint8Array) {
    super(basic.machine, disk);
    this.system = new Interpreter(basic, this);
  }

  /** Installs it in a machine that is at Applesoft's prompt. It is ready once the machine next waits for a key. */
  boot(): void {
    const { machine, system } = this;
    machine.provide(PRODOS_ENTRIES, system);
    system.basic.onTrace = (line, start) => beforeStatement(system, line, start);
    install(system);
    machine.restartAt(ENTRY.warmStart);
  }

  /** For a host that stops a program, which may be part-way through a command, a file or EXEC. */
  interrupt(): void {
    const { system } = this;
    const { globals } = system;
    if (globals.writing)
      system.attempt('WRITE', { reference: globals.textFile, data: system.spareBuffer, requested: globals.unwritten });
    returnToConsole(system);
    if (globals.execFile) closeText(system, globals.execFile);
    if (globals.state === STATE.command) globals.state = STATE.running;
    system.connect();
  }
}
