#!/usr/bin/env node
import manifest from '../../package.json' with { type: 'json' };
import { HELP, misuse, type Options, parseRequest, type Request } from './arguments.ts';
import { catalog } from './catalog.ts';
import { list, tokenize } from './convert.ts';
import { EXIT, Failure, warn } from './failure.ts';
import { lint } from './lint.ts';
import { run } from './run.ts';

interface Command {
  readonly perform: (request: Request) => Promise<number>;
  readonly mostOperands: number;
  readonly options: readonly (keyof Options)[];
}

const COMMANDS = new Map<string, Command>([
  [
    'run',
    {
      perform: run,
      mostOperands: 2,
      options: ['png', 'monitor', 'disk', 'no-dos', 'prodos', 'model', 'printer', 'limit', 'profile'],
    },
  ],
  ['list', { perform: list, mostOperands: 2, options: ['output'] }],
  ['tokenize', { perform: tokenize, mostOperands: 2, options: ['output', 'header'] }],
  ['catalog', { perform: catalog, mostOperands: 2, options: [] }],
  ['lint', { perform: lint, mostOperands: Infinity, options: ['prodos'] }],
]);

async function main(request: Request): Promise<number> {
  const { command: name, operands, options } = request;
  if (options.help || options.version || name === 'help') {
    process.stdout.write(options.version ? `${manifest.version}\n` : HELP);
    return EXIT.success;
  }
  if (name === undefined) {
    process.stderr.write(HELP);
    return EXIT.badRequest;
  }
  const command = COMMANDS.get(name);
  if (!command) throw misuse(`"${name}" is not a command: they are ${[...COMMANDS.keys()].join(', ')}`);
  const stray = Object.keys(options).find((option) => !command.options.includes(option as keyof Options));
  if (stray) throw misuse(`--${stray} is not an option of ${name}`);
  if (operands.length === 0) throw misuse(`${name} needs a file`);
  if (operands.length > command.mostOperands) throw misuse(`${name} takes one file`);
  return command.perform(request);
}

// A command such as `head` may close the pipe early, which is not a fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main(parseRequest(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  warn(error.message);
  process.exitCode = error.status;
}
