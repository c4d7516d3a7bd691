import type { User } from "./world";

export const third = [{ id: "a" } as unknown as User, { id: 3 } as User];
