/** Waits, or stops waiting when the signal fires. */
export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : ms);
    signal?.addEventListener("abort", end);
  });
}

/** How long to wait after some failures in a row: from a second, doubling up to `mostMs`, with jitter. */
export function backoff(failures: number, mostMs = 60_000): number {
  return Math.min(mostMs, 500 * 2 ** failures) * (0.5 + Math.random() / 2);
}

/** Fires when the caller wants a command to end, or after some seconds. */
export function stopAfter(seconds: number | undefined, stop?: AbortSignal): AbortSignal {
  const both = new AbortController();
  if (stop?.aborted) both.abort();
  stop?.addEventListener("abort", () => both.abort(), { once: true });
  if (seconds !== undefined) setTimeout(() => both.abort(), seconds * 1000).unref();
  return both.signal;
}
