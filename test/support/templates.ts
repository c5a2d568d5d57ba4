// Ways to turn part of a message into a template that could still produce it.
import { applyEdits, insert, replace } from '../../server/src/xml/text';
import { contentSpan, type XmlElement } from '../../server/src/xml/tree';

export const VALUES = ['$x', '$!{x}', '${a.b}', '#(x)', '{{x}}', '{{{x}}}', '{{ x | f("a") }}', '$a.b($c)', '${x!"1"}'];
export const PARTIALS = ['${part}', '{{> part}}', '{% include "p.xml" %}', '<#include "p.ftl">', '#parse("p.vm")'];
export const COMMENTS = ['{# <a> #}', '{{! <a> }}', '{{!-- }} <a> --}}', '<#-- <a> -->', '#* <a> *#', '## <a>\n'];
export const BLOCKS = [
  ['{% if a < 1 and b %}', '{% endif %}'],
  ['{%- for a in b -%}', '{%- endfor %}'],
  ['{{#a}}', '{{/a}}'],
  ['{{#each a as |b|}}', '{{/each}}'],
  ['<#if a?? && (b > 1)>', '</#if>'],
  ['<#list a as b>', '</#list>'],
  ['#if($a < 1 && $b)', '#end '],
  ['#foreach($a in $b)', '#{end}'],
] as const;

const of = <T>(choices: readonly T[], pick: number) => choices[pick % choices.length]!;

/** Each gives undefined for an element that it does not suit. */
export const TEMPLATINGS: Record<string, (text: string, element: XmlElement, pick: number) => string | undefined> = {
  value: (text, element, pick) =>
    element.form === 'paired' && element.children.length === 0
      ? applyEdits(text, [replace(contentSpan(element), of(VALUES, pick))])
      : undefined,
  attribute: (text, { attributes }, pick) =>
    attributes.length > 0
      ? applyEdits(text, [replace(of(attributes, pick).valueSpan, of(VALUES.slice(0, 6), pick))])
      : undefined,
  content: (text, element, pick) =>
    element.children.length > 0 ? applyEdits(text, [replace(contentSpan(element), of(PARTIALS, pick))]) : undefined,
  element: (text, element, pick) => element.parent && applyEdits(text, [replace(element, of(PARTIALS, pick))]),
  name: (text, element, pick) => {
    const name = `${element.prefix}${element.prefix && ':'}${of(['${n}', '{{n}}'], pick)}`;
    const starts = [element.start + 1, ...(element.form === 'paired' ? [element.contentEnd + 2] : [])];
    const edits = starts.map((start) => replace({ start, end: start + element.qname.length }, name));
    return element.parent && applyEdits(text, edits);
  },
  block: (text, { start, end }, pick) =>
    applyEdits(text, [insert(start, of(BLOCKS, pick)[0]), insert(end, of(BLOCKS, pick)[1])]),
  branches: (text, { start, end }) =>
    applyEdits(text, [insert(start, '{% if a %}'), insert(end, `{% else %}${text.slice(start, end)}{% endif %}`)]),
  comment: (text, { start }, pick) => applyEdits(text, [insert(start, of(COMMENTS, pick))]),
};
