// SARIF 2.1.0. Section numbers are those of the OASIS standard.

import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROBLEMS } from '../../problems/all.js';
import { printable } from '../../support/text.js';
import type { SourceLocation } from '../../surface/model/exposure.js';
import type { Report } from '../outline.js';
import { pageOf } from '../pages.js';
import { type Alert, alertsOf, type FromRoot } from './alerts.js';
import { jsonText } from './json.js';

/** Braces mark placeholders (3.11.5). Square brackets are escaped where the text could read as a link (3.11.6). */
function message(text: string): object {
  const literal = text.replace(/[{}]/g, '$&$&');
  return { text: literal.includes('](') ? literal.replace(/[\\[\]]/g, '\\$&') : literal };
}

function physicalLocation({ file, line }: SourceLocation): object {
  const uri = isAbsolute(file)
    ? pathToFileURL(file).href
    : Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/');
  // GitHub requires a region.
  return { artifactLocation: { uri }, region: { startLine: line ?? 1 } };
}

function descriptor(id: Alert['rule']): object {
  const problem = PROBLEMS.find(({ name }) => name === id);
  const text = problem ? `${problem.meaning}.` : 'This answers a question, and needs no action.';
  const page = problem && pageOf(problem.name).markdown;
  return { id, shortDescription: { text }, fullDescription: { text }, help: { text: page ?? text, markdown: page } };
}

/**
 * GitHub tells alerts apart by rule, file and `primaryLocationLineHash` alone. Ours leaves the line out, so that an alert
 * survives an edit, and counts repeats as GitHub's own does, so that two modules' alerts in one file stay two.
 */
function fingerprinter(): (alert: Alert) => object {
  const seen = new Map<string, number>();
  return ({ rule, subject, location }: Alert): object => {
    const key = JSON.stringify([rule, subject, location.file]);
    const repeat = (seen.get(key) ?? 0) + 1;
    seen.set(key, repeat);
    const hash = createHash('sha256').update(key).digest('hex').slice(0, 16);
    return { primaryLocationLineHash: `${hash}:${repeat}`, 'subject/v1': subject };
  };
}

export function renderSarif(report: Report, toolVersion: string, fromRoot: FromRoot): string {
  const alerts = alertsOf(report, fromRoot);
  const fingerprints = fingerprinter();
  const rules = [...new Set(alerts.map(({ rule }) => rule))];
  const run = {
    tool: {
      driver: {
        name: 'foreign-check',
        version: toolVersion,
        rules: rules.map(descriptor),
      },
    },
    // GitHub takes only one run of a category from an upload.
    automationDetails: { id: `foreign-check/${report.category ? `${printable(fromRoot(report.category))}/` : ''}` },
    invocations: [
      {
        executionSuccessful: report.errors.length === 0,
        toolExecutionNotifications: report.errors.map((error) => ({
          level: 'error',
          message: message(printable(error)),
        })),
      },
    ],
    results: alerts.map((alert) => ({
      ruleId: alert.rule,
      ruleIndex: rules.indexOf(alert.rule),
      level: alert.level,
      message: message(alert.message.join('\n')),
      locations: [{ physicalLocation: physicalLocation(alert.location) }],
      relatedLocations: alert.related.map(({ description, source }, id) => ({
        id,
        physicalLocation: physicalLocation(source),
        message: message(description),
      })),
      partialFingerprints: fingerprints(alert),
    })),
  };
  return jsonText({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
