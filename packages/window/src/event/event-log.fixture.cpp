// Opens a C++ SFML window and prints its events, one a line, for conformance.node.test.ts.
#include <SFML/Window.hpp>
#include <iostream>

int main()
{
    sf::Window window(sf::VideoMode(400, 300), "events");
    std::cout << window.getSystemHandle() << std::endl;

    const char* names[] = {"Closed", "Resized", "LostFocus", "GainedFocus", "TextEntered", "KeyPressed", "KeyReleased",
                           nullptr /* the deprecated MouseWheelMoved */, "MouseWheelScrolled", "MouseButtonPressed",
                           "MouseButtonReleased", "MouseMoved", "MouseEntered", "MouseLeft"};
    for (sf::Event e; window.waitEvent(e);)
    {
        if (e.type > sf::Event::MouseLeft || !names[e.type])
            continue;
        std::cout << names[e.type];
        const auto print = [](auto... values) { ((std::cout << ' ' << values), ...); };
        switch (e.type)
        {
            case sf::Event::Resized: print(e.size.width, e.size.height); break;
            case sf::Event::TextEntered: print(e.text.unicode); break;
            case sf::Event::KeyPressed:
            case sf::Event::KeyReleased: print(e.key.code, e.key.alt, e.key.control, e.key.shift, e.key.system); break;
            case sf::Event::MouseWheelScrolled:
                print(e.mouseWheelScroll.wheel, e.mouseWheelScroll.delta, e.mouseWheelScroll.x, e.mouseWheelScroll.y);
                break;
            case sf::Event::MouseButtonPressed:
            case sf::Event::MouseButtonReleased: print(e.mouseButton.button, e.mouseButton.x, e.mouseButton.y); break;
            case sf::Event::MouseMoved: print(e.mouseMove.x, e.mouseMove.y); break;
            default: break;
        }
        std::cout << std::endl;
    }
}
