// Turns the outline about the y axis, as shared/surface/surface-point.ts does.
// A large shape uploads one step, and draws an instance of it for each.
uniform mat4 view;
uniform mat4 projection;
// The first step drawn, the angle of one step in radians, and the number of steps after which a turn repeats.
uniform vec3 turn;
// 0 for the turned surface. For a cut face, 1 or -1 as it looks along the turn or against it.
uniform float cut;

// x and y of the point, then of its normal.
in vec4 outline;
// The column within the instance, the point's number, and 1 on a face that is marked.
in vec3 place;

#ifdef PATTERN
// An instance is one period of so many steps, as shared/surface/pattern/grid.ts gives it.
uniform float span;
// The point's twist in radians, and its normal's part along the turn.
in vec2 twist;
#else
const float span = 1.0;
const vec2 twist = vec2(0.0);
#endif

#ifdef GOURAUD
// 1 if the faces that are wound anticlockwise show the outside, else -1.
uniform float winding;

out vec3 vFront;
out vec3 vBack;

vec3 lit(vec3 normal, float side) {
  return encode((side < 0.0 || place.z > 0.5 ? insideColour : baseColour) * diffuseLight(side * normal));
}
#else
out vec3 vPosition;
out vec3 vNormal;
out vec3 vPlace;
#endif

void main() {
  float column = turn.x + span * float(gl_InstanceID) + place.x;
  // The last column must land exactly on the first, or the seam would show pinholes.
  float angle = (column < turn.z ? column : column - turn.z) * turn.y + twist.x;
  vec3 outward = vec3(cos(angle), 0.0, sin(angle));
  float along = cut + twist.y;
  vec3 normal = outward * outline.z + vec3(-outward.z * along, outline.w, outward.x * along);
  vec4 position = view * vec4(outward * outline.x + vec3(0.0, outline.y, 0.0), 1.0);
  normal = mat3(view) * normal / length(view[0].xyz);
#ifdef GOURAUD
  vFront = lit(normal, winding);
  vBack = lit(normal, -winding);
#else
  vPosition = position.xyz;
  vNormal = normal;
  vPlace = vec3(column, place.yz);
#endif
  gl_Position = projection * position;
}
