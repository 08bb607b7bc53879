// Lights each pixel of a surface, in every finish. It follows studio-lights.glsl.
uniform vec3 wireColour;
// Half the width of a wire, in pixels.
uniform float wireRadius;
// 1 for a perspective camera and 0 for an orthographic one.
uniform float perspective;
// Points on the positive side of this plane in eye space are cut away.
uniform vec4 clipPlane;

in vec3 vPosition;
in vec3 vNormal;
in vec3 vPlace;
#ifdef MESH
in vec4 vColour;
#endif

out vec4 fragment;

// A panel of light in the direction `middle` (x and z), of a given cosine of its half width, and between two heights.
float softbox(vec3 ray, vec2 middle, float cosine, float bottom, float top) {
  float across = dot(ray.xz, middle) * inversesqrt(dot(ray.xz, ray.xz) + 1e-6);
  float edge = 0.45 * (1.0 - cosine);
  return smoothstep(cosine - edge, cosine + edge, across)
    * smoothstep(bottom - 0.12, bottom + 0.12, ray.y) * (1.0 - smoothstep(top - 0.05, top + 0.05, ray.y));
}

// What a mirror would show along `ray`.
vec3 studio(vec3 ray) {
  float walls = mix(0.06 + 0.42 * ray.y * ray.y, 0.34 + 0.4 * ray.y, smoothstep(-0.3, 0.05, ray.y));
  return vec3(walls) * (0.8 - 0.3 * ray.x - 0.6 * ray.x * ray.z)
    + vec3(1.0, 0.97, 0.92) * 9.0 * softbox(ray, vec2(-0.77, 0.64), 0.965, -0.25, 0.78) * (0.75 + 0.4 * ray.y)
    + vec3(0.85, 0.92, 1.0) * 3.5 * softbox(ray, vec2(0.99, -0.14), 0.982, -0.45, 0.7);
}

float wireCover() {
  vec3 cellsAPixel = max(fwidth(vPlace), 1e-6);
#ifdef MESH
  vec3 cells = vPlace;
#else
  vec3 cells = vec3(abs(fract(vPlace.xy + 0.5) - 0.5), 1e3);
#endif
  // Wires that are too close to tell apart fade, or they would turn the surface black.
  vec3 strength = 1.0 - 0.75 * smoothstep(0.25, 0.7, cellsAPixel);
  vec3 cover = strength * clamp(wireRadius + 0.5 - cells / cellsAPixel, 0.0, 1.0);
  return max(cover.x, max(cover.y, cover.z));
}

void main() {
  // The facet's own normal always faces the eye, so it tells which side of the surface this is.
  vec3 facet = cross(dFdx(vPosition), dFdy(vPosition));
  float side = dot(facet, vNormal) < 0.0 ? -1.0 : 1.0;
#ifdef FLAT
  vec3 normal = normalize(facet);
#else
  vec3 normal = normalize(vNormal) * side;
#endif

#ifdef MESH
  vec3 colour = vColour.a > 0.0 ? vColour.rgb * vColour.rgb : side < 0.0 ? insideColour : baseColour;
#else
  vec3 colour = side < 0.0 || vPlace.z > 0.5 ? insideColour : baseColour;
#endif

#ifdef MATTE
  vec3 light = colour * diffuseLight(normal);
#else
  vec3 eye = normalize(mix(vec3(0.0, 0.0, 1.0), -vPosition, perspective));
  vec3 mirrored = reflect(-eye, normal);
  float facing = clamp(dot(normal, eye), 0.0, 1.0);
  // Schlick's form of the Fresnel term.
  float slant = (1.0 - facing) * (1.0 - facing);
  float grazing = slant * slant * (1.0 - facing);
  float reflectance = 0.05 + 0.95 * grazing;
#if defined(ZEBRA)
  float stripe = 14.0 * mirrored.y;
  float bright = clamp(sin(stripe) / max(fwidth(stripe), 1e-4) + 0.5, 0.0, 1.0);
  vec3 light = mix(vec3(0.015), 0.25 + 0.7 * diffuseLight(normal), bright);
#elif defined(GLAZED)
  vec3 light = (1.0 - reflectance) * colour * diffuseLight(normal) + reflectance * studio(mirrored);
#elif defined(METAL)
  // Metal is known by its contrast: the room is deepened, and a dark flag stands between the lights.
  vec3 room = studio(mirrored);
  float flag = 0.2 + 0.8 * smoothstep(0.0, 0.22, abs(mirrored.x + 0.25 * mirrored.z - 0.35));
  vec3 light = mix(colour, vec3(1.0), grazing)
    * (1.5 * room * min(room + 0.12, 1.0) * flag + 0.05 * diffuseLight(normal));
#elif defined(GLASS_FILTER)
  // What each layer lets through. The path in the glass grows longer towards the edges.
  vec3 light = (1.0 - reflectance) * (0.97 - 0.6 * slant * slant) * pow(max(colour, 0.02), vec3(0.11 / (facing + 0.14)));
#elif defined(DIAGRAM)
  vec3 light = colour * (0.022 + 0.06 * slant) * (0.3 + diffuseLight(normal));
#else
  // What each layer adds: its reflection, and light that is bent through the glass and takes on its colour.
  vec3 bent = studio(reflect(-eye, normalize(normal * vec3(-1.0, -0.7, 1.0))));
  vec3 light = 0.5 * reflectance * studio(mirrored) + colour * (0.006 + 0.08 * slant) * (0.4 + bent);
#endif
#endif

  vec3 shown = encode(light);
#ifdef WIREFRAME
  shown = mix(shown, wireColour, wireCover());
#endif
#ifdef CLIPPED
  if (dot(clipPlane, vec4(vPosition, 1.0)) > 0.0) discard;
#endif
  fragment = vec4(shown, 1.0);
}
