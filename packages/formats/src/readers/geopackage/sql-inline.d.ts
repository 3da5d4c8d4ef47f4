/** This build carries its WebAssembly within, so no bundler and no browser has a file to find. */
declare module "sql.js/dist/sql-wasm-inline.js" {
  import initSqlJs from "sql.js";
  export default initSqlJs;
}
