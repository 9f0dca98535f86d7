// The lessons and challenges, with the list that the page shows of them.

import { parse } from "yaml";
import { type Files, folder } from "./files";

export function course(): Files {
  const [lessons, challenges] = [folder("static/lessons", "lessons"), folder("static/challenges", "challenges")];
  const list = (files: Files): object[] =>
    [...files].map(([file, content]) => {
      const { title, description } = parse(Buffer.from(content).toString()) as Record<string, string>;
      return { file, title, description };
    });
  return new Map([...lessons, ...challenges, ["course.json", JSON.stringify({ lessons: list(lessons), challenges: list(challenges) })]]);
}
