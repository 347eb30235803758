#version 150 compatibility
// Grows each point into a diamond that fades towards its corners.
layout(points) in;
layout(triangle_strip, max_vertices = 12) out;

uniform float radius = 3;

void emit(vec2 offset, float opacity)
{
    gl_Position = gl_in[0].gl_Position + gl_ModelViewProjectionMatrix * vec4(offset * radius, 0, 0);
    gl_FrontColor = gl_in[0].gl_FrontColor * vec4(1, 1, 1, opacity);
    EmitVertex();
}

void main()
{
    vec2 corner = vec2(1, 0);
    for (int side = 0; side < 4; side++)
    {
        emit(vec2(0), 0.8);
        emit(corner, 0);
        corner = vec2(-corner.y, corner.x);
        emit(corner, 0);
        EndPrimitive();
    }
}
