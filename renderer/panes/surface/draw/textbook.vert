uniform mat4 view;
uniform mat4 projection;

in vec3 position;
in vec3 normal;
in vec2 uv;
in vec3 colour;
in vec4 sides;

out vec3 vNormal;
// The light on the front, and then on the back.
out vec4 vLight;
out vec2 vUv;
out vec3 vColour;
out vec4 vSides;

void main() {
  vNormal = mat3(view) * normal / length(view[0].xyz);
  vLight = vec4(lightOn(vNormal), lightOn(-vNormal));
  vUv = uv;
  vColour = colour;
  vSides = sides;
  gl_Position = projection * view * vec4(position, 1.0);
}
