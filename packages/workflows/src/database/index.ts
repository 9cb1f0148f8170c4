// Everything that depends on the quirks of the installed Fragno version lives in this folder.
export { type DatabaseFragment, migrate } from "./migrate.ts";
export { rowId } from "./row-id.ts";
export {
  commit,
  commitAll,
  type HandlerContext,
  type ServiceCall,
  type ServiceContext,
  type Transact,
} from "./transact.ts";
