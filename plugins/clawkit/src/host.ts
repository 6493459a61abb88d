// The parts of OpenClaw's plugin interface that are used here. It does not lend its own types to a plugin.

export interface ToolResult {
  content: { type: "text"; text: string }[];
  details: object;
  isError?: boolean;
}

export interface Tool {
  name: string;
  label: string;
  description: string;
  parameters: object;
  execute(id: string, params: Record<string, unknown>, signal?: AbortSignal): Promise<ToolResult>;
}

export interface Approval {
  title: string;
  description: string;
  allowedDecisions: string[];
  timeoutMs: number;
  onResolution(decision: string): void;
}

export interface ToolCall {
  toolName: string;
  params: Record<string, unknown>;
}

export interface Caller {
  agentId?: string;
  abortSignal?: AbortSignal;
  sandboxed?: boolean;
}

export type Ruling = { params?: object; block?: boolean; blockReason?: string; requireApproval?: Approval } | undefined;

export interface Install {
  targetName: string;
  sourcePath: string;
}

interface Agent {
  default?: boolean;
  cwd?: string;
}

export interface HostConfig {
  agents?: {
    entries?: Record<string, Agent>;
    /** The older form of `entries`. */
    list?: (Agent & { id: string })[];
    defaults?: { cwd?: string; heartbeat?: { agentId?: string }; systemAgent?: { agentId?: string } };
  };
  session?: { mainKey?: string };
  skills?: { entries?: Record<string, { enabled?: boolean; env?: Record<string, string>; apiKey?: unknown }> };
}

interface Hooks {
  before_tool_call(event: ToolCall, caller: Caller): Promise<Ruling>;
  before_dispatch(event: { content: string }): { handled: true } | undefined;
  before_install(event: Install): Promise<object | undefined>;
}

export interface Host {
  rootDir: string;
  config: HostConfig;
  pluginConfig?: {
    skills?: Record<string, { enabled?: boolean; services?: boolean; env?: Record<string, string> }>;
    sessionKey?: string;
    approvalSeconds?: number;
    reviewed?: string[];
  };
  logger: { warn(message: string): void };
  runtime: {
    agent: { resolveAgentWorkspaceDir(config: HostConfig, agentId: string): string };
    system: {
      enqueueSystemEvent(text: string, options: { sessionKey: string }): boolean;
      requestHeartbeat(options: { source: "hook"; intent: "immediate"; reason: "hook:wake"; sessionKey: string }): void;
    };
  };
  registerTool(make: (caller: Caller) => Tool | null, options: { name: string }): void;
  registerCommand(command: {
    name: string;
    description: string;
    acceptsArgs: boolean;
    handler(call: { args?: string }): Promise<{ text: string }>;
  }): void;
  registerService(service: { id: string; start(): void; stop(): Promise<void> }): void;
  on<Name extends keyof Hooks>(name: Name, handler: Hooks[Name], options?: { timeoutMs: number }): void;
}
