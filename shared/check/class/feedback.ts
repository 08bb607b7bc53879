// A page of feedback for each student, all in one zip.
import { zipSync } from 'fflate';
import { asSentence, capitalised } from '../../words';
import type { Assessment } from './assessment';

export interface Marked {
  readonly student: string;
  readonly path: string;
  readonly mark: Assessment;
}

const escape = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

const STYLE = `body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
section { display: flow-root; border-top: 1px solid #ccc; break-inside: avoid }
img { float: right; max-width: 45%; margin: 1rem 0 1rem 1.5rem; border-radius: 0.5rem }
pre { display: flow-root; padding: 0.5rem; background: #f0f1f3; white-space: pre-wrap }
.right { color: #00694a } .faulty { color: #b3261e } .unproven { color: #874700 } .aside { color: #515863 }`;

function sectionOf({ path, mark: { verdict, basis, summary, faults, notes, picture } }: Marked): string {
  const items = [...faults, ...notes].map(({ severity, message, lines }) => {
    const listing =
      severity === 'note' ? '' : lines.map(({ number, text }) => `${number}  ${text}`).join('\n');
    const text =
      severity === 'note' ? `<span class="aside">Note: ${escape(message)}</span>` : escape(message);
    return `<li>${text}${listing && `<pre>${escape(listing)}</pre>`}</li>`;
  });
  const marked = verdict === 'right' ? '' : ', with what is amiss in orange';
  return `<section>${picture ? `<img src="${picture}" alt="A picture of the file${marked}">` : ''}
<h2><bdi>${escape(path.slice(path.lastIndexOf('/') + 1))}</bdi>: <span class="${verdict}">${verdict}</span></h2>
<p>${escape(`${asSentence(capitalised(summary))} ${basis}`)}</p>
<ul>${items.join('\n')}</ul></section>`;
}

/** `task` says what the work was held to. */
const feedbackPage = (work: readonly Marked[], task: string): string => `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Feedback for ${escape(work[0].student)}</title><style>${STYLE}</style>
<h1>Feedback for <bdi>${escape(work[0].student)}</bdi></h1>
<p class="aside">${escape(task)}</p>
${work.map(sectionOf).join('\n')}
</html>
`;

/** A name that every system takes, and that stays inside the folder that it is unpacked into. */
function fileNameFor(student: string): string {
  const safe = [...student.replace(/[\p{Cc}\p{Cf}/\\:*?"<>|]+/gu, '-').replace(/^[. ]+|[. ]+$/g, '')]
    .slice(0, 60)
    .join('');
  return !safe || /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(safe) ? `_${safe}` : safe;
}

export function feedbackZip({ marked, task }: { marked: readonly Marked[]; task: string }): Uint8Array {
  const students = new Map<string, Marked[]>();
  for (const each of marked) if (!students.get(each.student)?.push(each)) students.set(each.student, [each]);
  const [pages, taken] = [{} as Record<string, Uint8Array>, new Set<string>()];
  for (const [student, work] of students) {
    let name = fileNameFor(student);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${fileNameFor(student)} (${copy})`;
    taken.add(name.toLowerCase());
    pages[`${name}.html`] = new TextEncoder().encode(feedbackPage(work, task));
  }
  return zipSync(pages, { level: 1 });
}
