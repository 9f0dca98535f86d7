const TOKENS = /"(?:[^"\\]|\\.)*"|'[^']*'|(?:^|\s)#.*|[[\]{},]|([\w.+-]+):(?=\s|$)/g;

interface Key {
  name: string;
  column: number;
  /** How many brackets are open around it. */
  depth: number;
}

/**
 * The keys whose value the end of `text` is inside. It goes by columns and brackets, since text
 * that is being typed is seldom valid YAML.
 */
export function pathAt(text: string): string[] {
  let [keys, depth]: [Key[], number] = [[], 0];
  const lines = text.split("\n");
  for (const [number, line] of lines.entries()) {
    if (/^\s*(#|$)/.test(line) && number < lines.length - 1) continue;
    if (depth === 0) {
      // What follows a dash is further in than the dash, even where the list is not indented.
      const column = /^[ -]*/.exec(line)?.[0].length ?? 0;
      keys = keys.filter((key) => key.column < column);
    }
    for (const { 0: token, 1: name, index: column } of line.matchAll(TOKENS)) {
      if (name) keys.push({ name, column, depth });
      else if ("[{".includes(token)) depth++;
      else if ("]},".includes(token) && depth > 0) {
        keys = keys.filter((key) => key.depth < depth);
        if (token !== ",") depth--;
      }
    }
  }
  return keys.map((key) => key.name);
}
