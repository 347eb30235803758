// Turns a script's values into SFML's types, and picks the overload that they fit.
#pragma once

#include "value.hpp"

#include <SFML/Graphics.hpp>

#include <functional>
#include <optional>
#include <tuple>

// A texture that belongs to a render texture or a font.
struct BorrowedTexture
{
    explicit BorrowedTexture(const sf::Texture& owned) : texture(const_cast<sf::Texture&>(owned)) {}
    sf::Texture& texture;
};

template <class T>
T& object(const Value& value)
{
    if constexpr (std::is_same_v<T, sf::Texture>)
        if (auto* borrowed = value.find<BorrowedTexture>())
            return borrowed->texture;
    if (T* found = value.find<T>())
        return *found;
    throw Mismatch();
}

// `Convert<T>::from` exists for each type that is passed by value.
template <class T, class = void>
struct Convert;

template <class T>
T as(const Value& value)
{
    return Convert<T>::from(value);
}

template <class T>
struct Convert<T, std::enable_if_t<std::is_arithmetic_v<T> || std::is_enum_v<T>>>
{
    using Plain = std::conditional_t<std::is_enum_v<T>, int, T>;
    static T from(const Value& v) { return static_cast<T>(static_cast<Plain>(v.expect(Value::Number).number)); }
};

template <class T>
struct Convert<sf::Vector2<T>>
{
    static sf::Vector2<T> from(const Value& v) { return {as<T>(v["x"]), as<T>(v["y"])}; }
};

template <class T>
struct Convert<sf::Rect<T>>
{
    static sf::Rect<T> from(const Value& v)
    {
        return {as<T>(v["left"]), as<T>(v["top"]), as<T>(v["width"]), as<T>(v["height"])};
    }
};

template <class T>
struct Convert<std::vector<T>>
{
    static std::vector<T> from(const Value& v)
    {
        std::vector<T> items;
        for (const Value& item : v.expect(Value::List).items)
            items.push_back(as<T>(item));
        return items;
    }
};

template <class T>
struct Convert<std::optional<T>>
{
    static std::optional<T> from(const Value& v) { return v.kind == Value::Nothing ? std::optional<T>() : as<T>(v); }
};

#define CONVERT(Type) \
    template <> struct Convert<Type> { static Type from(const Value& v); }; \
    inline Type Convert<Type>::from(const Value& v)

CONVERT(Value) { return v; }
CONVERT(std::string) { return v.expect(Value::Bytes).text; }
CONVERT(sf::String) { return sf::String::fromUtf8(v.expect(Value::Bytes).text.begin(), v.text.end()); }
CONVERT(const sf::Uint8*) { return reinterpret_cast<const sf::Uint8*>(v.expect(Value::Bytes).text.data()); }
CONVERT(const sf::Texture*) { return v.kind == Value::Nothing ? nullptr : &object<sf::Texture>(v); }
CONVERT(const sf::Shader*) { return v.kind == Value::Nothing ? nullptr : &object<sf::Shader>(v); }

CONVERT(sf::Color)
{
    return {as<sf::Uint8>(v["r"]), as<sf::Uint8>(v["g"]), as<sf::Uint8>(v["b"]), as<sf::Uint8>(v["a"])};
}

CONVERT(sf::Vertex)
{
    return {as<sf::Vector2f>(v["position"]), as<sf::Color>(v["color"]), as<sf::Vector2f>(v["texCoords"])};
}

CONVERT(sf::ContextSettings)
{
    const auto setting = [&](const char* key) { return v.has(key) ? as<unsigned>(v[key]) : 0; };
    sf::ContextSettings settings(setting("depthBits"), setting("stencilBits"), setting("antialiasingLevel"));
    settings.sRgbCapable = setting("sRgbCapable");
    return settings;
}

CONVERT(sf::BlendMode)
{
    static const std::map<std::string, sf::BlendMode> named{{"BlendAlpha", sf::BlendAlpha},
                                                            {"BlendAdd", sf::BlendAdd},
                                                            {"BlendMultiply", sf::BlendMultiply},
                                                            {"BlendNone", sf::BlendNone}};
    if (v.kind == Value::Name)
        return named.at(v.text);
    const auto factor   = [&](const char* key) { return as<sf::BlendMode::Factor>(v[key]); };
    const auto equation = [&](const char* key) { return as<sf::BlendMode::Equation>(v[key]); };
    return {factor("colorSrcFactor"), factor("colorDstFactor"), equation("colorEquation"),
            factor("alphaSrcFactor"), factor("alphaDstFactor"), equation("alphaEquation")};
}

CONVERT(sf::RenderStates)
{
    if (auto* transform = v.find<sf::Transform>())
        return *transform;
    if (auto* shader = v.find<sf::Shader>())
        return shader;
    if (v.kind == Value::Object)
        return as<const sf::Texture*>(v);
    if (v.kind == Value::Name || v.has("colorEquation"))
        return as<sf::BlendMode>(v);

    sf::RenderStates states;
    if (v.kind == Value::Nothing)
        return states;
    for (const auto& [key, field] : v.expect(Value::Record).fields)
    {
        if (key == "blendMode")
            states.blendMode = as<sf::BlendMode>(field);
        else if (key == "transform")
            states.transform = object<sf::Transform>(field);
        else if (key == "texture")
            states.texture = as<const sf::Texture*>(field);
        else if (key == "shader")
            states.shader = as<const sf::Shader*>(field);
        else
            throw Mismatch();
    }
    return states;
}

template <class T, class = void>
constexpr bool isConverted = false;
template <class T>
constexpr bool isConverted<T, std::void_t<decltype(sizeof(Convert<T>))>> = true;

// How a parameter is held until the call: as a converted value, or as a reference to a boxed object.
template <class P>
using Held = std::conditional_t<isConverted<std::decay_t<P>>, std::decay_t<P>, std::decay_t<P>&>;

struct Arguments
{
    const std::vector<Value>& values;
    std::size_t               used = 0;

    const Value& next()
    {
        static const Value nothing;
        return used < values.size() ? values[used++] : nothing;
    }

    template <class P>
    Held<P> take()
    {
        using T = std::decay_t<P>;
        // SFML's overloads of two numbers only make a vector of them.
        if constexpr (std::is_same_v<T, sf::Vector2f>)
            if (used < values.size() && values[used].kind == Value::Number)
                return T{take<float>(), take<float>()};
        if constexpr (isConverted<T>)
            return as<T>(next());
        else
            return object<T>(next());
    }
};

inline Value toValue(Value value) { return value; }
inline Value toValue(const sf::Texture& texture) { return make<BorrowedTexture>(texture); }
inline Value toValue(const sf::Transform& transform) { return make<sf::Transform>(transform); }
inline Value toValue(const sf::View& view) { return make<sf::View>(view); }
inline Value toValue(const sf::Image& image) { return make<sf::Image>(image); }

template <class T>
Value toValue(sf::Vector2<T> v)
{
    return record({{"x", v.x}, {"y", v.y}});
}

template <class T>
Value toValue(sf::Rect<T> r)
{
    return record({{"left", r.left}, {"top", r.top}, {"width", r.width}, {"height", r.height}});
}

// No scene expects a failure.
inline Value toValue(bool succeeded)
{
    if (!succeeded)
        throw std::runtime_error("SFML gave false.");
    return {};
}

// The calls that a script may make. A method takes its object as the first argument.
class Calls
{
public:
    template <class Lambda>
    void add(const char* name, Lambda lambda) { addOverload(name, +lambda, +lambda); }

    template <class R, class C, class... P>
    void add(const char* name, R (C::*method)(P...)) { addOverload(name, method, static_cast<R (*)(C&, P...)>(nullptr)); }

    template <class R, class C, class... P>
    void add(const char* name, R (C::*method)(P...) const) { addOverload(name, method, static_cast<R (*)(C&, P...)>(nullptr)); }

    Value call(const std::string& name, const std::vector<Value>& values) const
    {
        for (auto [overload, end] = m_overloads.equal_range(name); overload != end; ++overload)
        {
            try
            {
                return overload->second(Arguments{values});
            }
            catch (const Mismatch&)
            {
            }
        }
        throw std::runtime_error("The oracle has no such call.");
    }

private:
    template <class F, class R, class... P>
    void addOverload(const char* name, F function, R (*)(P...))
    {
        m_overloads.emplace(name, [function](Arguments arguments) -> Value {
            std::tuple<Held<P>...> held{arguments.take<P>()...};
            if (arguments.used < arguments.values.size())
                throw Mismatch();
            if constexpr (std::is_void_v<R>)
                return std::apply(function, held), Value();
            else if constexpr (std::is_same_v<R, sf::Transform&>) // A chain goes on with the same object.
                return std::apply(function, held), arguments.values[0];
            else
                return toValue(std::apply(function, held));
        });
    }

    std::multimap<std::string, std::function<Value(Arguments)>> m_overloads;
};

#define METHOD(Class, name) calls.add(#name, &sf::Class::name)
