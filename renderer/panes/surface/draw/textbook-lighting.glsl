// Phong's reflection model in eye space, with the light and the eye both far away.
// The ambient, diffuse and specular factors, and the shininess.
uniform vec4 phong;
uniform vec3 toLight;

const vec3 TO_EYE = vec3(0.0, 0.0, 1.0);

// The light that takes the surface's colour, and the white highlight.
vec2 lightOn(vec3 normal) {
  float facing = max(dot(normal, toLight), 0.0);
  float highlight = pow(max(dot(reflect(-toLight, normal), TO_EYE), 0.0), phong.w);
  return vec2(phong.x + phong.y * facing, phong.z * highlight * sign(facing));
}

