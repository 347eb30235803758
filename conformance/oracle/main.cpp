// Replays recorded scenes with C++ SFML. Each line of input is one call: a name and a list of arguments.
// The line "end" closes a scene, which is answered with "ok" or with what went wrong.
#include <cmath>

#include "drawing-calls.hpp"
#include "gl-calls.hpp"
#include "text-calls.hpp"
#include "texture-calls.hpp"

#include <algorithm>
#include <fstream>
#include <iostream>
#include <sstream>

namespace
{
Calls allCalls()
{
    Calls calls;
    for (auto add : {addTransformCalls, addShapeCalls, addVertexCalls, addTargetCalls, addImageCalls, addTextureCalls,
                     addTextCalls, addShaderCalls, addRawGlCalls})
        add(calls);
    calls.add("writePixels", [](sf::Image& image, std::string path) {
        const auto size = image.getSize().x * image.getSize().y * 4;
        return std::ofstream(path, std::ios::binary).write(reinterpret_cast<const char*>(image.getPixelsPtr()), size).good();
    });
    return calls;
}

void runLine(const Calls& calls, const std::string& line, std::vector<Value>& results)
{
    std::istringstream in(line);
    std::string        name;
    in >> name;
    const std::vector<Value> arguments = parse(in, results).items;
    results.push_back(name == "dispose" ? Value() : calls.call(name, arguments));
    if (name != "dispose")
        return;
    for (Value& result : results)
        if (result.box == arguments.at(0).box)
            result.box.reset();
}
} // namespace

int main()
{
    // Keeps the shared context alive between scenes.
    const sf::Context context;
    const Calls       calls = allCalls();

    std::ostringstream problems;
    std::streambuf*    console = sf::err().rdbuf(problems.rdbuf());
    std::vector<Value> results;
    bool               hasFailed = false;
    for (std::string line; std::getline(std::cin, line);)
    {
        if (line == "end")
        {
            while (!results.empty())
                results.pop_back();
            std::string answer = problems.str();
            // A virtual display has no vertical sync, which changes no pixel.
            const std::string harmless = "Setting vertical sync not supported\n";
            if (const auto at = answer.find(harmless); at != std::string::npos)
                answer.erase(at, harmless.size());
            std::replace(answer.begin(), answer.end(), '\n', ' ');
            std::cout << (answer.empty() ? "ok" : answer) << std::endl;
            problems.str("");
            hasFailed = false;
        }
        else if (!hasFailed)
        {
            try
            {
                runLine(calls, line, results);
            }
            catch (const std::exception& error)
            {
                problems << error.what() << " In: " << line.substr(0, 200);
                hasFailed = true;
            }
        }
    }
    sf::err().rdbuf(console);
}
