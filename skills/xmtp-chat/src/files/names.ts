const MAX_STEM = 40;

/** A name that is one visible file, and means nothing to a shell. Letters of any script are kept. */
export function safeName(given = ""): string {
  const last = given.normalize("NFC").split(/[\\/]/).at(-1) ?? "";
  const [, stem = "", ending = ""] = /^(.*?)(\.[a-z\d]{1,10})?$/is.exec(last.replace(/^\.+/, "")) ?? [];
  const plain = stem.replace(/[^\p{L}\p{N}\p{M}_.-]+/gu, "_").replace(/^[._-]+/, "");
  return ([...plain].slice(0, MAX_STEM).join("") || "attachment") + ending;
}
