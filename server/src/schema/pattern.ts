const CLASS_ESCAPES: Readonly<Record<string, string>> = { d: '\\p{Nd}', D: '\\P{Nd}', s: ' \\t\\n\\r' };

/** Translates an XSD pattern, which is anchored and has no ^ or $. Throws on what has no equivalent here. */
export function compilePattern(pattern: string): RegExp {
  let inClass = false;
  const source = pattern.replace(/\\[pP]\{[^}]*\}|\\.|[^]/gu, (token) => {
    if (token.startsWith('\\')) return translateEscape(token, inClass);
    if (token === '[' && inClass) throw new Error('character class subtraction');
    if (token === '[' || token === ']') inClass = token === '[';
    if (inClass) return token;
    return { '(': '(?:', '.': '[^\\n\\r]', '^': '\\^', $: '\\$' }[token] ?? token;
  });
  return new RegExp(`^(?:${source})$`, 'u');
}

function translateEscape(escape: string, inClass: boolean): string {
  const letter = escape.charAt(1);
  const members = CLASS_ESCAPES[letter];
  if (members !== undefined) return inClass ? members : `[${members}]`;
  if (letter === '-') return '\\x2D';
  if ('SwWiIcC'.includes(letter) || escape.includes('{Is')) throw new Error(`the escape ${escape}`);
  return escape;
}
