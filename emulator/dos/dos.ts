import { install } from './boot.ts';
import { Drive } from './drive.ts';
import { connect, returnToConsole } from './hooks.ts';
import * as at from './locations.ts';

/** DOS 3.3. Give `DOS_ENTRIES` to the machine with this as their context. */
export class Dos extends Drive {
  /** Installs DOS in a machine that is at Applesoft's prompt. It is ready once the machine next waits for a key. */
  boot(): void {
    install(this.machine);
    this.machine.restartAt(at.COLD_START);
  }

  /** For a host that stops a program: DOS may be out of the hooks, or part-way through a command, a file or EXEC. */
  interrupt(): void {
    this.machine.ram[at.EXEC_ACTIVE] = this.machine.ram[at.RUN_PENDING] = 0;
    returnToConsole(this.machine);
    connect(this.machine);
  }
}
