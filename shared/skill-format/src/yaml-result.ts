import type { Fields } from "./values.ts";

export interface YamlFault {
  /** The `yaml` library's code, or NOT_A_MAPPING, BAD_ALIAS, TOO_DEEP or TOO_LARGE. */
  code: string;
  message: string;
  line: number;
  /** Whether the parser met it only at the line feed, as it does an unclosed quote. */
  atLineEnd?: boolean;
}

export interface YamlKey {
  name: string;
  line: number;
  /** Whether the key stands in column 1. */
  flush: boolean;
  /** Whether its value is written as `*name`. */
  alias: boolean;
}

export interface Yaml {
  /** Empty if there is a fault. */
  value: Fields;
  fault?: YamlFault;
  keys: YamlKey[];
  /** The line of the key or item at `path`, or of its nearest parent. */
  lineOf(...path: (string | number)[]): number;
}

export function refused(code: string, message: string, line: number): Yaml {
  return { value: {}, fault: { code, message, line }, keys: [], lineOf: () => line };
}
