// Each CommonJS case takes the place of this text.
export {};
