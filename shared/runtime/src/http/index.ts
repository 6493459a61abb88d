export type { Reach } from "./addresses.ts";
export { exchangeOnce, NetworkError, type Reply } from "./exchange.ts";
export { proxyAgentFor, proxyFor } from "./proxy.ts";
export { delayAsked, download, request } from "./request.ts";
export { baseUrlFrom, callService, type Refusal, type Service, type ServiceCall, ServiceError } from "./service.ts";
