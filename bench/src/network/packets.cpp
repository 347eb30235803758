// The peer of packets.ts, line for line.
#include <SFML/Network.hpp>
#include <SFML/System.hpp>
#include <cstdint>
#include <iostream>
#include <string>

void write(sf::Packet& packet, sf::Uint32 index)
{
    packet.clear();
    packet << index << float(index % 800) << float(index % 600) << sf::Uint16(index) << "player-1";
}

std::uint32_t digest(sf::Packet& packet, std::uint32_t sum)
{
    sf::Uint32 index;
    float x, y;
    sf::Uint16 angle;
    std::string name;
    packet >> index >> x >> y >> angle >> name;
    return sum * 31 + index + std::uint32_t(x) + std::uint32_t(y) + angle + name.size();
}

int main(int, char** arguments)
{
    const bool isPingPong = std::string(arguments[1]) == "ping-pong";
    const sf::Uint32 count = std::stoul(arguments[2]);
    sf::TcpSocket socket;
    sf::Packet packet;
    std::uint32_t sum = 0;

    if (!arguments[3])
    {
        sf::TcpListener listener;
        listener.listen(0, sf::IpAddress::LocalHost);
        std::cout << listener.getLocalPort() << std::endl;
        listener.accept(socket);
        for (sf::Uint32 index = 0; index < count && socket.receive(packet) == sf::Socket::Done; ++index)
        {
            sum = digest(packet, sum);
            if (isPingPong)
                socket.send(packet);
        }
        packet.clear();
        socket.send(packet << sum);
        return 0;
    }

    socket.connect(sf::IpAddress::LocalHost, std::stoi(arguments[3]));
    sf::Clock clock;
    for (sf::Uint32 index = 0; index < count; ++index)
    {
        write(packet, index);
        socket.send(packet);
        if (isPingPong)
            socket.receive(packet);
    }
    socket.receive(packet);
    packet >> sum;
    const double microseconds = clock.getElapsedTime().asMicroseconds();
    std::cout << "{\"value\":" << (isPingPong ? microseconds / count : count / microseconds) << ",\"output\":\"" << sum
              << "\"}" << std::endl;
}
