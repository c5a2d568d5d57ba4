// Findings about the duis comment itself.
import { closest, didYouMean, quote, sameButForCase } from '../base/wording';
import { declare, type ListKey, type Word } from '../context/directive';
import { describeRenaming, renamingOf, type Renaming } from '../context/renamed-codes';
import type { RuleContext } from '../context/rule-context';
import { replace, type Fix, type Span } from '../xml/text';
import type { Explanation, Report, SeverityCap } from './rule';

export function codesIn(words: readonly Word[], known: readonly string[]): string[] {
  return words.flatMap(({ text }) => renamingOf(text)?.to ?? sameButForCase(text, known) ?? []);
}

function changingTo(span: Span, suggestion: string | undefined): Fix[] {
  return suggestion === undefined ? [] : [{ title: `Change to ${suggestion}`, edits: [replace(span, suggestion)] }];
}

function explainUnknownCode(word: Word, known: readonly string[]): Explanation {
  const suggestion = closest(word.text, known);
  return {
    message: `${quote(word.text)} is not a code that is checked.${didYouMean(suggestion)}`,
    fixes: () => changingTo(word, suggestion),
  };
}

function explainRenaming(
  { document, directive }: RuleContext,
  key: ListKey,
  word: Word,
  renaming: Renaming,
): Explanation {
  const { to } = renaming;
  return {
    message: `${describeRenaming(renaming)} This is read as ${to}.`,
    fixes: () => {
      const rest = directive[key].filter((other) => other !== word).map(({ text }) => text);
      const edits = sameButForCase(to, rest)
        ? declare(document, directive, { [key]: rest.join(',') })
        : [replace(word, to)];
      return [{ title: `Change to ${to}`, edits, applicability: 'safe' }];
    },
  };
}

export function checkComment(ruleContext: RuleContext, known: readonly string[], report: Report<'directive'>): void {
  const { directive } = ruleContext;
  for (const key of ['expect', 'ignore'] as const)
    for (const word of directive[key]) {
      const renaming = renamingOf(word.text);
      if (renaming)
        report('directive', word, explainRenaming(ruleContext, key, word, renaming), { severity: 'information' });
    }
  for (const { message, span, suggestion } of directive.problems)
    report('directive', span, { message, fixes: () => changingTo(span, suggestion) });
  for (const word of directive.ignore)
    if (codesIn([word], known).length === 0) report('directive', word, () => explainUnknownCode(word, known));
}

/** `fired` holds each code that was reported, with its highest severity. A template may give any other once it is filled in. */
export function checkExpectations(
  { directive, document, message }: RuleContext,
  known: readonly string[],
  fired: ReadonlyMap<string, SeverityCap | undefined>,
  report: Report<'expect-unmet'>,
): void {
  for (const word of directive.expect) {
    const [code] = codesIn([word], known);
    if (code === undefined) {
      report('expect-unmet', word, () => explainUnknownCode(word, known));
    } else if (!message.isTemplate && (!fired.has(code) || fired.get(code)?.conditional)) {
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
