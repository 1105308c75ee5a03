import type { Gatekeeper } from './gatekeeper';

/** Next bundles its own copy of every module, so the server hands it the one gatekeeper here. */
const holder = globalThis as { horariumGatekeeper?: Gatekeeper };

export function shareGatekeeper(gatekeeper: Gatekeeper): void {
  holder.horariumGatekeeper = gatekeeper;
}

export function sharedGatekeeper(): Gatekeeper {
  if (!holder.horariumGatekeeper) throw new Error('The web app runs only inside `horarium serve`');
  return holder.horariumGatekeeper;
}
