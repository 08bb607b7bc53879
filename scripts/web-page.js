import { createHash } from 'node:crypto';

/** @param {string} text */
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/**
 * The whole app in one file. Its policy lets it run its own script and style, and fetch nothing from anywhere.
 * @param {{ script: string, style: string, worker: string }} parts
 */
export function webPage({ script, style, worker }) {
  // Within a script, the start of an HTML comment would change how its end is found.
  const code = script.replaceAll('<!--', '\\x3c!--');
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(code)}`,
    `style-src ${hashOf(style)}`,
    'worker-src blob:',
    'font-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>3D Classroom</title>
<link rel="icon" href="data:,">
<script type="application/json" id="shared">null</script>
<script type="application/json" id="worker">${JSON.stringify(worker).replaceAll('<', '\\u003c')}</script>
<style>${style}</style>
<script type="module">${code}</script>
</head>
<body><noscript>3D Classroom needs JavaScript, which is turned off here.</noscript></body>
</html>
`;
}
