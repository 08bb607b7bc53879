/** shared/loops as WebAssembly, in base 64. The build generates it. */
declare const bytes: string;
export default bytes;
