// Transforms, views, shapes, vertices and targets.
#pragma once

#include "binding.hpp"

using Point    = sf::Vector2f;
using Vertices = std::vector<sf::Vertex>;
using std::optional;

inline void addTransformCalls(Calls& calls)
{
    using sf::Transform;
    calls.add("Transform", [] { return Transform(); });
    calls.add("Transform", [](float a, float b, float c, float d, float e, float f, float g, float h, float i) {
        return Transform(a, b, c, d, e, f, g, h, i);
    });
    calls.add("translate", [](Transform& t, Point offset) -> Transform& { return t.translate(offset); });
    calls.add("rotate", [](Transform& t, float angle) -> Transform& { return t.rotate(angle); });
    calls.add("rotate", [](Transform& t, float angle, Point at) -> Transform& { return t.rotate(angle, at); });
    calls.add("scale", [](Transform& t, Point factors) -> Transform& { return t.scale(factors); });
    calls.add("scale", [](Transform& t, Point factors, Point at) -> Transform& { return t.scale(factors, at); });
    calls.add("transformPoint", [](Transform& t, Point point) { return t.transformPoint(point); });
    METHOD(Transform, combine);
    METHOD(Transform, getInverse);
    METHOD(Transform, transformRect);

    using sf::Transformable;
    calls.add("setPosition", [](Transformable& t, Point position) { t.setPosition(position); });
    calls.add("setScale", [](Transformable& t, Point factors) { t.setScale(factors); });
    calls.add("setOrigin", [](Transformable& t, Point origin) { t.setOrigin(origin); });
    calls.add("move", [](Transformable& t, Point offset) { t.move(offset); });
    calls.add("scale", [](Transformable& t, Point factors) { t.scale(factors); });
    METHOD(Transformable, setRotation);
    METHOD(Transformable, rotate);
    METHOD(Transformable, getTransform);
    METHOD(Transformable, getInverseTransform);

    using sf::View;
    calls.add("View", [] { return View(); });
    calls.add("View", [](sf::FloatRect area) { return View(area); });
    calls.add("View", [](Point center, Point size) { return View(center, size); });
    calls.add("setCenter", [](View& view, Point center) { view.setCenter(center); });
    calls.add("setSize", [](View& view, Point size) { view.setSize(size); });
    calls.add("move", [](View& view, Point offset) { view.move(offset); });
    METHOD(View, setRotation);
    METHOD(View, setViewport);
    METHOD(View, reset);
    METHOD(View, rotate);
    METHOD(View, zoom);
}

inline void addShapeCalls(Calls& calls)
{
    calls.add("RectangleShape", [](Point size) { return make<sf::RectangleShape>(size); });
    calls.add("CircleShape", [](float radius) { return make<sf::CircleShape>(radius); });
    calls.add("CircleShape", [](float radius, unsigned count) { return make<sf::CircleShape>(radius, count); });
    calls.add("ConvexShape", [](unsigned count) { return make<sf::ConvexShape>(count); });
    calls.add("setTexture", [](sf::Shape& shape, const sf::Texture* texture) { shape.setTexture(texture); });
    METHOD(Shape, setTexture);
    METHOD(Shape, setTextureRect);
    METHOD(Shape, setFillColor);
    METHOD(Shape, setOutlineColor);
    METHOD(Shape, setOutlineThickness);
    METHOD(Shape, getGlobalBounds);
    METHOD(RectangleShape, setSize);
    METHOD(CircleShape, setRadius);
    METHOD(CircleShape, setPointCount);
    METHOD(ConvexShape, setPoint);
    // SFML 2.5.1 never cuts a corner off, which is what an endless limit asks for.
    calls.add("setMiterLimit", [](sf::Shape&, double limit) { return limit == HUGE_VAL; });

    calls.add("Sprite", [] { return make<sf::Sprite>(); });
    calls.add("Sprite", [](sf::Texture& texture) { return make<sf::Sprite>(texture); });
    calls.add("Sprite", [](sf::Texture& texture, sf::IntRect area) { return make<sf::Sprite>(texture, area); });
    calls.add("setTexture", [](sf::Sprite& sprite, sf::Texture& texture) { sprite.setTexture(texture); });
    METHOD(Sprite, setTexture);
    METHOD(Sprite, setTextureRect);
    METHOD(Sprite, setColor);
    METHOD(Sprite, getGlobalBounds);
}

inline void addVertexCalls(Calls& calls)
{
    calls.add("VertexArray", [](sf::PrimitiveType type, optional<unsigned> count) {
        return make<sf::VertexArray>(type, count.value_or(0));
    });
    calls.add("set", [](sf::VertexArray& array, unsigned index, sf::Vertex vertex) { array[index] = vertex; });
    METHOD(VertexArray, append);
    METHOD(VertexArray, clear);
    METHOD(VertexArray, resize);
    METHOD(VertexArray, setPrimitiveType);
    METHOD(VertexArray, getBounds);

    using sf::VertexBuffer;
    calls.add("VertexBuffer", [](sf::PrimitiveType type, optional<VertexBuffer::Usage> usage) {
        return make<VertexBuffer>(type, usage.value_or(VertexBuffer::Stream));
    });
    calls.add("update", [](VertexBuffer& buffer, Vertices vertices) { return buffer.update(vertices.data()); });
    calls.add("update", [](VertexBuffer& buffer, Vertices vertices, unsigned count, unsigned offset) {
        return buffer.update(vertices.data(), count, offset);
    });
    calls.add("update", [](VertexBuffer& buffer, VertexBuffer& source) { return buffer.update(source); });
    METHOD(VertexBuffer, create);
    METHOD(VertexBuffer, swap);
    METHOD(VertexBuffer, setPrimitiveType);
}

inline void addTargetCalls(Calls& calls)
{
    using sf::RenderStates;
    using sf::RenderTarget;
    calls.add("clear", [](RenderTarget& target) { target.clear(); });
    calls.add("draw", [](RenderTarget& target, sf::Drawable& what, RenderStates states) { target.draw(what, states); });
    calls.add("draw", [](RenderTarget& target, Vertices vertices, sf::PrimitiveType type, RenderStates states) {
        target.draw(vertices.data(), vertices.size(), type, states);
    });
    calls.add("draw", [](RenderTarget& target, sf::VertexBuffer& buffer, unsigned first, unsigned count, RenderStates states) {
        target.draw(buffer, first, count, states);
    });
    calls.add("mapPixelToCoords", [](RenderTarget& t, sf::Vector2i pixel) { return t.mapPixelToCoords(pixel); });
    calls.add("mapCoordsToPixel", [](RenderTarget& t, Point point) { return t.mapCoordsToPixel(point); });
    METHOD(RenderTarget, clear);
    METHOD(RenderTarget, setView);
    METHOD(RenderTarget, getView);
    METHOD(RenderTarget, getDefaultView);
    METHOD(RenderTarget, getViewport);
    METHOD(RenderTarget, pushGLStates);
    METHOD(RenderTarget, popGLStates);
    METHOD(RenderTarget, resetGLStates);

    using sf::RenderTexture;
    calls.add("RenderTexture", [](unsigned width, unsigned height, sf::ContextSettings settings) {
        Value value = make<RenderTexture>();
        toValue(object<RenderTexture>(value).create(width, height, settings));
        return value;
    });
    calls.add("create", [](RenderTexture& target, unsigned width, unsigned height) {
        return target.create(width, height, sf::ContextSettings());
    });
    METHOD(RenderTexture, setSmooth);
    METHOD(RenderTexture, setRepeated);
    METHOD(RenderTexture, generateMipmap);
    METHOD(RenderTexture, display);
    METHOD(RenderTexture, getTexture);

    using sf::RenderWindow;
    calls.add("VideoMode", [](unsigned width, unsigned height) { return make<sf::VideoMode>(width, height); });
    calls.add("RenderWindow", [](sf::VideoMode& mode, sf::String title, optional<unsigned> style, sf::ContextSettings settings) {
        return make<RenderWindow>(mode, title, style.value_or(sf::Style::Default), settings);
    });
    calls.add("capture", [](RenderWindow& window) {
        sf::Texture texture;
        texture.create(window.getSize().x, window.getSize().y);
        texture.update(window);
        sf::Image image = texture.copyToImage();
        // Whether a window keeps alpha is up to the system, and the screen shows none.
        auto* pixels = const_cast<sf::Uint8*>(image.getPixelsPtr());
        for (unsigned i = 0; i < image.getSize().x * image.getSize().y; ++i)
            pixels[i * 4 + 3] = 255;
        return image;
    });
    METHOD(Window, display);
    METHOD(Window, close);
}
