import type { Material } from '../../document/document';
import { materialColour } from '../common/mesh/model';

/** glTF's colours are linear. This undoes sRGB's transfer function for a value from 0 to 255. */
export function linear(part: number): number {
  const value = part / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

interface Finish {
  readonly metallicFactor: number;
  readonly roughnessFactor: number;
  readonly extensions?: Record<string, object>;
}

const FINISH_SETTINGS: Record<Material['finish'], Finish> = {
  matte: { metallicFactor: 0, roughnessFactor: 0.9 },
  glazed: { metallicFactor: 0, roughnessFactor: 0.15 },
  metal: { metallicFactor: 1, roughnessFactor: 0.3 },
  glass: {
    metallicFactor: 0,
    roughnessFactor: 0.05,
    extensions: { KHR_materials_transmission: { transmissionFactor: 1 } },
  },
};

/** Vertex colours multiply the base colour, so a `coloured` mesh gets a white one. */
export function gltfMaterial(
  material: Material,
  solid: boolean,
  coloured: boolean,
): Record<string, unknown> & Pick<Finish, 'extensions'> {
  const { extensions, ...factors } = FINISH_SETTINGS[material.finish];
  const baseColorFactor = coloured ? [1, 1, 1, 1] : materialColour(material).map(linear);
  return {
    name: material.finish,
    doubleSided: !solid,
    pbrMetallicRoughness: { baseColorFactor, ...factors },
    extensions,
  };
}
