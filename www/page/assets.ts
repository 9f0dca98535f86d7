/** The single file puts its own files here before it starts the page. */
const carried = (globalThis as { caravanFiles?: Record<string, string> }).caravanFiles;

export const isSingleFile = carried !== undefined;

export function address(name: string): string {
  return carried ? (carried[name] ?? "") : new URL(name, import.meta.url).href;
}
