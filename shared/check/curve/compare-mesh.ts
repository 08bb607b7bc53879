// Holds a mesh to the curve that it should come from.
import { chainBounds } from '../../curve/bounds';
import { locate } from '../../curve/chain';
import { nearestOnChain } from '../../curve/nearest';
import { sampleChain } from '../../curve/sample';
import { tangentAt } from '../../curve/tangent';
import { distance, type Vec } from '../../curve/vector';
import { shapeOfDesign } from '../../document/design-shape';
import type { Design } from '../../document/document';
import { InputError, orRefusal } from '../../errors';
import { pointsOf } from '../../figure/trace';
import { toUpright } from '../../surface/axis';
import { corner, distanceToEdge } from '../../surface/section/corner';
import { edgesOf, EdgeTree } from '../../surface/section/edge-tree';
import { axisOf } from '../../surface/settings';
import { counted } from '../../words';
import type { CheckedMesh } from '../checked-mesh';
import { doubt, fault, short, type Finding } from '../finding';
import { cylindricalAbout, type MeshAxis } from '../lathe/axis';
import type { Lathe } from '../lathe/lathe';
import { profileFindings, touchesItself, waysToRead } from './profile-faults';
import { offCurveCause } from './sample-faults';
import { isSameList, targetOf, type TargetCurve } from './target';

/** A design, made ready once for any number of meshes. All is in radius and height. */
export interface TargetSurface {
  readonly target: TargetCurve;
  /** If the design is a solid, the parts of its section's outline that are off the axis. */
  readonly sections: readonly Vec[][];
  /** From the curve on either side of the axis, or from the solid's section. */
  readonly distanceFrom: (place: Vec, tolerance: number) => number;
}

/** A loop, cut where it runs along the axis. */
function offAxis(loop: readonly Vec[]): Vec[][] {
  const isAlongAxis = (i: number): boolean =>
    loop[i % loop.length][0] === 0 && loop[(i + 1) % loop.length][0] === 0;
  const start = loop.findIndex((_, i) => isAlongAxis(i)) + 1;
  const strips: Vec[][] = [[]];
  for (let i = start; i <= start + loop.length; i++) {
    strips[strips.length - 1].push(loop[i % loop.length]);
    if (isAlongAxis(i)) strips.push([]);
  }
  return strips.filter(({ length }) => length > 1);
}

const PROBE_TOLERANCE = 1e-4;

export function surfaceOf(design: Design): TargetSurface {
  const target = targetOf(design, (point) => toUpright(axisOf(design.surface), point));
  const shape = orRefusal(() => shapeOfDesign(design));
  const sections =
    shape instanceof InputError || !shape.solid ? [] : shape.outlines.map(pointsOf).flatMap(offAxis);
  let tree: EdgeTree | undefined;
  const { min, max } = chainBounds(target.chain);
  const coarseness = PROBE_TOLERANCE * distance(min, max) || 1;
  function distanceFrom([radius, height]: Vec, tolerance: number): number {
    const strips = (): Vec[][] => [
      pointsOf(sampleChain(target.chain, { samples: 2, tolerance: coarseness, spacing: 't' })),
      ...sections,
    ];
    tree ??= new EdgeTree(
      strips().flatMap((strip) =>
        edgesOf(
          strip.map(([x, y]) => corner({ x, y }, 0)),
          false,
        ),
      ),
    );
    const sides = [radius, -radius].map((x) => {
      const edge = tree?.nearest({ x, y: height }, Infinity);
      const rough = edge ? distanceToEdge(edge.from, edge.to, { x, y: height }) : Infinity;
      return rough > tolerance && rough < tolerance + coarseness
        ? Math.min(rough, nearestOnChain(target.chain, [x, height]).distance)
        : rough;
    });
    // The middle of a cap is on the axis, level with an end.
    return Math.min(...sides, ...target.ends.map((end) => Math.hypot(radius, height - end[1])));
  }
  return { target, sections, distanceFrom };
}

/** From the mesh's radius and height to the design's. It only mirrors and moves. */
type Placing = (place: Vec) => Vec;

/**
 * Only the exercise's own axis fixes the heights. About another, the mesh may run either way, stand on 0 as our STL files
 * do, or keep the curve's x for its height. One whose axis is moved may be at any height.
 */
function placingsAbout(
  { name, isMoved }: MeshAxis,
  places: readonly Vec[],
  { target, sections }: TargetSurface,
): Placing[] {
  if (name === 'y' && !isMoved) return [(place) => place];
  const lowest = (points: readonly Vec[]): number =>
    points.reduce((least, [, height]) => Math.min(least, height), Infinity);
  return [1, -1].flatMap((up) => {
    const turned = places.map(([radius, height]) => [radius, up * height]);
    const feet = [
      chainBounds(target.chain).min[1],
      ...[...target.listsWith(), sections.flat()].map(lowest),
    ].filter(Number.isFinite);
    const lifts = [0, ...feet.map((foot) => foot - lowest(turned))];
    if (isMoved)
      lifts.push(
        ...target.ends.flatMap((end) =>
          [turned[0], turned[turned.length - 1]].map((place) => end[1] - place[1]),
        ),
      );
    return [
      ...[...new Set(lifts)].map((lift): Placing => ([radius, height]) => [radius, up * height + lift]),
      ...(name === 'y' || up < 0 ? [] : [([radius, height]: Vec): Vec => [height, radius]]),
    ];
  });
}

const PROBES = 100;

export interface Comparison {
  readonly findings: Finding[];
  /** Of each vertex from the surface, beyond what rounding explains. */
  readonly distances: () => Float32Array;
  /** Whether the curve itself goes over some of its rings twice. */
  readonly sweepsTwice: () => boolean;
  /** The curve's own normals at a ring, on either side of a corner, as radial and axial parts that may point in or out. */
  readonly normalsAt?: (place: Vec) => Vec[];
}

function normalsOn({ chain }: TargetCurve, placing: Placing): (place: Vec) => Vec[] {
  return ([radius, height]) =>
    [1, -1]
      .map((side) => ({ side, nearest: nearestOnChain(chain, placing([side * Math.abs(radius), height])) }))
      .sort((a, b) => a.nearest.distance - b.nearest.distance)
      .slice(0, 1)
      .flatMap(({ side, nearest }) =>
        [-1e-3, 1e-3].map((aside) => {
          const { index, t } = locate(chain, Math.max(0, Math.min(nearest.t + aside / chain.length, 1)));
          const [moved, origin] = [placing(tangentAt(chain[index], t)), placing([0, 0])];
          return [moved[1] - origin[1], side * (origin[0] - moved[0])];
        }),
      );
}

/** What rounding does not explain. */
function distanceBeyond(
  { target, distanceFrom }: TargetSurface,
  { tolerance }: CheckedMesh,
  place: Vec,
): number {
  const by = distanceFrom(place, tolerance + target.tolerance);
  return by > tolerance + target.tolerance ? by : 0;
}

/** For a mesh that has no rings. */
export function distancesAbout(checked: CheckedMesh, axis: MeshAxis, surface: TargetSurface): Float32Array {
  const { radii, heights } = cylindricalAbout(checked, axis);
  return Float32Array.from(radii, (radius, vertex) =>
    distanceBeyond(surface, checked, [radius, heights[vertex]]),
  );
}

export function compareMesh(
  checked: CheckedMesh,
  lathe: Lathe,
  surface: TargetSurface,
  asked?: number,
): Comparison {
  const { target, sections } = surface;
  const { grid, meridians } = lathe;
  const { axis } = grid;
  const tolerance = checked.tolerance + target.tolerance;
  const beyond = (place: Vec): number => distanceBeyond(surface, checked, place);
  const places = meridians.length
    ? meridians.flatMap(({ points }) => points)
    : grid.rows.map(({ radius, height }) => [radius, height]);
  const placings = placingsAbout(axis, places, surface);
  const probes = places.filter((_, i) => i % Math.ceil(places.length / PROBES) === 0);
  const missOf = (placing: Placing): number => probes.reduce((sum, place) => sum + beyond(placing(place)), 0);
  const misses = placings.map((placing) => (placings.length > 1 ? missOf(placing) : 0));
  const least = Math.min(...misses);
  const sweepsTwice = (): boolean => touchesItself(target, tolerance, asked);

  const compared = placings
    .filter((_, i) => misses[i] === least)
    .map((placing): Omit<Comparison, 'sweepsTwice'> => {
      const ofRow = ({ radius, height }: (typeof grid.rows)[number]): number =>
        beyond(placing([radius, height]));
      const distances = (): Float32Array => {
        const ofRows = grid.rows.map(ofRow);
        return Float32Array.from(grid.rowOf, (row) => ofRows[row]);
      };
      const isSection = (strip: readonly Vec[]): boolean =>
        meridians.some((meridian) =>
          waysToRead(meridian, placing, strip[0]).some((way) => isSameList(way, strip, tolerance)),
        );
      if (sections.length === meridians.length && sections.every(isSection))
        return { findings: [], distances };

      function offSurface(): Finding | undefined {
        const ofRows = grid.rows.map((row) =>
          row.members.some((vertex) => checked.isUsed[vertex]) ? ofRow(row) : 0,
        );
        const onMeridians = new Set(meridians.flatMap(({ rows }) => rows));
        const vertices = checked.verticesWhere(
          (vertex) => ofRows[grid.rowOf[vertex]] > 0 && onMeridians.has(grid.rowOf[vertex]),
        );
        if (!vertices.length) return undefined;
        const furthest = vertices.reduce((most, vertex) => Math.max(most, ofRows[grid.rowOf[vertex]]), 0);
        const ways = meridians.length === 1 ? waysToRead(meridians[0], placing, target.ends[0]) : [];
        const why = ways.reduce(
          (cause: string | undefined, way) => cause ?? offCurveCause(way, target, tolerance),
          undefined,
        );
        const what = `${counted(vertices.length, 'vertex lies', 'vertices lie')} off the surface, by up to ${short(furthest)}`;
        return fault('off-surface', what, { vertices, why });
      }
      const findings = profileFindings({ checked, lathe, target, placing, tolerance, asked, offSurface });
      if (!findings.length)
        return { findings, distances, normalsAt: target.isPolyline ? undefined : normalsOn(target, placing) };
      if (findings[0].kind === 'off-surface' && findings[0].vertices) return { findings, distances };
      if (sections.length && meridians.every(({ rims }) => !rims.length))
        return {
          findings: [
            doubt('spacing', 'its rings lie on the solid, but are not those of the document’s own sampling'),
          ],
          distances,
        };
      if (!sweepsTwice()) return { findings, distances };
      return {
        findings: [
          doubt('order', 'the curve sweeps some rings twice, so the order of the samples cannot be told'),
        ],
        distances,
      };
    });
  return { ...(compared.find(({ findings }) => !findings.length) ?? compared[0]), sweepsTwice };
}
