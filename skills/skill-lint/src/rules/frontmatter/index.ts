import { type DocumentRule, type Hit, MAX_FINDINGS_PER_RULE, type Rule } from "../rule.ts";
import { missing, oddFence } from "./fences.ts";
import { byteOrderMark, encoding, fileName, hardLink, tooLarge } from "./file.ts";
import { alteredText, noDescription, noName } from "./identity.ts";
import { installerDropped, installerUnlisted } from "./installers.ts";
import { droppedKey, ignoredBlock, metadataDropped, metadataNotJson, misplacedKey, shadowedBlock } from "./metadata.ts";
import { unknownKey, unknownOs, unsatisfiable, wrongType } from "./settings.ts";
import { forgivenYaml, invalidYaml, tooLong } from "./syntax.ts";

export const DOCUMENT_RULES: DocumentRule[] = [
  fileName,
  tooLarge,
  hardLink,
  encoding,
  byteOrderMark,
  missing,
  oddFence,
  tooLong,
  invalidYaml,
  forgivenYaml,
  noDescription,
  noName,
  alteredText,
  metadataDropped,
  metadataNotJson,
  ignoredBlock,
  misplacedKey,
  shadowedBlock,
  droppedKey,
  unknownKey,
  wrongType,
  unsatisfiable,
  unknownOs,
  installerDropped,
  installerUnlisted,
];

/** The same rules, run on each SKILL.md of a skill or plugin. */
export const FRONTMATTER_RULES = DOCUMENT_RULES.map(
  ({ check, registryOnly, ...info }): Rule => ({
    ...info,
    check({ documents, kind }) {
      const hits: Hit[] = [];
      if (registryOnly && kind !== "skill") return hits;
      for (const document of documents) {
        for (const hit of check(document))
          if (hits.push({ file: document.path, ...hit }) > MAX_FINDINGS_PER_RULE) return hits;
      }
      return hits;
    },
  }),
);
