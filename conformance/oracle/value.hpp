// The values in a script, as src/harness/recorder.ts writes them.
#pragma once

#include <istream>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

// Boxed<T> derives from T, so dynamic_cast finds any of T's bases.
struct Box
{
    virtual ~Box() = default;
};

template <class T>
struct Boxed : Box, T
{
    template <class... Arguments>
    explicit Boxed(Arguments&&... arguments) : T(std::forward<Arguments>(arguments)...)
    {
    }
};

// Thrown when arguments do not fit one overload, so that the next is tried.
struct Mismatch
{
};

struct Value
{
    enum Kind { Nothing, Number, Bytes, Name, List, Record, Object };

    Kind                         kind   = Nothing;
    double                       number = 0;
    std::string                  text;
    std::vector<Value>           items;
    std::map<std::string, Value> fields;
    std::shared_ptr<Box>         box;

    const Value& expect(Kind wanted) const
    {
        if (kind != wanted)
            throw Mismatch();
        return *this;
    }

    bool has(const std::string& key) const { return fields.count(key) > 0; }

    const Value& operator[](const std::string& key) const
    {
        if (!has(key))
            throw Mismatch();
        return fields.at(key);
    }

    template <class T>
    T* find() const
    {
        return dynamic_cast<T*>(box.get());
    }
};

inline Value record(std::initializer_list<std::pair<const char*, double>> numbers)
{
    Value value{Value::Record};
    for (const auto& [key, number] : numbers)
        value.fields[key] = Value{Value::Number, number};
    return value;
}

template <class T, class... Arguments>
Value make(Arguments&&... arguments)
{
    Value value{Value::Object};
    value.box = std::make_shared<Boxed<T>>(std::forward<Arguments>(arguments)...);
    return value;
}

inline bool closes(std::istream& in, char bracket)
{
    if (!(in >> std::ws).good())
        throw std::runtime_error("The script ends inside a value.");
    return in.peek() == bracket && in.get();
}

// `results` holds what each earlier line of the script gave.
inline Value parse(std::istream& in, const std::vector<Value>& results)
{
    Value       value;
    std::string word;
    in >> word;
    const std::string rest = word.substr(1);
    switch (word.at(0))
    {
        case '_': return value;
        case '@': return results.at(std::stoul(rest));
        case '.': return parse(in, results).fields.at(rest);
        case ':': return Value{Value::Name, 0, rest};
        case 'x':
            value.kind = Value::Bytes;
            for (std::size_t i = 0; i < rest.size(); i += 2)
                value.text += static_cast<char>(std::stoi(rest.substr(i, 2), nullptr, 16));
            return value;
        case '[':
            value.kind = Value::List;
            while (!closes(in, ']'))
                value.items.push_back(parse(in, results));
            return value;
        case '{':
            value.kind = Value::Record;
            while (!closes(in, '}') && in >> word)
                value.fields[word] = parse(in, results);
            return value;
        default: return Value{Value::Number, std::stod(word)};
    }
}
