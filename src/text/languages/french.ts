import type { Phrases } from './phrases.ts';

export const french: Phrases = {
  filler: 'euh+|heu+',
  stutter: 'je|il|on|et|de|un|une|les|que',
  noise: 'euh+',
  hesitation: 'euh+|ben|bah|du coup|tu vois|genre',
  warmUp: 'alors|bon|eh bien|ben|bah|euh+|écoute|en fait',
  reply: 'oui|ouais|non|voilà|exactement',
  continuation: "et|mais|ou|parce qu(e|'\\p{L}+)|donc|puis|ensuite|car|du coup|par exemple|d'ailleurs",
  pointer: 'ça|cela|cette|ces|ils|elles?|celui|celle',
  aside: "comme (je|tu|vous) (le )?(disais|disiez)|tout à l'heure|pour revenir|bonne question",
  unfinished: 'le|la|les|un|une|des|de|du|à|au|en|dans|pour|sur|et|ou|mais|que|qui|je',
  opener: "alors|donc|mais|moi|je|c'est|quand|il y a",
  question: "^(pourquoi|comment|est-ce que|qu'est-ce|quel(le)?s?)",
  claim:
    "je (pense|crois)|(le problème|la vérité|le secret|la clé),? (c'est|est)|imaginez?|j'ai appris|il faut|important",
  intensity:
    'jamais|toujours|meilleure?|pire|l[ea] plus|incroyable|impossible|énorme|erreur|échec|peur|mort|vie|millions',
  contrast: 'mais|pourtant|au contraire|en réalité|au lieu de|plutôt',
  explanation: "parce qu(e|'\\p{L}+)|raison|veut dire|c'est comme|comme si",
  generality: 'les gens|monde|société|avenir|chacun|si (tu|vous)',
  conclusion: "c'est pour (ça|cela)|c'est pourquoi|au final|finalement|en résumé",
  welcome: "bienvenue|bonjour à tous|notre invitée?|merci de m'(avoir invitée?|accueillir)",
  farewell: "merci d'avoir (écouté|regardé|suivi)|à la prochaine|à bientôt|au revoir",
  sponsor: 'sponsorisée? par|notre (sponsor|partenaire)|code promo',
  housekeeping: 'abonnez-vous|abonne-toi|vous abonner|(dans la|en) description|suivez-nous',
};
