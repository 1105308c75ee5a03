import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { MESSAGES } from '@/messages';
import { packagePath } from '@/server/package-path';
import { settingsSchema } from '@/server/settings';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { appRouter } from '@/server/trpc/app-router';
import { horarium } from '../support/cli';
import { outlineOf } from '../support/messages';

/** Sentences of these groups are stored: in the audit trail, a draft's history and a failed run. */
const STORED_MESSAGES =
  /^(audit|edits|changes|roles|tiers|collections|scopes|slots|rules\.[\w-]+\.says|runs\.(solverFailed|outOfMemory|keptCrashing))\b/;

function commands(path = []) {
  const [usage, subcommands = ''] = horarium([...path, '--help']).stdout.split('Commands:');
  const flags = usage.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
  return [
    ...flags.map((flag) => `command ${[...path, flag].join(' ')}`),
    ...(subcommands.match(/(?<=^ {2})(?!help)[\w-]+/gm) ?? []).flatMap((name) =>
      commands([...path, name]),
    ),
  ];
}

function fieldsOf(schema) {
  const { properties = {}, items, anyOf = [], oneOf = [] } = schema;
  const choices = schema.enum ?? ('const' in schema ? [schema.const] : []);
  return [
    ...choices.map((choice) => `=${choice}`),
    ...[items ?? [], anyOf, oneOf].flat().flatMap(fieldsOf),
    ...Object.entries(properties).flatMap(([name, field]) =>
      ['', ...fieldsOf(field)].map((rest) => `.${name}${rest}`),
    ),
  ];
}

function accepts(name, schema = z.object({})) {
  const fields = fieldsOf(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }));
  return [name, ...fields.map((field) => name + field)];
}

function pages() {
  return readdirSync(packagePath('app'), { recursive: true })
    .filter((file) => /^(page|route)\./.test(basename(file)))
    .map((file) => `page ${join('/', dirname(file).replace(/\(.*?\)/g, ''))}`);
}

/** Every name that a program or a stored row may rely on, one a line. */
export function promisedNames() {
  const names = [
    ...commands(),
    ...Object.keys(settingsSchema.shape).map((name) => `setting ${name}`),
    ...pages(),
    ...Object.entries(appRouter._def.procedures).flatMap(([path, { _def }]) =>
      accepts(`${_def.type} ${path}`, _def.inputs[0]),
    ),
    ...RULE_KINDS.flatMap(({ kind, scopes, params }) => [
      ...accepts(`rule ${kind}`, params),
      ...scopes.map((scope) => `rule ${kind} of ${scope}`),
    ]),
    ...Object.entries(outlineOf(MESSAGES.en))
      .filter(([key]) => STORED_MESSAGES.test(key))
      .map(([key, values]) => `message ${key}(${values})`),
  ];
  return [...new Set(names)].sort();
}
