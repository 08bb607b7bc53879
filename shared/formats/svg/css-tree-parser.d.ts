// The parser alone, without the megabyte of CSS grammar that the package's main entry loads.
declare module 'css-tree/parser' {
  import { parse } from 'css-tree';
  export default parse;
}
