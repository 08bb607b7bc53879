import { Zip, ZipDeflate } from 'fflate';
import { checkMesh } from '../../mesh/check';
import { triangulate, type Triangles } from '../../mesh/triangulate';
import { ascii, inTurn, type Chunk } from '../common/chunks';
import { colourAt, materialColour, type Colour, type Model } from '../common/mesh/model';
import { decimalsFor, fixedDecimal, textChunks } from '../common/text-writer';

const QUOTE = 0x22;
const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const SCHEMAS = 'http://schemas.microsoft.com/3dmanufacturing';
const MODEL_PATH = '3D/3dmodel.model';

const CONTENT_TYPES = `${XML}<Types xmlns="${PACKAGE}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>
`;

const RELATIONSHIPS = `${XML}<Relationships xmlns="${PACKAGE}/relationships">
<Relationship Id="rel0" Target="/${MODEL_PATH}" Type="${SCHEMAS}/2013/01/3dmodel"/>
</Relationships>
`;

const hex = (colour: Colour): string =>
  `#${Array.from(colour, (part) => part.toString(16).padStart(2, '0').toUpperCase()).join('')}`;

/** The distinct colours of an opened mesh, and for each corner of each triangle its place among them. */
function paletteOf({ mesh, material }: Model, triangles: Triangles): [string[], Uint32Array] {
  const { indices, faces, vertexColours } = triangles;
  if (!mesh.faceColours && !vertexColours) return [[], new Uint32Array()];
  const defaultColour = materialColour(material);
  const places = new Map<string, number>();
  const corners = indices.map((vertex, corner) => {
    const face = faces[Math.floor(corner / 3)];
    const colour = hex(colourAt(mesh.faceColours, face) ?? colourAt(vertexColours, vertex) ?? defaultColour);
    if (!places.has(colour)) places.set(colour, places.size);
    return places.get(colour) ?? 0;
  });
  return [[...places.keys()], corners];
}

function modelPart(model: Model): Iterable<Chunk> {
  const { bounds, material } = model;
  const triangles = triangulate(model.mesh, model.turned);
  const { positions, indices } = triangles;
  const [palette, cornerColours] = paletteOf(model, triangles);
  const decimals = decimalsFor(bounds);
  // The specification allows the type "model" only for a watertight mesh.
  const type = model.solid || checkMesh(model.mesh).watertight ? 'model' : 'surface';
  // The origin is a corner of the printer's bed, so the item is moved to where x and y are positive.
  const shift = [-bounds.min[0], bounds.max[2]].map((length) => fixedDecimal(length, decimals));
  const colours = palette.map((colour) => `<m:color color="${colour}"/>\n`).join('');

  return inTurn(
    ascii(`${XML}<model unit="millimeter" xml:lang="en" xmlns="${SCHEMAS}/core/2015/02"\
${colours && ` xmlns:m="${SCHEMAS}/material/2015/02"`}>
<metadata name="Application">3D Classroom</metadata>
<resources>
<basematerials id="1"><base name="${material.finish}" displaycolor="${hex(materialColour(material))}"/></basematerials>
${colours && `<m:colorgroup id="2">\n${colours}</m:colorgroup>\n`}\
<object id="3" type="${type}" pid="${colours ? 2 : 1}" pindex="0"><mesh>
<vertices>
`),
    textChunks(positions.length / 3, (out, vertex) => {
      out.text('<vertex x="');
      out.decimal(positions[3 * vertex], decimals, QUOTE);
      out.text(' y="');
      out.decimal(-positions[3 * vertex + 2], decimals, QUOTE);
      out.text(' z="');
      out.decimal(positions[3 * vertex + 1] - bounds.min[1], decimals, QUOTE);
      out.text('/>\n');
    }),
    ascii('</vertices>\n<triangles>\n'),
    textChunks(indices.length / 3, (out, triangle) => {
      const first = 3 * triangle;
      // The specification forbids a triangle that names a vertex twice.
      const [a, b, c] = [indices[first], indices[first + 1], indices[first + 2]];
      if (a === b || b === c || c === a) return;
      out.text('<triangle v1="');
      out.integer(a, QUOTE);
      out.text(' v2="');
      out.integer(b, QUOTE);
      out.text(' v3="');
      out.integer(c, QUOTE);
      if (colours)
        out.text(` pid="2"${[1, 2, 3].map((i) => ` p${i}="${cornerColours[first + i - 1]}"`).join('')}`);
      out.text('/>\n');
    }),
    ascii(`</triangles>
</mesh></object>
</resources>
<build><item objectid="3" transform="1 0 0 0 1 0 0 0 1 ${shift.join(' ')} 0"/></build>
</model>
`),
  );
}

function* zipChunks(files: Record<string, Iterable<Chunk>>): Generator<Chunk> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [name, chunks] of Object.entries(files)) {
    const file = new ZipDeflate(name, { level: 1 });
    // A fixed date, in local time as ZIP stores it, so that the same model always gives the same bytes.
    file.mtime = new Date(2000, 0, 1);
    zip.add(file);
    for (const { bytes, done } of chunks) {
      file.push(bytes);
      for (const packed of ready.splice(0)) yield { bytes: packed, done };
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  for (const bytes of ready) yield { bytes, done: 1 };
}

/** 3MF in millimetres, z up, standing on z = 0. */
export function writeThreeMf(model: Model): Iterable<Chunk> {
  return zipChunks({
    '[Content_Types].xml': [{ bytes: ascii(CONTENT_TYPES), done: 0 }],
    '_rels/.rels': [{ bytes: ascii(RELATIONSHIPS), done: 0 }],
    [MODEL_PATH]: modelPart(model),
  });
}
