// A soft shadow. In the dark there is a faint pool of light for it to lie in.
uniform vec3 background;

in vec2 vCorner;

out vec4 fragment;

void main() {
  float reach = length(vCorner);
  vec3 ground = background + 0.11 * (1.0 - background) * (1.0 - smoothstep(0.8, 1.5, reach));
  float depth = mix(0.75, 0.32, background.r);
  fragment = vec4(ground * (1.0 - depth * (1.0 - smoothstep(0.35, 1.2, reach))), 1.0);
}
