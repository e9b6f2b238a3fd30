import ts from 'typescript';

/** Compiles `files` strictly against the built package. `problems` is empty if they pass. */
export function typeCheck(files, options) {
  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    noImplicitOverride: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    ...options,
  });
  return {
    program,
    problems: ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({})),
  };
}
