export { masterSecret } from "./cipher.ts";
export { DEFAULT_WALLET, signerPath, walletHome, walletNames } from "./home.ts";
export { fromKeystore, isKeystore, toKeystore } from "./keystore.ts";
export { loadSigner, openSigner, parseSigner, type Secret, type Signer, sealSigner } from "./signer.ts";
