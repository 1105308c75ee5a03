/** Runs a suite's parts in turn: those named after it on the command line, or all. */
export async function runParts(parts: Record<string, () => void | Promise<void>>): Promise<void> {
  const names = Object.keys(parts);
  const wanted = process.argv.slice(2);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no part "${unknown}". The parts are: ${names.join(', ')}.`);
    process.exit(2);
  }
  for (const name of wanted.length === 0 ? names : wanted) {
    console.log(`\n-- ${name}`);
    await parts[name]();
  }
}
