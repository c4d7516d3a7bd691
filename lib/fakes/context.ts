import type { Annotations } from "./annotations";
import type { TestCode } from "./code";
import type { ValueTracer } from "./tracer";
import type { Links } from "./links";
import type { Providers } from "./providers";
import type { RealTypes } from "./real-type";
import type { UsageSites } from "./usage-sites";

/** The services shared by the classes that read sites. See `sites.ts` for what a site is. */
export interface SiteContext {
  readonly code: TestCode;
  readonly types: RealTypes;
  readonly annotations: Annotations;
  readonly tracer: ValueTracer;
  readonly links: Links;
  readonly usageSites: UsageSites;
  readonly providers: Providers;
}
