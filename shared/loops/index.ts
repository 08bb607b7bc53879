// The loops that run for every vertex or face of a large mesh. The window runs them as they are. The command line
// runs them as WebAssembly, as V8 would take longer to warm up to them than they take.
//
// So they keep to what AssemblyScript compiles: numbers and arrays as arguments, no closures or objects, and the type
// `Double` wherever a whole number starts one. There, an array has no length, and nothing checks its bounds.
export { readCornerLists, readFacetNormals } from './binary';
export { tallyEdges } from './edges';
export { judgeNormals, shapeFaces, sumFlow } from './facing';
export { copyShifted, fillMultiples, sortByLabel } from './lists';
export { widenRanges } from './ranges';
export { followRings, hasCompany } from './rings';
export { nextCollapsedFace, nextOpposedQuad, nextPair } from './suspects';
export { sumFaces } from './sums';
export { readFaceLines, readPositionLines } from './text';
export { enterVertices, weldFacets } from './weld';
