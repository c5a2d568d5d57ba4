import { published } from '../../workspace/located';
import type { CheckResult } from './check-result';

export function toJson({ reports, failures }: CheckResult): string {
  const files = reports.map(({ path, findings, notFixed }) => ({
    path,
    findings: findings.map(published),
    notFixed,
  }));
  return `${JSON.stringify({ files, ...(failures.length > 0 && { failures }) }, undefined, 2)}\n`;
}
