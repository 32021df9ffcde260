import { renderBaseline } from '../baseline/render.js';
import type { Module } from '../project/module.js';
import { analyze, type Run } from './analysis.js';
import type { ListResult } from './results.js';

export async function listModule(module: Module, run: Run): Promise<ListResult> {
  const { listing, common } = await analyze(module, run);
  return { ...common, classes: [...listing].map(([name, users]) => ({ name, users })), text: renderBaseline(listing) };
}
