import type { Phrases } from './phrases.ts';

export const spanish: Phrases = {
  filler: 'e+h+|em+',
  stutter: 'yo|el|de|un|una|y|en',
  noise: 'e+h+|em+',
  hesitation: 'e+h+|em+|o sea|digamos|no sé',
  warmUp: 'bueno|pues|mira|ahora|a ver|e+h+|o sea',
  reply: 'sí|claro|exacto|vale',
  continuation:
    'y|pero|o|porque|entonces|además|también|luego|aunque|así que|por eso|por ejemplo|sin embargo',
  pointer: 'eso|esto|es[ae]|es[ao]s|él|ella|ell[ao]s|ahí',
  aside: 'como (te )?(decía|dije|decías|dijiste|comentaba)|volviendo a|buena pregunta',
  unfinished: 'el|la|los|las|un|una|de|del|a|al|en|con|por|para|y|o|pero|que|porque|mi|su|se',
  opener: 'entonces|pero|bueno|pues|yo|ahora|cuando|por qué',
  question: '^(qué|por qué|cómo|cuál|cuándo|dónde|quién)',
  claim:
    'creo que|(el problema|la verdad|la clave|el secreto|la razón) es|resulta que|imagina|aprendí|hay que|importante',
  intensity:
    'nunca|siempre|nadie|jamás|mejor|peor|mayor|increíble|imposible|enorme|error|fracaso|miedo|muerte|vida|millones',
  contrast: 'pero|sino|sin embargo|en cambio|en realidad|en vez de',
  explanation: 'porque|razón|significa|es como|como si',
  generality: 'la gente|las personas|mundo|sociedad|futuro|cualquiera',
  conclusion: 'por eso|al final|en resumen|en definitiva|por lo tanto',
  welcome: 'bienvenid[oa]s?|nuestr[oa] invitad[oa]|gracias por invitarme|episodio de hoy',
  farewell: 'gracias por (escuchar|ver|venir|acompañar)(nos)?|hasta la próxima|nos vemos|adiós',
  sponsor: 'patrocinad[oa] por|patrocinador|código (de descuento|promocional)',
  housekeeping: 'suscr[ií]b(e|ete|ir[st]e|anse|íos)|en la descripción|notas del (episodio|programa)|síguenos',
};
