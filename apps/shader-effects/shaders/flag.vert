#version 120
// Waves a mesh in the wind. With no fragment shader, the texture and colour apply as usual.
uniform float time;
uniform float wind;

void main()
{
    gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
    vec2 p = gl_TexCoord[0].xy;
    float phase = p.x * 10 + p.y * 3 - time * 4;

    vec4 vertex = gl_Vertex;
    vertex.xy += vec2(cos(phase) * 4, sin(phase) * 16) * wind * sqrt(p.x);
    gl_Position = gl_ModelViewProjectionMatrix * vertex;
    gl_FrontColor = vec4(vec3(0.82 + cos(phase) * wind / 4), 1);
}
