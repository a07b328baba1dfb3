/** The colour of each kind of token, for the manual's listings, embedded listings and the editor alike. */
export const PALETTE = {
  'line-number': { light: '#6b6459', dark: '#9d968a' },
  keyword: { light: '#9b2d16', dark: '#f29d7e' },
  function: { light: '#1c5687', dark: '#8dbfec' },
  operator: { light: '#7a4a10', dark: '#dfb878' },
  variable: { light: '#211e1a', dark: '#e9e4d9' },
  number: { light: '#69398f', dark: '#cbaaea' },
  string: { light: '#26652f', dark: '#9bd193' },
  data: { light: '#135f66', dark: '#83cdd0' },
  remark: { light: '#6b6459', dark: '#9d968a' },
} as const;

export type TokenKind = keyof typeof PALETTE;

/** Every colour above has a contrast of at least 4.5 to 1 on this background. */
export const LISTING_COLORS = {
  background: { light: '#f3efe5', dark: '#22211e' },
  text: PALETTE.variable,
} as const;

/** Rules that colour the class `token-KIND` by the colour scheme in force. */
export function paletteCss(): string {
  return Object.entries(PALETTE)
    .map(([kind, { light, dark }]) => `.token-${kind}{color:light-dark(${light},${dark})}`)
    .join('');
}
