/** A word without the spaces and punctuation around it. "C++", "C#" and "5%" stay whole. */
export const bare = (text: string): string => text.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{M}\p{N}+#%]+$/gu, '');
