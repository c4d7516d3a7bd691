// The real code that the mocks beside it stand for.
import { useMutation, useQuery } from "@tanstack/react-query";
import type { Repository } from "typeorm";
import { create } from "zustand";
import type { PrismaClient } from "../generated/client.js";

export interface User {
  id: number;
  name: string;
}
declare function load(id: number): Promise<User>;

export const useStore = create<{ count: number; user: User | null }>()(() => ({ count: 0, user: null }));
export const useUser = () => useQuery({ queryKey: ["user"], queryFn: () => load(1) });
export const useSave = () => useMutation({ mutationFn: load });
export declare const prisma: PrismaClient;
export declare function search(users: Repository<User>): Promise<User[]>;
