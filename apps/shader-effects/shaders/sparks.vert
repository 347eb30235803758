#version 120
// Flies each spark from the pointer. Its position holds a velocity, and its texture coordinates a head start.
uniform float time;
uniform vec2 source;

void main()
{
    float age = fract(time / 2 + gl_MultiTexCoord0.x);
    vec2 place = source + gl_Vertex.xy * age + vec2(0, 260) * age * age;
    gl_Position = gl_ModelViewProjectionMatrix * vec4(place, 0, 1);
    gl_FrontColor = vec4(mix(vec3(1, 0.8, 0.4), gl_Color.rgb, sqrt(age)), 1 - age * age);
}
