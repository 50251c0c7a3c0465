import type { Phrases } from './phrases.ts';

const anyOf = (...rows: string[]): string => rows.join('|');

export const english: Phrases = {
  filler: 'u+[mh]+|erm?|hmm+',
  padding: 'you know|i mean|like',
  stutter: anyOf(
    'an?|the|and|or|but|if|of|to|for|with|from|at|as|my|your|our|their|when|what|which|because|just|was|this',
    "(i|we|you|they|he|she|it|there)('(m|s|re|ve|ll|d))?|that's",
  ),
  noise: 'u+[mh]+|erm|hmm+|mm-hmm|basically|actually|literally|honestly|obviously',
  hesitation:
    "u+[mh]+|erm?|hmm+|you know|i mean|kind of|sort of|kinda|i guess|i don't know|whatever|like(?=,| (an?|the|it's|i|you|really)\\b)|(?<=, )like|^it's like(?= (it|i|you|we|they)\\b)",
  warmUp: 'so|well|now|okay|ok|all right|alright|look|listen|u+[mh]+|you know|i mean|honestly|like|oh',
  reply:
    'yeah|yes|yep|no(?! one| matter)|nope|right(?! now)|all right|exactly|totally|absolutely|sure|cool|nice|true|wow|indeed|definitely|i agree|i know(?=[,.!])',
  continuation: anyOf(
    'and|but|or|because|cause|which|then|also|plus|whereas|however|though|therefore|thus|otherwise|instead',
    'where(?= (we|i|you|they|it)\\b)|so that|if not',
    'anyways?|again|similarly|likewise|for example|for instance|in fact|in other words|on the other hand|especially',
    'same|second(ly)?|third(ly)?|finally|another|the other|one other|the second|the third|not only that',
  ),
  pointer:
    "(it|(?<!(things?|fact) )that|this|they|he|she)('(s|re|ll|d|ve))?|these|those|them|their|his|her|him|its|the same|also|too|else|other|either|anymore|here|there(?=[.?!]?$)",
  aside: anyOf(
    "(as|like|what) (i|you|we) (just )?(said|say|mentioned|discussed|(was|were) saying)|you('re| are| were) (saying|describing)",
    "(you|i|we)('ve)? (just |already )?(mentioned|touched on|alluded)|(said|mentioned|about) (earlier|before)",
    '(to )?your (point|question)|(go|going|come|coming|goes|get) back to (what|your?|that|this|the (point|question|idea))|(good|great) (question|point)',
    "(this|next|previous|last) (slide|episode)|on the screen|scroll (down|up)|this (graph|chart)|(take|have) a look|go back and|we'll (get to|talk about)|moving on",
    "(what was the|the original) question|where (was i|were we)|let('s| me) see|there it is",
  ),
  unfinished: anyOf(
    'a|an|the|and|or|but|because|if|than|of|to|for|with|from|into|at|as|by|my|your|our|their|its|very|whose|which',
    "i|we|they|he|she|i'm|it's|that's|there's|we're|you're|they're|i've|u+[mh]+|just|really|like|was|gonna|you know",
  ),
  follower:
    'of|to|is|was|are|were|that|with|for|from|in|on|at|as|than|or|which|who|where|because|about|into|be|been|has|have',
  opener:
    "so|and (so|then|i)|but|now|well|okay|yeah|i think|i'm|i|we|there's|it's|that's|if you|when|what|why|how",
  question:
    '^(what|why|how|who|where|when|which)( \\p{L}+)? (is|are|was|were|do|does|did|can|could|would|should)|^(do|does|did|can|could|would|should|have|is|are) (you|we|an?|the|there)|^how (much|many|long)|^what if',
  claim: anyOf(
    "i (really |do |actually |just |don't )?(think|believe|realized?|learned|argue)|i('m| am) (convinced|willing)|believer",
    'the (\\p{L}+ ){0,2}(problem|truth|thing|point|reason|key|secret|lesson|trick|question|reality|challenge|idea|goal|difference|mistake|answer|insight)s? (is|was|with|about|why|that)',
    "one of the (\\p{L}+est|most|things|reasons)|turns out|here's (the|what|why|how)|what if|imagine|my (advice|view|take|goal|philosophy)",
    "fundamental(ly)?|should(n't)?|must|(have|has|need|needs) to|all about|matters?|important",
  ),
  intensity: anyOf(
    'never|always|ever|forever|nobody|no one|nothing|everything|everyone|everybody|every|only',
    '(big|hard|great|high|large|fast|easi|simpl|deep|strong|cool|small|tough)est|best|worst|most|millions?|billions?',
    'huge|massive|enormous|incredibl[ey]|amazing|impossible|powerful|magic(al)?|beautiful|revolution(ary)?',
    'crazy|insane|terrible|horrible|awful|stupid|ridiculous|wrong|broken|shock(ed|ing)|surpris(ed|ing)|secret',
    'love[ds]?|hate[ds]?|fear|afraid|scar(y|ed)|pain(ful)?|frustrat(ed|ing)|danger(ous)?|risk|fail(s|ed|ure)?|mistakes?',
    'dead|death|die[ds]?|kill(s|ed)?|alive|life|destroy(s|ed)?|crush(ed)?|war|fight|lose|lost|win|quit|fired|freedom',
  ),
  contrast:
    "but|instead|than|versus|whereas|opposite|actually|not (just|only|about)|isn't|doesn't|can't|no longer",
  explanation:
    "because|why|reasons?|means|(is|it's|almost|just) like an?|think of|as if|analogy|metaphor|(we|i|they) call",
  generality: anyOf(
    'people|humans?|humanity|society|world|industry|future|anyone|someone|somebody|everyone|everybody|nobody',
    "(if|when|once) you('re)?|you (can|can't|need|have to|want|don't|get|should)|often|usually|tends? to",
  ),
  conclusion: anyOf(
    "that's (why|what|how|the)|that is (why|what|how|the)|which is why|this is why|in the end|at the end of the day",
    'ultimately|the (point|lesson|result|moral)|bottom line|ever since|in short|therefore',
  ),
  promise: anyOf(
    "let me|let's|i('ll| will| want to| wanted to) (give|show|tell|explain|ask|talk)|here's|for example|the first|first of all",
    "(two|three|few|couple( of)?) (things|reasons|ways|parts)|the (other|next) (thing|one)|one is|reminds me|i'm curious|i wonder",
    '(maybe )?we can (go|start|talk|look)',
  ),
  welcome: anyOf(
    'welcome( back)?(,? \\p{L}+)?,? to|(thanks?|thank you)( so much| very much)? for having (me|us)|my (co-?host|guest)|our guests?',
    "your host|(i'm|we're|i am) (here|joined)( today)? (with|by)|(this|today's) (podcast|episode|show)|introduce yourself|let's get started",
    '(great|good|glad|excited|happy|nice) to (have you|be here)|(tell|telling) (us|our listeners|the audience).{0,25} about yourself',
  ),
  farewell: anyOf(
    '(thanks?|thank you)(,? \\p{L}+){0,3},? for (listening|watching|coming on|joining|being (here|on|with)|tuning in|your time)',
    "see you (all )?next|until next time|(let's|we'll|we can|we should|before we) wrap|wraps? (it|things) up|^(good)?bye",
    "that's (it|all) for (today|this)|that's (our|the) show|where can (people|listeners|we) find|this has been another",
  ),
  sponsor: anyOf(
    "sponsored by|brought to you by|(our|today's|week's|episode's) sponsors?|for (sponsoring|supporting the)|word from",
    '(promo|discount|coupon|offer) code|use (the |our )?code \\p{L}+ (at|for|to get)|(%|percent) off|support for (this|the) (show|podcast)',
    'start your free|(sign up|try it|get started)( today| now)? (for free )?at|become a (member|patron)',
  ),
  housekeeping: anyOf(
    'show ?notes|links? (is |are )?(in the description|below)|(like|rate|please|forget to|sure to|sure you|and) subscribe|patreon',
    'subscribe to (the|our|my) (show|podcast|channel|newsletter)|leave (us )?a (review|rating|comment)|follow (us|me) on|apple podcasts',
    "can (you|everyone|everybody) (hear|see) (me|my)|you're (on )?muted?|share my screen|(quick|short) break|we'll be right back",
    '(edit|cut) (that|this) out|housekeeping|our listeners',
  ),
};

/** Words that name no subject. The published English lists also hold "world", "problem" and "work". */
export const ENGLISH_STOP_WORDS: string[] = `
a about above across actually after again against ago ah all almost along already also although always am among an and
another any anybody anyone anything anyway are aren't around as ask asked at away back bad basically be became because
become becomes been before being below best better between big bit both bunch but by call called came can can't cannot
case cause certain certainly come comes coming cool could couldn't couple course day definitely did didn't different do
does doesn't doing don't done down during each eight either else end enough especially essentially etc even ever every
everybody everyone everything exactly example fact far feel feels felt few find first five folks for found four from
fun further get gets getting give given gives go goes going gone gonna good got gotta great guess guy guys had hadn't
happen happened happens has hasn't have haven't having he he'd he'll he's hello her here here's hers herself hey hi him
himself his hmm honestly how however i i'd i'll i'm i've if in instead interesting into is isn't it it'd it'll it's its
itself just keep kind kinda kinds knew know last later least less let let's like liked likely literally little long look
looked looking looks lot lots made make makes making many may maybe me mean means mentioned might mine more most mostly
much must my myself need needed needs never new next nice nine no nobody none nor not nothing now obviously of off often
oh ok okay on once one ones only onto or other others otherwise our ours ourselves out over own part particular people
per perhaps person piece place please point pretty probably put quite rather real really right said same saw say saying
says see seeing seem seems seen sense seven she she'd she'll she's should shouldn't side since six so some somebody
somehow someone something sometimes somewhere sort sorts start started still stuff such super sure take takes taking
talk talked talking tell ten than thank thanks that that'll that's the their them themselves then there there's these
they they'd they'll they're they've thing things think thinking this those though thought three through time times to
today together told too took totally toward towards tried try trying two type uh um under until up upon us use used uses
using usually versus very via wanna want wanted wants was wasn't way ways we we'd we'll we're we've well went were weren't
what what's whatever when where whereas whether which while who who's whole whom whose why will with within without won't
would wouldn't wow yeah year years yep yes yet you you'd you'll you're you've your yours yourself able`
  .trim()
  .split(/\s+/);
