#!/usr/bin/env node
/** The entry of the command line. */

import { toCoded } from "../engine/error.ts";
import { translatorFor } from "../i18n/languages.ts";
import type { Translator } from "../i18n/translator.ts";
import { buildCommand } from "./build.ts";
import { type Command, exitCodes, languageIn, UsageError } from "./command.ts";
import { RefusalWithRemedies } from "./remedies.ts";
import { serveCommand } from "./serve.ts";
import { solveCommand } from "./solve.ts";

const commands = new Map<string, Command>([
  ["solve", solveCommand],
  ["serve", serveCommand],
  ["build", buildCommand],
]);

async function run(t: Translator, words: string[]): Promise<number> {
  const [name, ...rest] = words;
  if (name === undefined || name === "help" || words.includes("--help") || words.includes("-h")) {
    (name === undefined ? console.error : console.log)(t.cli("usage"));
    return name === undefined ? exitCodes.badInput : exitCodes.success;
  }
  const command = commands.get(name);
  if (!command) throw new UsageError(`${t.cli("unknownCommand", { name })} ${t.cli("seeHelp")}`);
  return command(t, rest);
}

function report(t: Translator, error: unknown, asJson: boolean): number {
  const coded = error instanceof UsageError ? { code: "misuse", details: {} } : toCoded(error);
  const message = error instanceof UsageError ? error.message : t.error(coded);
  const remedies = error instanceof RefusalWithRemedies ? error.remedies : undefined;
  if (asJson) console.log(JSON.stringify({ error: { ...coded, message, remedies } }));
  // A file's own text is quoted in messages, and must not steer the terminal.
  console.error(message.replace(/[^\P{Cc}\n]/gu, "?"));
  for (const remedy of remedies ?? []) console.error(remedy.message);
  const ours = coded.code === "engine-failed" || coded.code === "no-webassembly";
  if (ours) console.error(coded.details);
  return ours ? exitCodes.fault : exitCodes.badInput;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit());
const words = process.argv.slice(2);
const t = translatorFor(languageIn(words));
process.exitCode = await run(t, words).catch((error) => report(t, error, words.includes("--json")));
