// Half the width of a wire, in pixels.
uniform float wireRadius;
// The background's colour, and how far the surface fades towards it.
uniform vec4 fade;
uniform sampler2D picture;

in vec3 vNormal;
in vec4 vLight;
in vec2 vUv;
in vec3 vColour;
in vec4 vSides;

out vec4 fragment;

const vec3 BACK_COLOUR = vec3(0.95, 0.6, 0.36);
const vec3 WIRE_COLOUR = vec3(0.06, 0.09, 0.12);

void main() {
#ifdef LIT_AT_PIXELS
  vec2 light = lightOn(normalize(gl_FrontFacing ? vNormal : -vNormal));
#else
  vec2 light = gl_FrontFacing ? vLight.xy : vLight.zw;
#endif
  vec3 colour = gl_FrontFacing ? vColour : BACK_COLOUR;
#ifdef TEXTURED
  // A picture's first row is its top.
  vec3 painted = texture(picture, vec2(vUv.x, 1.0 - vUv.y)).rgb;
  if (gl_FrontFacing) colour = painted;
#endif
  vec3 shown = mix(colour * light.x + light.y, fade.rgb, fade.a);
#ifdef WIREFRAME
  vec4 pixels = vSides / max(fwidth(vSides), 1e-6);
  float nearest = min(min(pixels.x, pixels.y), min(pixels.z, pixels.w));
  shown = mix(shown, WIRE_COLOUR, clamp(wireRadius + 0.5 - nearest, 0.0, 1.0));
#endif
  fragment = vec4(shown, 1.0);
}
