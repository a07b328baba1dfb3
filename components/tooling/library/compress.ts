import { type MinifyOptions, minify } from 'terser';

/** Terser is slower than Vite's minifier but finds more, so it is used on the code that every run needs. */
export async function compress(source: string, mangle: MinifyOptions['mangle']): Promise<string> {
  const { code = source } = await minify(source, {
    ecma: 2020,
    module: true,
    // A function moved into its one caller is made anew at each call, which slows the emulator by half.
    compress: { passes: 3, reduce_funcs: false, keep_fargs: false, unsafe_arrows: true },
    mangle,
  });
  return code;
}
