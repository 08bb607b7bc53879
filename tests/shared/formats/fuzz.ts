// The mutation test for as long as you like: npm run fuzz -- [SECONDS] [FIRST SEED]
import { ORIGINALS, tryMutant } from './mutation';

const [seconds = 60, first = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const deadline = Date.now() + 1000 * seconds;
const outcomes = { read: 0, refused: 0 };

console.log(`Reading damaged files for ${seconds} s, from seed ${first}.`);
for (let seed = first; Date.now() < deadline; seed++)
  for (const extension of Object.keys(ORIGINALS)) outcomes[await tryMutant(extension, seed)]++;
console.log(`${outcomes.read} were read and ${outcomes.refused} refused, all soundly.`);
