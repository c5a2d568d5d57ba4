import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { adding, changingValue, removing } from '../../linter/common-fixes';
import { drop, set, type Change, type Example } from '../../linter/example';
import { defineFamily, type Reporter } from '../../linter/rule';
import { nameSpan, valueSpan, type XmlElement } from '../../xml/tree';

const REGION_CODES: readonly string[] = ['I0', 'E120101', 'E120102', 'E120103'];
const NEEDED_WITH_I0: readonly string[] = ['CoverageAvailability', 'WANTechnology', 'ConnectivityLikelihood'];
/** The schema lets the last two stand only beside the rest. */
const COVERAGE_ITEMS = [
  ...NEEDED_WITH_I0,
  'AnticipatedCoverageDate',
  'AuxiliaryEquipmentRequired',
  'AdditionalInformation',
];
const NONE_PLANNED = '3000-12-31Z';

const REGION = '/Body/ResponseMessage/DSPWANMatrix/DSPWANMatrixResponse';
const matrix = (...changes: Change[]): Example => ({ from: 'wan-matrix-response', changes });
const uncovered = NEEDED_WITH_I0.map((name) => drop(`${REGION}/${name}`));

function instruction(number: number, total: number): Example {
  const alert = '/Body/ResponseMessage/FutureDatedDeviceAlertMessage';
  return {
    from: 'future-dated-response',
    changes: [set(`${alert}/InstructionNumber`, `${number}`), set(`${alert}/TotalCommandInstructions`, `${total}`)],
  };
}

export const responsePayloads = defineFamily({
  title: 'Other responses',
  codes: {
    'instruction-number': {
      clause: '3.5.9',
      severity: 'warning',
      description: "A future-dated command's `InstructionNumber` is not from 1 to its `TotalCommandInstructions`.",
      faulty: [instruction(2, 1), instruction(0, 1), instruction(1, 0)],
      valid: [instruction(1, 1), instruction(3, 3)],
      check: checkInstruction,
    },
    'wan-matrix': {
      clause: '3.8.127.4',
      severity: 'warning',
      description:
        "A region's answer to 12.1 has a code other than I0 or E120101 to E120103, coverage with an error, or an `AnticipatedCoverageDate` although it is covered. An item that is only missing is information.",
      faulty: [
        matrix(set(`${REGION}/AnticipatedCoverageDate`, NONE_PLANNED)),
        matrix(set(`${REGION}/CSPRegionResponseCode`, 'E120102')),
        matrix(set(`${REGION}/CSPRegionResponseCode`, 'I99')),
      ],
      valid: [
        matrix(set(`${REGION}/CoverageAvailability`, 'false'), set(`${REGION}/AnticipatedCoverageDate`, NONE_PLANNED)),
        matrix(set(`${REGION}/CSPRegionResponseCode`, 'E120103'), ...uncovered),
      ],
      check(ruleContext, report) {
        const { message } = ruleContext;
        for (const region of message.children(message.payload('DSPWANMatrix'), 'DSPWANMatrixResponse'))
          checkRegion(ruleContext, region, report);
      },
    },
  },
});

function checkInstruction({ message }: RuleContext, report: Reporter): void {
  const alert = message.payload('FutureDatedDeviceAlertMessage');
  if (!alert) return;
  const number = message.field(alert, 'InstructionNumber');
  const total = message.field(alert, 'TotalCommandInstructions');
  const [place, most] = [Number(number?.value), Number(total?.value)];
  if (number && place === 0) {
    report(valueSpan(number.element), {
      message: 'InstructionNumber counts from 1.',
      fixes: () => [changingValue(number.element, '1')],
    });
  }
  if (total && most === 0) {
    report(valueSpan(total.element), {
      message: 'A command has at least one instruction.',
      fixes: () => [changingValue(total.element, String(place || 1))],
    });
  } else if (number && total && place > most) {
    report(valueSpan(number.element), {
      message: `InstructionNumber runs from 1 to TotalCommandInstructions, which is ${most}.`,
      fixes: () => [
        changingValue(number.element, String(most)),
        { ...changingValue(total.element, String(place)), title: `Change TotalCommandInstructions to ${place}` },
      ],
    });
  }
}

function checkRegion(ruleContext: RuleContext, region: XmlElement, report: Reporter): void {
  const { message, document } = ruleContext;
  const code = message.field(region, 'CSPRegionResponseCode');
  if (!code) return;
  const coverage = region.children.filter((child) => COVERAGE_ITEMS.includes(message.nameOf(child) ?? ''));
  if (!REGION_CODES.includes(code.value)) {
    const fitting = REGION_CODES.filter((other) => (other === 'I0') === coverage.length > 0);
    report(valueSpan(code.element), {
      message: `A region's code is ${list(REGION_CODES)}, not ${code.value}.`,
      fixes: () => fitting.map((other) => changingValue(code.element, other)),
    });
  } else if (code.value !== 'I0') {
    if (!coverage[0]) return;
    report(nameSpan(coverage[0]), {
      message: `Coverage is given only with I0, and this region's code is ${code.value}.`,
      fixes: () => [
        { ...removing(document, ...coverage), title: 'Remove the coverage items' },
        { ...changingValue(code.element, 'I0'), title: 'Change the code to I0' },
      ],
    });
  } else if (NEEDED_WITH_I0.every((name) => message.lacks(region, name))) {
    const explanation = { message: `A region with I0 has ${list(NEEDED_WITH_I0, 'and')}, and this one has none.` };
    report(nameSpan(region), explanation, { severity: 'information' });
  } else checkCoverageDate(ruleContext, region, report);
}

function checkCoverageDate(ruleContext: RuleContext, region: XmlElement, report: Reporter): void {
  const { message, document } = ruleContext;
  const available = message.field(region, 'CoverageAvailability');
  if (!available) return;
  const isCovered = available.value === 'true' || available.value === '1';
  const date = message.child(region, 'AnticipatedCoverageDate');
  if (isCovered && date) {
    report(nameSpan(date), {
      message: 'AnticipatedCoverageDate is for a place with no coverage yet, and this one has it. Leave it out.',
      fixes: () => [removing(document, date)],
    });
  } else if (!isCovered && message.lacks(region, 'AnticipatedCoverageDate')) {
    const explanation = {
      message: 'A place with no coverage has an AnticipatedCoverageDate, which is 3000-12-31 when none is planned.',
      fixes: () => [adding(ruleContext, region, 'AnticipatedCoverageDate', NONE_PLANNED)],
    };
    report(valueSpan(available.element), explanation, { severity: 'information' });
  }
}
