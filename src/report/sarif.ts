// SARIF 2.1.0. Section numbers are those of the OASIS standard.
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { printable } from '../support/text.js';
import type { SourceLocation } from '../surface/exposure.js';
import { findingsOf } from './findings.js';
import { jsonText } from './json.js';
import { type Report, RULES } from './outline.js';

/** Braces mark placeholders (3.11.5). Square brackets are escaped where the text could read as a link (3.11.6). */
function message(text: string): object {
  const literal = text.replace(/[{}]/g, '$&$&');
  return { text: literal.includes('](') ? literal.replace(/[\\[\]]/g, '\\$&') : literal };
}

function physicalLocation({ file, line }: SourceLocation): object {
  const uri = isAbsolute(file)
    ? pathToFileURL(file).href
    : Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/');
  return { artifactLocation: { uri }, ...(line !== undefined && { region: { startLine: line } }) };
}

export function renderSarif(report: Report, toolVersion: string): string {
  const findings = findingsOf(report);
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const describe = (id: keyof typeof RULES): string =>
    `${id === 'stale-baseline' ? 'A baseline' : 'A class'} ${RULES[id]}.`;
  const run = {
    tool: {
      driver: {
        name: 'foreign-check',
        version: toolVersion,
        rules: rules.map((id) => ({ id, shortDescription: { text: describe(id) } })),
      },
    },
    invocations: [
      {
        executionSuccessful: report.errors.length === 0,
        toolExecutionNotifications: report.errors.map((error) => ({
          level: 'error',
          message: message(printable(error)),
        })),
      },
    ],
    results: findings.map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: rules.indexOf(finding.rule),
      level: finding.level,
      message: message(finding.message.join('\n')),
      locations: [{ physicalLocation: physicalLocation(finding.location) }],
      relatedLocations: finding.related.map(({ description, source }, id) => ({
        id,
        physicalLocation: physicalLocation(source),
        message: message(description),
      })),
      partialFingerprints: { 'subject/v1': finding.subject },
    })),
  };
  return jsonText({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
