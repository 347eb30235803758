// Shaders and raw OpenGL.
#pragma once

#include "binding.hpp"

#define GL_GLEXT_PROTOTYPES
#include <SFML/OpenGL.hpp>

// A script's numbers have no type, so the shader's own declaration picks the overload.
inline GLenum uniformType(sf::Shader& shader, const std::string& name)
{
    const char* names[] = {name.c_str()};
    GLuint      index   = GL_INVALID_INDEX;
    GLint       type    = 0;
    glGetUniformIndices(shader.getNativeHandle(), 1, names, &index);
    if (index == GL_INVALID_INDEX)
        throw std::runtime_error("The shader does not use " + name + ".");
    glGetActiveUniformsiv(shader.getNativeHandle(), 1, &index, GL_UNIFORM_TYPE, &type);
    return type;
}

template <class T>
struct Convert<sf::Vector3<T>>
{
    static sf::Vector3<T> from(const Value& v) { return {as<T>(v["x"]), as<T>(v["y"]), as<T>(v["z"])}; }
};

template <class T>
struct Convert<sf::priv::Vector4<T>>
{
    static sf::priv::Vector4<T> from(const Value& v)
    {
        if constexpr (!std::is_same_v<T, bool>)
            if (v.has("r"))
                return as<sf::Color>(v);
        return {as<T>(v["x"]), as<T>(v["y"]), as<T>(v["z"]), as<T>(v["w"])};
    }
};

template <std::size_t N>
struct Convert<sf::priv::Matrix<N, N>>
{
    static sf::priv::Matrix<N, N> from(const Value& v)
    {
        if (auto* transform = v.find<sf::Transform>())
            return *transform;
        return sf::priv::Matrix<N, N>(as<std::vector<float>>(v["array"]).data());
    }
};

inline void setUniform(sf::Shader& shader, std::string name, Value value)
{
    using namespace sf::Glsl;
    switch (uniformType(shader, name))
    {
        case GL_FLOAT:      return shader.setUniform(name, as<float>(value));
        case GL_FLOAT_VEC2: return shader.setUniform(name, as<Vec2>(value));
        case GL_FLOAT_VEC3: return shader.setUniform(name, as<Vec3>(value));
        case GL_FLOAT_VEC4: return shader.setUniform(name, as<Vec4>(value));
        case GL_INT:        return shader.setUniform(name, as<int>(value));
        case GL_INT_VEC2:   return shader.setUniform(name, as<Ivec2>(value));
        case GL_INT_VEC3:   return shader.setUniform(name, as<Ivec3>(value));
        case GL_INT_VEC4:   return shader.setUniform(name, as<Ivec4>(value));
        case GL_BOOL:       return shader.setUniform(name, as<bool>(value));
        case GL_BOOL_VEC2:  return shader.setUniform(name, as<Bvec2>(value));
        case GL_BOOL_VEC3:  return shader.setUniform(name, as<Bvec3>(value));
        case GL_BOOL_VEC4:  return shader.setUniform(name, as<Bvec4>(value));
        case GL_FLOAT_MAT3: return shader.setUniform(name, as<Mat3>(value));
        case GL_FLOAT_MAT4: return shader.setUniform(name, as<Mat4>(value));
    }
    if (value.text == "CurrentTexture")
        shader.setUniform(name, sf::Shader::CurrentTexture);
    else
        shader.setUniform(name, object<sf::Texture>(value));
}

inline void setUniformArray(sf::Shader& shader, std::string name, Value list)
{
    using namespace sf::Glsl;
    const auto set = [&](const auto& values) { shader.setUniformArray(name, values.data(), values.size()); };
    switch (uniformType(shader, name))
    {
        case GL_FLOAT:      return set(as<std::vector<float>>(list));
        case GL_FLOAT_VEC2: return set(as<std::vector<Vec2>>(list));
        case GL_FLOAT_VEC3: return set(as<std::vector<Vec3>>(list));
        case GL_FLOAT_VEC4: return set(as<std::vector<Vec4>>(list));
        case GL_FLOAT_MAT3: return set(as<std::vector<Mat3>>(list));
        case GL_FLOAT_MAT4: return set(as<std::vector<Mat4>>(list));
    }
    throw Mismatch();
}

template <class... Stages>
Value shaderFromMemory(Stages... stages)
{
    Value value = make<sf::Shader>();
    toValue(object<sf::Shader>(value).loadFromMemory(stages...));
    return value;
}

inline void addShaderCalls(Calls& calls)
{
    using std::string;
    calls.add("Shader.fromMemory", &shaderFromMemory<string, sf::Shader::Type>);
    calls.add("Shader.fromMemory", &shaderFromMemory<string, string>);
    calls.add("Shader.fromMemory", &shaderFromMemory<string, string, string>);
    calls.add("Shader.bind", &sf::Shader::bind);
    calls.add("loadFromMemory", [](sf::Shader& shader, string source, sf::Shader::Type type) {
        return shader.loadFromMemory(source, type);
    });
    calls.add("setUniform", &setUniform);
    calls.add("setUniformArray", &setUniformArray);
}

// What `getGl` gives: something to call functions on, with the constants as its fields.
struct Gl
{
};

inline void addRawGlCalls(Calls& calls)
{
#define CONSTANT(name) {#name, GL_##name}
    calls.add("getGl", [](sf::RenderTarget& target) {
        toValue(target.setActive());
        Value gl  = make<Gl>();
        gl.fields = record({CONSTANT(BLEND), CONSTANT(COLOR_BUFFER_BIT), CONSTANT(CULL_FACE), CONSTANT(DEPTH_BUFFER_BIT),
                            CONSTANT(DEPTH_TEST), CONSTANT(FRONT_AND_BACK), CONSTANT(ONE), CONSTANT(SCISSOR_TEST),
                            CONSTANT(TRIANGLES), CONSTANT(ZERO)}).fields;
        return gl;
    });
    calls.add("enable", [](Gl&, GLenum capability) { glEnable(capability); });
    calls.add("disable", [](Gl&, GLenum capability) { glDisable(capability); });
    calls.add("scissor", [](Gl&, int x, int y, int width, int height) { glScissor(x, y, width, height); });
    calls.add("viewport", [](Gl&, int x, int y, int width, int height) { glViewport(x, y, width, height); });
    calls.add("clearColor", [](Gl&, float r, float g, float b, float a) { glClearColor(r, g, b, a); });
    calls.add("clear", [](Gl&, GLbitfield buffers) { glClear(buffers); });
    calls.add("cullFace", [](Gl&, GLenum face) { glCullFace(face); });
    calls.add("blendFunc", [](Gl&, GLenum source, GLenum destination) { glBlendFunc(source, destination); });
    calls.add("drawArrays", [](Gl&, GLenum mode, int first, int count) { glDrawArrays(mode, first, count); });
    calls.add("bindVertexArray", [](Gl&, std::optional<GLuint> array) { glBindVertexArray(array.value_or(0)); });
    calls.add("createVertexArray", [](Gl&) {
        GLuint array;
        glGenVertexArrays(1, &array);
        return Value{Value::Number, static_cast<double>(array)};
    });
}
