// A photographer's studio that turns with the camera. Colours are linear until they are encoded.
uniform vec3 baseColour;
uniform vec3 insideColour;
uniform float ambient;

const vec3 KEY = vec3(-0.53, 0.58, 0.62);
const vec3 FILL = vec3(0.83, 0.1, 0.55);
const vec3 RIM = vec3(0.62, 0.42, -0.66);

vec3 diffuseLight(vec3 normal) {
  // The key light is large, so it wraps a little way round the form.
  float key = max(dot(normal, KEY) * 0.87 + 0.13, 0.0);
  return vec3(1.0, 0.96, 0.9) * 0.88 * key * (0.4 + 0.6 * key)
    + vec3(0.8, 0.88, 1.0) * (0.13 * max(dot(normal, FILL), 0.0) + 0.42 * max(dot(normal, RIM), 0.0))
    + ambient + 0.035 * normal.y + 0.09 * normal.z * normal.z;
}

// Rolls highlights off above 0.7, and encodes with a gamma of 2.
vec3 encode(vec3 light) {
  vec3 excess = max(light - 0.7, 0.0);
  return sqrt(light - excess + 0.3 * excess / (excess + 0.3));
}
