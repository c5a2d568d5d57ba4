// The spellings of every template language that is understood.

/**
 * `output` stands for any text or markup, and `silent` for none. A block ends at a `close`: the parts of a `section` may
 * be left out or repeated, the body of a `definition` is not written where it stands, and that of a `call` goes anywhere.
 */
export type Role = 'output' | 'silent' | 'section' | 'definition' | 'call' | 'else' | 'close';

export interface Form {
  /** Sticky. */
  readonly opening: RegExp;
  /** What ends it: a text, the bracket that pairs with the opening's last character, or more of a Velocity reference. */
  readonly until?: { readonly text: string } | 'bracket' | 'tag-end' | 'reference-end';
  readonly role: Role | ((written: string) => Role);
}

function byWords(rows: readonly (readonly [RegExp, Role])[], otherwise: Role): (written: string) => Role {
  return (written) => rows.find(([pattern]) => pattern.test(written))?.[1] ?? otherwise;
}

const MUSTACHE = byWords(
  [
    // Go's templates have the same braces.
    [/^\{\{-?\s*(?:if|range|with|block)\s+[^\s}-]/, 'section'],
    [/^\{\{-?\s*define\s+"/, 'definition'],
    [/^\{\{-?\s*(?:\/\*|\$\w+\s*:?=)/, 'silent'],
    [/^\{\{-?\s*end\s*-?\}\}$/, 'close'],
    [/^\{\{[~-]?\s*(?:else\b|\^\s*~?\}\})/, 'else'],
    [/^\{\{~?#\*/, 'definition'],
    [/^\{\{~?(?:#>|<)/, 'call'],
    [/^\{\{~?\s*[#^]/, 'section'],
    [/^\{\{~?\s*\//, 'close'],
  ],
  'output',
);

const jinja = (words: string): RegExp => new RegExp(`^\\{%[-+~]?\\s*(?:${words})\\b`);
const JINJA = byWords(
  [
    [jinja('if|for|unless|case|block'), 'section'],
    [jinja('else|elif|elsif|elseif|empty|when'), 'else'],
    [jinja('macro|comment|capture|set(?![^=]*=)'), 'definition'],
    [jinja('call'), 'call'],
    [jinja('end(?:if|for|unless|case|block|macro|comment|capture|set|call)'), 'close'],
    [jinja('end\\w+|set|assign|import|from|load|do|with|raw|filter|autoescape|spaceless|break|continue'), 'silent'],
  ],
  'output',
);

const FREEMARKER = byWords(
  [
    [/^.@[^]*\/.$/, 'output'],
    [/^.@/, 'call'],
    [/^.\/(?:@|#(?:if|list|items|switch|attempt|macro|function|assign|global|local)\b)/, 'close'],
    [/^.#(?:if|list|items|switch|attempt)\b/, 'section'],
    [/^.#(?:else|else[iI]f|case|on|default|recover)\b/, 'else'],
    [/^.#(?:macro|function|(?:assign|global|local)(?![^=]*(?:=|\+\+|--)))\b/, 'definition'],
    [/^.#(?:include|nested|visit|recurse)\b/, 'output'],
  ],
  'silent',
);

/** The code between the marks of ERB, EJS, JSP or PHP. */
const SCRIPT = byWords(
  [
    [/^<%(?:#|--|@|!)/, 'silent'],
    [
      /^<(?:%[-_]?|\?php)\s*(?:\}\s*(?:else|catch)|(?:else|elsif|elseif|when)\b|(?:case\b.*|default\s*):\s*[%?]>$)/,
      'else',
    ],
    [/^<(?:%[-_]?|\?php)\s*(?:end\w*|\}[\s)\]]*);?\s*[-_]?[%?]>$/, 'close'],
    [/(?:\{|\bdo(?:\s*\|[^|]*\|)?|\)\s*:)\s*[-_]?[%?]>$/, 'section'],
    [/^<%-?\s*(?:if|unless|case|for|while|until|begin)\b(?![^]*(?:\bend|\})\W*$)/, 'section'],
    [/^<(?:%[=-]|\?=)|\b(?:echo|print\w*|include\w*|require\w*|render|write)\b/, 'output'],
  ],
  'silent',
);

/** Alone, "{{end}}" is as likely to be a placeholder for an end date. */
export const BARE_END = /^\{\{-?\s*end\s*-?\}\}$/;

const velocity = (words: string, rest: string): RegExp =>
  new RegExp(`#(?:(?:${words})\\b|\\{(?:${words})\\})${rest}`, 'y');
const ARGUMENTS = '[ \\t]*\\(';

/** The first that fits is taken. */
export const FORMS: readonly Form[] = [
  { opening: /\{\{~?!--/y, until: { text: '--}}' }, role: 'silent' },
  { opening: /\{\{~?!/y, until: { text: '}}' }, role: 'silent' },
  { opening: /\{(?=\{)/y, until: 'bracket', role: MUSTACHE },
  { opening: /\{#/y, until: { text: '#}' }, role: 'silent' },
  { opening: /\{%/y, until: { text: '%}' }, role: JINJA },
  // Python, .NET, MessageFormat and SLF4J.
  { opening: /\{(?:\d{1,3}|[A-Za-z_][\w.[\]'"()]{0,100})?(?:[:,!][^{}<>\r\n]{1,40})?\}/y, role: 'output' },

  { opening: /<#--/y, until: { text: '-->' }, role: 'silent' },
  { opening: /\[#--/y, until: { text: '--]' }, role: 'silent' },
  { opening: /[<[](?:\/?[#@][A-Za-z]|\/@)/y, until: 'tag-end', role: FREEMARKER },
  { opening: /<%/y, until: { text: '%>' }, role: SCRIPT },
  { opening: /<\?(?:php\b|=)/y, until: { text: '?>' }, role: SCRIPT },

  { opening: velocity('if|foreach', ARGUMENTS), until: 'bracket', role: 'section' },
  { opening: velocity('elseif', ARGUMENTS), until: 'bracket', role: 'else' },
  { opening: velocity('else', ''), role: 'else' },
  { opening: velocity('end', ''), role: 'close' },
  { opening: velocity('macro|define', ARGUMENTS), until: 'bracket', role: 'definition' },
  { opening: velocity('set', ARGUMENTS), until: 'bracket', role: 'silent' },
  { opening: velocity('parse|include|evaluate', ARGUMENTS), until: 'bracket', role: 'output' },
  { opening: velocity('break|stop', ''), role: 'silent' },
  { opening: /#@\w+\(/y, until: 'bracket', role: 'call' },
  { opening: /#\*/y, until: { text: '*#' }, role: 'silent' },

  // Karate's expressions and match markers, and the call of a Velocity macro.
  { opening: /##?\(|#[A-Za-z]\w*\(/y, until: 'bracket', role: 'output' },
  {
    opening: /##?(?:ignore|null|notnull|present|notpresent|string|number|boolean|uuid|object|array)\b/y,
    role: 'output',
  },
  { opening: /(?<=[>"'])##?(?:regex|\?)[^<"\r\n]*/y, role: 'output' },
  { opening: /##.*/y, role: 'silent' },

  // Also SoapUI's ${#Project#x} and ${=…}, and JMeter's ${__f(…)}.
  { opening: /\$!?\{|#\{|\$\(/y, until: 'bracket', role: 'output' },
  // Swift and Razor.
  { opening: /\\\(|@\(/y, until: 'bracket', role: 'output' },
  { opening: /(?<=>)@[A-Za-z_][\w.]{0,100}(?=<)/y, role: 'output' },
  { opening: /\$!?[A-Za-z_]\w*/y, until: 'reference-end', role: 'output' },
  { opening: /%[A-Za-z_]\w{1,100}%|@[A-Za-z_][\w.]{0,100}@/y, role: 'output' },
  {
    opening: /%(?:\d{1,3}\$|\(\w{1,100}\))?[-+0#,]{0,3}\d{0,3}(?:\.\d{1,3})?(?:[tT][A-Za-z]|l{0,2}[sSdixXfvb])/y,
    role: 'output',
  },
];

/** Where a form, or an XML comment, could start. */
export const FORM_START = /<!--|[<[]\/?[#@]|<%|<\?(?:php|=)|[{$#%@]|\\\(/g;

/** Most messages have a "#" in a namespace or an algorithm, so that alone is not enough. */
const HASH_FORM = /(?<=[<[/])#|#(?:[(*#?]|\w+[ \t]*\()|(?<![\w&])#|#(?:else|end)\b/y;

/** False for nearly every plain message, at the cost of a few quick searches. */
export function mayHoldTemplate(text: string): boolean {
  if (text.includes('{') || text.includes('$') || text.includes('%') || text.includes('@') || text.includes('\\('))
    return true;
  for (let at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at + 1)) {
    HASH_FORM.lastIndex = at;
    if (HASH_FORM.test(text)) return true;
  }
  return false;
}

/** Karate leaves out the element that holds this, when it has no value. */
export const OPTIONAL_VALUE = /^##[(a-z]/;

// Automatic fixes also keep away from what only looks like a template, since a language that is not understood may own it.

/** Conditions and loops, of Jinja, Handlebars, ERB, JSP, PHP, FreeMarker and Velocity. */
export const LIKELY_STATEMENT = /\{%|\{\{[#/^]|<%|<\?(?:php|=)|<\/?#[a-z]|#(?:if|foreach|set|macro|parse) ?\(/;
/** `{{a}}`, `${a}`, `#{a}`, `{a}`, `#(a)`, `$(a)`, `%(a)s`, `$a`, `@a@`, `%a%` and `__a__`, or the start of a longer one. */
export const LIKELY_EXPRESSION =
  /\{\{[^{}]{0,500}\}\}|[$#]?\{[^{}]{0,500}\}|[$#%]\([^()]{0,500}\)|\$!?[A-Za-z_][\w.]*|([@%])\w{1,100}\1|__\w{1,100}__|[$#]\{|\{\{|[$#@]\(|\[\[/g;
