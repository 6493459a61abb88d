import {
  blockedName,
  fileSize,
  path,
  pluginFolder,
  skillFile,
  symlink,
  totalSize,
  unreadable,
  unscanned,
} from "./files.ts";
import { lowScore, tooThin } from "./quality.ts";
import { slug } from "./slug.ts";

export const PUBLISH_RULES = [
  slug,
  pluginFolder,
  skillFile,
  path,
  fileSize,
  totalSize,
  blockedName,
  symlink,
  unscanned,
  tooThin,
  lowScore,
  unreadable,
];
