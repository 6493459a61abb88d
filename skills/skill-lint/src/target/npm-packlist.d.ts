// The published types ask for all of npm's dependency tree. This is the part that the library reads.
declare module "npm-packlist" {
  export interface Tree {
    path: string;
    isProjectRoot: boolean;
    package: Record<string, unknown>;
    edgesOut: { get(name: string): { to: { path: string; target: Tree } } | undefined };
  }
  export default function packlist(tree: Tree): Promise<string[]>;
}
