export const FILE_TYPE = {
  TXT: 0x04,
  BIN: 0x06,
  DIR: 0x0f,
  ADB: 0x19,
  AWP: 0x1a,
  ASP: 0x1b,
  S16: 0xb3,
  PAS: 0xef,
  CMD: 0xf0,
  INT: 0xfa,
  IVR: 0xfb,
  BAS: 0xfc,
  VAR: 0xfd,
  REL: 0xfe,
  SYS: 0xff,
} as const;

/** As a catalog shows it: three letters, or else `$` and two digits. */
export function typeName(type: number): string {
  const [name] = Object.entries(FILE_TYPE).find(([, code]) => code === type) ?? [];
  return name ?? `$${type.toString(16).toUpperCase().padStart(2, '0')}`;
}
