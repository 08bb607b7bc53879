uniform mat4 view;
uniform mat4 projection;

in vec3 position;
in vec4 normal;
in vec4 colour;
// Barycentric coordinates, held at 1 for a side that only cuts across a face.
in vec4 sides;

out vec3 vPosition;
out vec3 vNormal;
out vec3 vPlace;
out vec4 vColour;

void main() {
  vec4 seen = view * vec4(position, 1.0);
  vPosition = seen.xyz;
  vNormal = mat3(view) * normal.xyz / length(view[0].xyz);
  vPlace = sides.xyz;
  vColour = colour;
  gl_Position = projection * seen;
}
