import type { Scene } from './scene.fixture.js';

const plainVertex = `void main() {
  gl_FrontColor = gl_Color;
  gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
  gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
}`;
const plainFragment = `uniform sampler2D texture;
void main() { gl_FragColor = texture2D(texture, gl_TexCoord[0].st) * gl_Color; }`;
const plain = { vertex: plainVertex, fragment: plainFragment };

const showsVertex = `void main() {
  gl_Position = gl_ProjectionMatrix * (gl_ModelViewMatrix * gl_Vertex);
  gl_FrontColor = vec4(gl_Vertex.xy / 32.0, gl_ModelViewMatrix[0][0] / 4.0, gl_Vertex.w);
}`;

const modernFragment = (version: string) => `#version ${version}
precision mediump float;
uniform sampler2D image;
in vec2 uv;
in vec4 tint;
out vec4 result;
void main() { result = texture(image, uv) * tint; }`;

/** Scenes about what goes into and out of the stages. */
export const pipelineScenes: Scene[] = [
  { name: 'both stages', ...plain, uniforms: [['texture', 'current']] },
  { name: 'a sampler that was never set', fragment: plainFragment },
  { name: 'a fragment shader without a texture', fragment: plainFragment, draw: 'untextured' },
  { name: 'a render texture', fragment: plainFragment, draw: 'rendered' },
  { name: 'a vertex shader alone', vertex: plainVertex },
  { name: 'a vertex shader alone, without a texture', vertex: plainVertex, draw: 'untextured' },
  {
    name: 'a vertex shader alone, with projective coordinates',
    vertex: plainVertex.replace('}', 'gl_TexCoord[0].q = 2.0; }'),
  },
  { name: 'gl_Vertex of four vertices', vertex: showsVertex, draw: 'untextured' },
  {
    name: 'gl_Vertex of six vertices',
    vertex: showsVertex,
    fragment: 'void main() { gl_FragColor = gl_Color; }',
    draw: 'triangles',
  },
  ...(['untextured', 'rendered', 'strip'] as const).map((draw) => ({
    name: `gl_TexCoord and gl_FragCoord: ${draw}`,
    fragment:
      'void main() { gl_FragColor = vec4(gl_TexCoord[0].xy / 2.0, gl_FragCoord.y / 32.0, gl_TexCoord[0].w); }',
    draw,
  })),
  {
    name: 'vertex colours are clamped before they are interpolated',
    vertex: 'void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color * 3.0 - 1.0; return; }',
    fragment: 'void main() { gl_FragColor = vec4(gl_Color.rgb * 0.5, 1.0); }',
  },
  {
    name: 'the other fixed-function varyings',
    vertex: `varying vec4 gl_TexCoord[3];
      void main() {
        gl_Position = ftransform();
        gl_ClipVertex = gl_Vertex;
        gl_BackColor = gl_Color;
        gl_FrontSecondaryColor = gl_Color.bgra + gl_SecondaryColor;
        gl_FogFragCoord = gl_Vertex.x / 64.0;
        for (int i = 0; i < 3; i++) gl_TexCoord[i] = gl_MultiTexCoord0 / float(16 + i * 8) + gl_MultiTexCoord3;
        gl_TexCoord[1].z = (gl_NormalMatrix * gl_Normal).z / 4.0;
      }`,
    fragment: `void main() {
      gl_FragColor = vec4(gl_SecondaryColor.r, gl_FogFragCoord + gl_TexCoord[2].y, gl_TexCoord[1].z, gl_TexCoord[1].w);
    }`,
  },
  {
    name: 'derived matrices',
    vertex: `void main() {
      gl_Position = gl_Vertex * gl_ModelViewProjectionMatrixTranspose;
      vec4 back = gl_ModelViewMatrixInverse * gl_ProjectionMatrixInverse * gl_Position;
      float width = gl_TextureMatrixInverse[0][0].x * gl_TextureMatrix[1][0].x;
      gl_FrontColor = vec4(back.xy / width, gl_ModelViewMatrixInverseTranspose[0].x, 1.0);
    }`,
    fragment: 'void main() { gl_FragColor = gl_Color; }',
    draw: 'triangles',
  },
  {
    name: "lights, materials and fog have OpenGL's initial values",
    vertex: 'void main() { gl_Position = ftransform(); gl_FrontColor = gl_LightSource[0].diffuse; }',
    fragment: `#version 120
      void main() {
        vec4 values[] = vec4[](
          gl_LightSource[0].specular, gl_LightSource[1].diffuse, gl_LightSource[1].ambient, gl_LightSource[1].position,
          vec4(gl_LightSource[0].spotExponent, 0, 0, gl_LightSource[0].spotCutoff / 360),
          vec4(-gl_LightSource[0].spotDirection, gl_LightSource[0].constantAttenuation),
          gl_LightModel.ambient, gl_FrontMaterial.ambient, gl_BackMaterial.diffuse, gl_FrontMaterial.specular,
          gl_FrontLightModelProduct.sceneColor, gl_FrontLightProduct[0].diffuse, gl_BackLightProduct[1].diffuse,
          gl_Fog.color, vec4(gl_Fog.density, gl_Fog.start, gl_Fog.end, gl_Fog.scale),
          vec4(gl_Point.size, gl_Point.sizeMin, gl_Point.fadeThresholdSize, gl_Point.distanceLinearAttenuation),
          gl_ClipPlane[1], gl_TextureEnvColor[0], gl_EyePlaneS[0], gl_ObjectPlaneT[0], gl_ObjectPlaneQ[0], gl_Color);
        vec4 value = values[int(mod(gl_FragCoord.x, values.length()))];
        gl_FragColor = vec4(gl_FragCoord.y > 16 ? value.rgb : value.aaa, 1);
      }`,
  },
  {
    name: 'gl_FragData and discard',
    fragment: `void main() {
      if (gl_FragCoord.x > 20.0) discard;
      gl_FragData[0] = gl_Color;
      if (gl_FragCoord.y > 20.0) return;
      gl_FragData[0].g *= 0.5;
    }`,
  },
  {
    name: 'gl_PointSize is ignored',
    vertex: plainVertex.replace('}', 'gl_PointSize = 5.0; }'),
    draw: 'points',
  },
  { name: 'points', fragment: plainFragment, draw: 'points' },
  {
    name: 'several textures',
    fragment: `uniform sampler2D own, plain, rendered;
      void main() {
        vec2 p = gl_TexCoord[0].xy;
        gl_FragColor = vec4(texture2D(own, p).b, texture2D(plain, p).b, texture2D(rendered, p).g, 1.0);
      }`,
    uniforms: [
      ['rendered', 'texture', 1],
      ['own', 'current'],
      ['plain', 'texture', 0],
    ],
  },
  {
    name: 'an array of samplers indexed in a loop',
    fragment: `uniform sampler2D layers[3];
      void main() {
        gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0);
        for (int i = 0; i < 3; i++) gl_FragColor[i] = texture2D(layers[i], gl_TexCoord[0].xy).b;
      }`,
    uniforms: [
      ['layers[1]', 'texture', 0],
      ['layers[2]', 'texture', 1],
    ],
  },
  {
    name: 'colours, transforms and arrays as uniforms',
    fragment: `uniform vec4 tint; uniform mat3 flat; uniform mat4 deep; uniform float weights[3]; uniform int pick;
      void main() {
        vec2 p = gl_TexCoord[0].xy;
        gl_FragColor = tint * vec4((flat * vec3(p, 1.0)).xz, (deep * vec4(p, 0.1, 1.0)).y, weights[pick]);
      }`,
    uniforms: [
      ['tint', 'color', 250, 200, 150, 240],
      ['flat', 'mat3', 0.5, 0.1, 0.2, 0.3, 0.4, 0.15, 0.25, 0.05, 0.6],
      ['deep', 'mat4', 0.5, 0.1, 0.2, 0.3, 0.4, 0.15, 0.25, 0.05, 0.6],
      ['weights', 'floats', 0.2, 0.9, 0.4],
      ['pick', 'int', 1],
    ],
  },
  {
    name: 'an attribute of its own is the position',
    vertex: `attribute vec2 p; varying vec2 place;
      void main() { place = p; gl_Position = gl_ModelViewProjectionMatrix * vec4(p, 0.0, 1.0); }`,
    fragment: 'varying vec2 place; void main() { gl_FragColor = vec4(place / 32.0, 0.5, 1.0); }',
  },
  {
    name: 'GLSL 130 with flat integers and legacy names',
    vertex: `#version 130
      flat out int level; noperspective out vec2 uv;
      void main() { gl_Position = ftransform(); level = 3; uv = gl_MultiTexCoord0.xy; }`,
    fragment: `#version 130
      flat in int level; noperspective in vec2 uv; uniform sampler2D texture;
      void main() {
        gl_FragColor = texelFetch(texture, ivec2(uv), 0) * level / textureSize(texture, 0).x + vec4(0, 0, 0, 0.5);
      }`,
  },
  {
    name: 'GLSL 150 with interface blocks',
    vertex: `#version 150 compatibility
      out Data { vec2 uv; flat float gain; } data;
      void main() { gl_Position = ftransform(); data.uv = gl_MultiTexCoord0.xy / 8; data.gain = 1; }`,
    fragment: `#version 150
      in Data { vec2 uv; flat float gain; }; out vec4 color;
      void main() { color = vec4(uv, gain / 2, 1); }`,
  },
  {
    name: 'GLSL 330 with attribute locations',
    vertex: `#version 330 core
      layout(location = 2) in vec2 c; layout(location = 0) in vec2 a; layout(location = 1) in vec4 b;
      uniform mat4 projection; out vec2 uv; out vec4 tint;
      void main() { gl_Position = vec4(a.x / 16 - 1, 1 - a.y / 16, 0, 1); uv = c / 8; tint = b; }`,
    fragment: modernFragment('330 core'),
    reference: plain,
  },
  {
    name: 'GLSL 300 es with attribute names',
    vertex: `#version 300 es
      in vec4 vertexColor; in vec2 vertexTexCoord; in vec4 vertexPosition; out mediump vec2 uv; out lowp vec4 tint;
      void main() {
        gl_Position = gl_ModelViewProjectionMatrix * vertexPosition; uv = vertexTexCoord / 8.0; tint = vertexColor;
      }`,
    fragment: modernFragment('300 es'),
    reference: plain,
  },
  {
    name: 'varyings matched by location',
    vertex: `#version 410 compatibility
      layout(location = 1) out vec4 a; layout(location = 0) out vec4 b;
      void main() { gl_Position = ftransform(); a = gl_Color; b = vec4(0.5); }`,
    fragment: `#version 410
      layout(location = 0) in vec4 a; layout(location = 1) in vec4 c; layout(location = 0) out vec4 color;
      void main() { color = vec4(c.rg, a.b, 1); }`,
  },
  {
    name: 'GLSL 100',
    fragment: `#version 100
      #extension GL_OES_standard_derivatives : enable
      #ifdef GL_ES
      precision mediump float;
      uniform lowp vec4 tint;
      #endif
      void main() { gl_FragColor = tint * dFdx(gl_FragCoord.x); }`,
    reference: { fragment: 'uniform vec4 tint; void main() { gl_FragColor = tint; }' },
    uniforms: [['tint', 'color', 200, 100, 50, 255]],
  },
  {
    name: 'a varying that no vertex shader feeds',
    fragment: 'varying vec2 unfed; void main() { gl_FragColor = gl_Color + vec4(unfed, 0.0, 0.0); }',
    reference: { fragment: 'void main() { gl_FragColor = gl_Color; }' },
  },
  {
    name: 'a geometry shader with varyings of its own',
    vertex: 'varying vec4 tint; void main() { gl_Position = ftransform(); tint = gl_Color; }',
    geometry: `#version 150
      layout(points) in; layout(triangle_strip, max_vertices = 4) out;
      in vec4 tint[]; out vec4 shade;
      void main() {
        for (int i = 0; i < 4 * gl_in.length(); i++) {
          gl_Position = gl_in[0].gl_Position + vec4(i % 2, i / 2, 0, 0) / 4.f;
          shade = tint[0] * (i + 1) / 4;
          EmitVertex();
        }
        EndPrimitive();
      }`,
    fragment: '#version 150\nin vec4 shade; void main() { gl_FragColor = shade; }',
    draw: 'points',
  },
  {
    name: 'a geometry shader with fixed-function varyings',
    ...plain,
    geometry: `#version 150 compatibility
      layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
      void main() {
        for (int i = 0; i < 3; i++) {
          gl_Position = gl_in[i].gl_Position * vec4(0.5, -1, 1, 1);
          gl_FrontColor = gl_in[i].gl_FrontColor * 2;
          gl_TexCoord[0] = gl_in[i].gl_TexCoord[0];
          EmitVertex();
        }
      }`,
    draw: 'triangles',
  },
];
