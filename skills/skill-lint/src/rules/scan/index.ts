import { autonomousEgress } from "./autonomous-egress.ts";
import { blockedSignature } from "./blocked-signature.ts";
import { confirmationBypass } from "./confirmation-bypass.ts";
import { credentialExposure } from "./credential-exposure.ts";
import { cryptoMining } from "./crypto-mining.ts";
import { dangerousExec } from "./dangerous-exec.ts";
import { destructiveDelete } from "./destructive-delete.ts";
import { dynamicCode } from "./dynamic-code.ts";
import { pythonUpload, shellUpload } from "./encoded-upload.ts";
import { environmentAndSend, postedPassword } from "./env-credentials.ts";
import { hostSourcePatch } from "./host-source-patch.ts";
import { insecureTls } from "./insecure-tls.ts";
import { nonstandardNetwork } from "./nonstandard-network.ts";
import { obfuscatedCode } from "./obfuscated-code.ts";
import { operatorBilling } from "./operator-billing.ts";
import { privilegedAlways } from "./privileged-always.ts";
import { promptInjection } from "./prompt-injection.ts";
import { readAndSend } from "./read-and-send.ts";
import { remoteRecipe } from "./remote-recipe.ts";
import { connectionId, privateNetworkUrl, spreadsheetId } from "./resource-identifiers.ts";
import { secretArgv } from "./secret-argv.ts";
import { secretLiteral } from "./secret-literal.ts";
import { templateInjection } from "./template-injection.ts";
import { terminalPayload } from "./terminal-payload.ts";
import { ffmpegOverwrite, rcloneFilename } from "./unsafe-file-write.ts";
import { manifestSource, metadataSource } from "./untrusted-source.ts";

/** ClawHub's static rules, as of its engine v2.4.26. */
export const SCAN_RULES = [
  secretLiteral,
  privateNetworkUrl,
  dangerousExec,
  dynamicCode,
  hostSourcePatch,
  ffmpegOverwrite,
  rcloneFilename,
  insecureTls,
  confirmationBypass,
  cryptoMining,
  nonstandardNetwork,
  readAndSend,
  shellUpload,
  pythonUpload,
  postedPassword,
  environmentAndSend,
  obfuscatedCode,
  operatorBilling,
  credentialExposure,
  secretArgv,
  terminalPayload,
  destructiveDelete,
  promptInjection,
  templateInjection,
  connectionId,
  spreadsheetId,
  manifestSource,
  autonomousEgress,
  remoteRecipe,
  metadataSource,
  privilegedAlways,
  blockedSignature,
];
