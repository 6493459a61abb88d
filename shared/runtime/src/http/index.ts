export { publicAddressesOf, type Reach } from "./addresses.ts";
export { download, type Reply } from "./download.ts";
export { proxyFor } from "./proxy.ts";
