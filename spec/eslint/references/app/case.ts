// Each case takes the place of this text.
export {};
