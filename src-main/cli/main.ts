import { Command, CommanderError } from 'commander';
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'node:path';
import type { Language } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';

const BAD_INPUT = 2;
const COMMANDS = new URL('./commands/', import.meta.url);
/** A release runs from inside `dist/`, one folder deeper than the source. */
const MANIFEST = new URL(
  import.meta.url.endsWith('.ts') ? '../../package.json' : '../../../package.json',
  import.meta.url,
);

/** Each file in `commands/` is the command of its name. Only the one asked for is loaded, which keeps start-up short. */
async function loadCommands(asked: string | undefined): Promise<Command[]> {
  const files = readdirSync(COMMANDS).filter((file) => /^[a-z-]+\.[jt]s$/.test(file));
  const wanted = files.filter((file) => parse(file).name === asked);
  const modules = (wanted.length > 0 ? wanted : files.sort()).map(
    (file) => import(new URL(file, COMMANDS).href) as Promise<{ command: Command }>,
  );
  return (await Promise.all(modules)).map(({ command }) => command);
}

// A reader that has had enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('boardlot')
  .description('A simulator of the Canadian equity market, affiliated with no exchange.')
  .version((JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string }).version)
  .exitOverride();
for (const command of await loadCommands(process.argv[2])) program.addCommand(command.exitOverride());

let language: Language = 'en';
program.hook('preAction', (_program, command) => {
  language = command.opts<{ lang?: Language }>().lang ?? 'en';
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else if (error instanceof InputError) {
    console.error(error.text[language]);
    process.exitCode = BAD_INPUT;
  } else throw error;
}
