// Turns a function's signature and its arguments, as people type them, into calldata.

import { parseAddress } from "@clawkit/keys/addresses";
import { oneLine, usageError } from "@clawkit/runtime";
import { type AbiFunction, type AbiParameter, encodeFunctionData, type Hex, parseAbiItem } from "viem";

export function parseSignature(text: string): AbiFunction {
  const signature = text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/^(?:function )?/, "function ")
    // Foundry writes what a function returns as a second list.
    .replace(/\)\(/, ") returns (")
    .replace(/ returns ?\(/, " returns (");
  try {
    return parseAbiItem(signature) as AbiFunction;
  } catch {
    throw usageError(
      "bad_function",
      `"${oneLine(text, 80)}" is not a function's signature.`,
      'Write it as "transfer(address,uint256)" or "balanceOf(address) view returns (uint256)".',
    );
  }
}

export function encodeCall(item: AbiFunction, texts: readonly string[]): { data: Hex; args: unknown[] } {
  if (texts.length !== item.inputs.length)
    throw usageError(
      "bad_argument",
      `${item.name} takes ${item.inputs.length} arguments, not ${texts.length}.`,
      "Give one for each type in its signature. A list or a tuple is one argument, in JSON.",
    );
  const args = item.inputs.map((input, index) => convert(input, texts[index], `Argument ${index + 1}`));
  return { data: encodeFunctionData({ abi: [item], args }), args };
}

function listIn(value: unknown): unknown[] | undefined {
  try {
    const list = typeof value === "string" ? JSON.parse(value) : value;
    return Array.isArray(list) ? list : undefined;
  } catch {
    return undefined;
  }
}

function convert(parameter: AbiParameter, value: unknown, name: string): unknown {
  const { type } = parameter;
  const refuse = (hint: string) => usageError("bad_argument", `${name} is not a valid ${type}.`, hint);
  const [, element, length] = /^(.+)\[(\d*)\]$/.exec(type) ?? [];
  if (element || "components" in parameter) {
    const list = listIn(value);
    const components = !element && "components" in parameter ? parameter.components : undefined;
    const size = components?.length ?? (length ? Number(length) : list?.length);
    if (!list || list.length !== size) throw refuse(`Write it as a JSON list${size ? ` of ${size}` : ""}.`);
    const typeAt = (index: number) => components?.[index] ?? { ...parameter, type: element ?? type };
    return list.map((each, index) => convert(typeAt(index), each, `${name}[${index}]`));
  }
  // A larger number in JSON has already lost digits.
  if (typeof value === "object" || (typeof value === "number" && !Number.isSafeInteger(value)))
    throw refuse("Write it as a string.");
  const text = String(value);
  const [, kind = type, width] = /^([a-z]+)(\d*)$/.exec(type) ?? [];
  switch (kind) {
    case "address":
      return parseAddress(text, name);
    case "bool":
      if (text !== "true" && text !== "false") throw refuse("Write true or false.");
      return text === "true";
    case "bytes":
      if (!/^0x(?:[\da-f]{2})*$/i.test(text) || (width && text.length !== 2 + 2 * Number(width)))
        throw refuse(`Write 0x and ${width ? 2 * Number(width) : "an even number of"} hex digits.`);
      return text;
    case "int":
    case "uint": {
      const number = /^(?:-?\d{1,100}|0x[\da-f]{1,64})$/i.test(text) ? BigInt(text) : undefined;
      const wrap = kind === "int" ? BigInt.asIntN : BigInt.asUintN;
      if (number === undefined || wrap(Number(width || 256), number) !== number)
        throw refuse("Write a whole number in its range. A token's amount is in its smallest unit.");
      return number;
    }
    case "string":
      return text;
    default:
      throw refuse("That type is not supported.");
  }
}

/** A decoded value as JSON can hold it: numbers become strings. */
export function plain(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (_, each) => (typeof each === "bigint" ? String(each) : each)));
}
