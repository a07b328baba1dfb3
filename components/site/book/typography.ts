/** Full smart punctuation would bend the quotes of BASIC in prose; apostrophes in words are safe to curl. */
export function curlApostrophes(text: string): string {
  return text.replace(/(?<=[\w$]|^)'(?=[a-z])|(?<=[a-z])'/g, '’');
}
