// Images and textures.
#pragma once

#include "binding.hpp"

inline void addImageCalls(Calls& calls)
{
    using sf::Image;
    calls.add("Image", [](unsigned width, unsigned height, std::optional<sf::Color> color) {
        Image image;
        image.create(width, height, color.value_or(sf::Color::Black));
        return image;
    });
    calls.add("Image", [](unsigned width, unsigned height, const sf::Uint8* pixels) {
        Image image;
        image.create(width, height, pixels);
        return image;
    });
    calls.add("copy", [](Image& image, Image& source, unsigned x, unsigned y) { image.copy(source, x, y); });
    calls.add("createMaskFromColor", [](Image& image, sf::Color color) { image.createMaskFromColor(color); });
    METHOD(Image, copy);
    METHOD(Image, createMaskFromColor);
    METHOD(Image, setPixel);
    METHOD(Image, flipHorizontally);
    METHOD(Image, flipVertically);
}

inline void addTextureCalls(Calls& calls)
{
    using sf::Texture;
    using Area   = std::optional<sf::IntRect>;
    using Offset = std::optional<unsigned>;
    calls.add("Texture", [] { return make<Texture>(); });
    calls.add("Texture", [](unsigned width, unsigned height) {
        Value value = make<Texture>();
        toValue(object<Texture>(value).create(width, height));
        return value;
    });
    calls.add("Texture.fromImage", [](sf::Image& image, Area area) {
        Value value = make<Texture>();
        toValue(object<Texture>(value).loadFromImage(image, area.value_or(sf::IntRect())));
        return value;
    });
    calls.add("loadFromImage", [](Texture& texture, sf::Image& image, Area area) {
        return texture.loadFromImage(image, area.value_or(sf::IntRect()));
    });
    calls.add("loadFromFile", [](Texture& texture, std::string file, Area area) {
        return texture.loadFromFile(file, area.value_or(sf::IntRect()));
    });
    calls.add("clone", [](Texture& texture) { return make<Texture>(texture); });
    calls.add("update", [](Texture& texture, const sf::Uint8* pixels) { texture.update(pixels); });
    calls.add("update", [](Texture& texture, const sf::Uint8* pixels, unsigned w, unsigned h, unsigned x, unsigned y) {
        texture.update(pixels, w, h, x, y);
    });
    calls.add("update", [](Texture& texture, sf::Image& source, Offset x, Offset y) {
        texture.update(source, x.value_or(0), y.value_or(0));
    });
    calls.add("update", [](Texture& texture, Texture& source, Offset x, Offset y) {
        texture.update(source, x.value_or(0), y.value_or(0));
    });
    calls.add("update", [](Texture& texture, sf::Window& source, Offset x, Offset y) {
        texture.update(source, x.value_or(0), y.value_or(0));
    });
    METHOD(Texture, create);
    METHOD(Texture, copyToImage);
    METHOD(Texture, setSmooth);
    METHOD(Texture, setRepeated);
    METHOD(Texture, setSrgb);
    METHOD(Texture, generateMipmap);
    METHOD(Texture, swap);
}
