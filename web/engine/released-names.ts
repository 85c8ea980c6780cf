/** Names that the API has exported and must go on exporting. Only api.ts imports this file. */

import type { IdentityCheck } from "./view-types.ts";

/** @deprecated Use `IdentityCheck`. */
export type Reading = IdentityCheck;
