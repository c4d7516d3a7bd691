import type { Annotations } from "./annotations";
import type { TestCode } from "./code";
import type { Follower } from "./follow";
import type { Links } from "./links";
import type { Providers } from "./providers";
import type { RealTypes } from "./real-type";
import type { Uses } from "./uses";

/** What the code that reads a site works with. */
export interface Context {
  readonly code: TestCode;
  readonly types: RealTypes;
  readonly annotations: Annotations;
  readonly follower: Follower;
  readonly links: Links;
  readonly uses: Uses;
  readonly providers: Providers;
}
