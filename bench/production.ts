import { PEERS, type Lab } from './lab';
import { median, percent, printTable, sizeLabel, times } from './table';
import { range, startCode, workload } from './workload';

/** What no plugin can avoid: `elm make`, and Parcel on the JavaScript that it writes. */
function floor(lab: Lab, mains: string[]): number {
  lab.write({
    'src/floor.js': `const { Elm } = require('./ready.js');\n${mains.map(startCode).join('')}`,
    'src/floor.html': lab.read('src/index.html').replace('index.js', 'floor.js'),
  });
  return lab.elmMake(mains, 'src/ready.js') + lab.build('official', 'src/floor.html').seconds;
}

export function production(lab: Lab, rounds: number): void {
  const rows = [4, 60, 600].map((features) => {
    const { files, mains, lines } = workload(features);
    lab.load(files);
    lab.elmMake(mains, 'src/ready.js');
    const runs = range(rounds).map(() => {
      const [ours, official] = PEERS.map((peer) => ({
        ...lab.build(peer, 'src/index.html'),
        bytes: lab.gzipped(),
      }));
      return { ours, official, floor: floor(lab, mains) };
    });
    const [seconds, megabytes, bytes] = ['seconds', 'megabytes', 'bytes'].map((measure) =>
      PEERS.map((peer) => median(runs.map((run) => run[peer][measure]))),
    );
    return {
      Lines: sizeLabel(lines),
      'Time (s)': seconds.map((each) => each.toFixed(1)).join(' / '),
      Speed: times(seconds[1] / seconds[0]),
      'Floor (s)': median(runs.map((run) => run.floor)).toFixed(1),
      'Peak memory (MB)': `${megabytes.map(Math.round).join(' / ')} (${percent(megabytes[0] / megabytes[1])})`,
      'Gzipped (bytes)': `${bytes.join(' / ')} (${percent(bytes[0] / bytes[1])})`,
    };
  });
  printTable('Production builds, as parcel-elm / official', rows);
}
