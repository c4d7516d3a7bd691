import type { User } from "./world";

export const second = { nmae: "a" } as unknown as User;
