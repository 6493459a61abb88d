import type { Bundle } from "./bundle.ts";

let slots = 0;

/**
 * Remembers a function's answer for each bundle, so that rules can share work without knowing of each other.
 * The answers live on the bundle: in a WeakMap they made a large run's garbage collection markedly slower.
 */
export function once<Answer extends object | boolean>(work: (bundle: Bundle) => Answer): (bundle: Bundle) => Answer {
  const slot = slots++;
  return (bundle) => {
    bundle.answers[slot] ??= work(bundle);
    return bundle.answers[slot] as Answer;
  };
}
