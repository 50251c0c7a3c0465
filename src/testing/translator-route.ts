import { completion, type Received, type Route } from './openai-server.ts';

export const askedOf = ({ json }: Received) => JSON.parse(json.messages[1].content);

/** A chat route that answers a request to translate, by default by shouting. */
export const translatorRoute =
  (translate = (text: string) => text.toUpperCase()): Route =>
  (request) =>
    completion({
      translations: askedOf(request).lines.map(({ id, text }: { id: number; text: string }) => ({
        id,
        text: translate(text),
      })),
    });
