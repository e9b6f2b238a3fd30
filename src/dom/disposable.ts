/// <reference lib="esnext.disposable" preserve="true" />

/** Where an engine lacks `Symbol.dispose`, transpilers of `using` look for this symbol. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
