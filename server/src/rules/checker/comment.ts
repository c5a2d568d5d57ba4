// Findings about the duis comment itself.
import { declare, type Word } from '../../context/directive';
import type { Subject } from '../../context/subject';
import { replace, type Fix, type Span } from '../../xml/text';
import { closest, didYouMean, quote, sameButForCase } from '../../xml/wording';
import { CODE_NAMES } from '../index';
import type { Doubt, Explanation, Report } from '../machinery/rule';

export function codesIn(words: readonly Word[]): string[] {
  return words.flatMap(({ text }) => sameButForCase(text, CODE_NAMES) ?? []);
}

function changingTo(span: Span, suggestion: string | undefined): Fix[] {
  return suggestion === undefined ? [] : [{ title: `Change to ${suggestion}`, edits: [replace(span, suggestion)] }];
}

function explainUnknownCode(word: Word): Explanation {
  const suggestion = closest(word.text, CODE_NAMES);
  return {
    message: `${quote(word.text)} is not a code that is checked.${didYouMean(suggestion)}`,
    fixes: () => changingTo(word, suggestion),
  };
}

export function checkComment({ directive }: Subject, report: Report<'directive'>): void {
  for (const { message, span, suggestion } of directive.problems)
    report('directive', span, { message, fixes: () => changingTo(span, suggestion) });
  for (const word of directive.ignore)
    if (codesIn([word]).length === 0) report('directive', word, () => explainUnknownCode(word));
}

/** `fired` holds each code that was reported, with the least doubt that it was reported with. */
export function checkExpectations(
  { directive, document }: Subject,
  fired: ReadonlyMap<string, Doubt | undefined>,
  report: Report<'expect-unmet'>,
): void {
  for (const word of directive.expect) {
    const [code] = codesIn([word]);
    if (code === undefined) {
      report('expect-unmet', word, () => explainUnknownCode(word));
    } else if (!fired.has(code) || fired.get(code)?.conditional) {
      const rest = directive.expect.filter((other) => other !== word).map(({ text }) => text);
      report('expect-unmet', word, {
        message: `${code} is expected, but ${fired.has(code) ? 'it depends on context that is not declared' : 'the message does not give it'}.`,
        fixes: () => [
          { title: `Stop expecting ${code}`, edits: declare(document, directive, { expect: rest.join(',') || null }) },
        ],
      });
    }
  }
}
