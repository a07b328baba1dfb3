import { readFileSync } from 'node:fs';

const PACKAGES = [
  '@fontsource-variable/source-serif-4',
  '@fontsource-variable/source-sans-3',
  '@fontsource/ibm-plex-mono',
];

export function GET(): Response {
  return new Response(
    PACKAGES.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`).join('\n\n'),
  );
}
