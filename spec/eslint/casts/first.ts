import type { User } from "./world";

export const first = { id: 1 } as unknown as User;
