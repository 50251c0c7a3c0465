import type { Phrases } from './phrases.ts';

export const german: Phrases = {
  filler: 'äh+m?|öh+m?',
  stutter: 'ich|wir|und|es|ein|eine',
  noise: 'äh+m?',
  hesitation: 'äh+m?|halt|sozusagen|quasi|irgendwie',
  warmUp: 'also|nun|na ja|naja|okay|äh+m?|gut',
  reply: 'ja|nein|genau|stimmt',
  continuation: 'und|aber|oder|weil|denn|dann|deshalb|deswegen|außerdem|auch|sondern|zum beispiel|trotzdem',
  pointer: 'das (ist|war|hat|heißt)|dies(e[rsnm]?)?|er|da(mit|von|für|bei|durch|zu)',
  aside: 'wie gesagt|vorhin|wie du (sagst|sagtest)|gute frage',
  unfinished: 'der|die|den|dem|eine[nmr]?|und|oder|aber|weil|dass|wenn|von|für|im|zum|zur',
  opener: 'also|aber|und dann|ich|wir|wenn|das ist|es gibt',
  question: '^(warum|wieso|weshalb|welche[rs]?)|^(was|wie|wer) (ist|sind|hast|kann|macht)',
  claim:
    'ich (glaube|denke|finde)|(das problem|die wahrheit|der punkt|der grund) ist|stell dir vor|gelernt|man muss|wichtig',
  intensity:
    'nie(mals)?|immer|niemand|(beste|größte|schlimmste|wichtigste)[nr]?|unglaublich|unmöglich|fehler|angst|tod|leben|millionen',
  contrast: 'aber|sondern|trotzdem|stattdessen|im gegenteil|eigentlich',
  explanation: 'weil|grund|bedeutet|wie eine?|als ob',
  generality: 'menschen|leute|welt|gesellschaft|zukunft|jeder|wenn (man|du)',
  conclusion: 'deshalb|deswegen|am ende|letztlich|letztendlich',
  welcome: 'willkommen|unser(em)? gast|danke für die einladung|heutigen folge',
  farewell: 'fürs (zuhören|zuschauen)|bis zum nächsten mal|tschüss|auf wieder(sehen|hören)',
  sponsor: 'präsentiert von|gesponsert von|(unser|heutiger) (sponsor|werbepartner)|(rabatt|gutschein)code',
  housekeeping: 'abonnier(t|en|e)|show ?notes|in der (video)?beschreibung|folgt uns',
};
