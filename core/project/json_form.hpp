#pragma once

// One description of a value's JSON serves to write it, to read it and to say what is wrong with
// it, so the three cannot drift apart.

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <functional>
#include <memory>

namespace coppice::json {

/// Keeps its keys in the order given, for people to read.
using Written = nlohmann::ordered_json;

/// A value that is being read, and where it stands, as in `kept[2].colour`.
struct Found {
    const nlohmann::json* value;
    std::string place;

    [[noreturn]] void reject(const std::string& expected) const {
        throw Error(fmt::format("{} should be {}.", place.empty() ? "The file" : place, expected));
    }
};

template <typename Value>
struct Form {
    std::function<Written(const Value&)> write;
    std::function<Value(const Found&)> read;
};

inline Form<bool> flag() {
    return {[](bool value) { return Written(value); },
            [](const Found& found) {
                if (!found.value->is_boolean()) {
                    found.reject("true or false");
                }
                return found.value->get<bool>();
            }};
}

inline Form<std::size_t> count(std::size_t least, std::size_t most) {
    return {[](std::size_t value) { return Written(value); },
            [=](const Found& found) {
                if (!found.value->is_number_unsigned() || *found.value < least ||
                    *found.value > most) {
                    found.reject("a whole number from " + withCommas(least) + " to " +
                                 withCommas(most));
                }
                return found.value->get<std::size_t>();
            }};
}

inline Form<double> number(double least, double most) {
    return {[](double value) { return Written(value); },
            [=](const Found& found) {
                if (!found.value->is_number() || *found.value < least || *found.value > most) {
                    found.reject(fmt::format("a number from {} to {}", least, most));
                }
                return found.value->get<double>();
            }};
}

/// A string. `parse` gives nothing for one that is not as expected.
template <typename Value>
Form<Value> spelled(const std::string& expected, std::function<std::string(const Value&)> spell,
                    std::function<std::optional<Value>(std::string_view)> parse) {
    return {[spell = std::move(spell)](const Value& value) { return Written(spell(value)); },
            [expected, parse = std::move(parse)](const Found& found) {
                const auto* text = found.value->get_ptr<const std::string*>();
                std::optional<Value> value = text != nullptr ? parse(*text) : std::nullopt;
                if (!value) {
                    found.reject(expected);
                }
                return *std::move(value);
            }};
}

inline Form<std::string> text() {
    return spelled<std::string>("text in quotes", toUtf8,
                                [](std::string_view text) { return std::string(text); });
}

/// By its name in a table of `Choice`s.
template <typename Table, typename Value = decltype(std::declval<Table>()[0].value)>
Form<Value> choice(const Table& table) {
    std::vector<std::pair<Value, std::string_view>> rows;
    std::string names;
    for (const auto& row : table) {
        rows.emplace_back(row.value, row.name);
        names.append(names.empty() ? "one of " : ", ").append(row.name);
    }
    using Row = decltype(rows)::value_type;
    return spelled<Value>(
        names,
        [rows](const Value& value) {
            return std::string(std::ranges::find(rows, value, &Row::first)->second);
        },
        [rows](std::string_view name) {
            const auto row = std::ranges::find(rows, name, &Row::second);
            return row != rows.end() ? std::optional(row->first) : std::nullopt;
        });
}

/// Null stands for nothing.
template <typename Value>
Form<std::optional<Value>> optional(const Form<Value>& form) {
    return {[write = form.write](const std::optional<Value>& value) {
                return value ? write(*value) : Written();
            },
            [read = form.read](const Found& found) {
                return found.value->is_null() ? std::nullopt : std::optional(read(found));
            }};
}

template <typename Value>
Form<std::vector<Value>> list(const Form<Value>& form) {
    return {[write = form.write](const std::vector<Value>& values) {
                Written array = Written::array();
                std::ranges::transform(values, std::back_inserter(array), std::cref(write));
                return array;
            },
            [read = form.read](const Found& found) {
                if (!found.value->is_array()) {
                    found.reject("a list in [ ]");
                }
                std::vector<Value> values;
                for (const nlohmann::json& item : *found.value) {
                    values.push_back(
                        read({&item, fmt::format("{}[{}]", found.place, values.size())}));
                }
                return values;
            }};
}

/// A value that is stored as another.
template <typename Value, typename Stored, typename Store, typename Restore>
Form<Value> storedAs(const Form<Stored>& form, Store store, Restore restore) {
    return {[write = form.write, store](const Value& value) { return write(store(value)); },
            [read = form.read, restore](const Found& found) { return restore(read(found)); }};
}

/// The same form, for only some of its values.
template <typename Value, typename Predicate>
Form<Value> checked(const Form<Value>& form, const std::string& expected, Predicate isValid) {
    return {form.write, [read = form.read, expected, isValid](const Found& found) {
                Value value = read(found);
                if (!isValid(value)) {
                    found.reject(expected);
                }
                return value;
            }};
}

template <typename Object>
struct Member {
    template <typename Value>
    Member(std::string name, Value Object::* field, const Form<Value>& form)
        : key(std::move(name)),
          write([field, write = form.write](const Object& object) { return write(object.*field); }),
          read([field, read = form.read](const Found& found, Object& object) {
              object.*field = read(found);
          }) {}

    /// A member of a part of the object, whose key stands among the object's own.
    template <typename Part>
    Member(Part Object::* part, const Member<Part>& member)
        : key(member.key),
          write([part, write = member.write](const Object& object) { return write(object.*part); }),
          read([part, read = member.read](const Found& found, Object& object) {
              read(found, object.*part);
          }) {}

    std::string key;
    std::function<Written(const Object&)> write;
    std::function<void(const Found&, Object&)> read;
};

/// A key that is absent leaves its member's default, unless it is required. One that is unknown is
/// refused, since saving again would lose it.
template <typename Object>
Form<Object> object(std::vector<Member<Object>> members,
                    const std::vector<std::string>& required = {}) {
    const auto shared = std::make_shared<const std::vector<Member<Object>>>(std::move(members));
    return {[shared](const Object& value) {
                Written result = Written::object();
                for (const Member<Object>& member : *shared) {
                    result[member.key] = member.write(value);
                }
                return result;
            },
            [shared, required](const Found& found) {
                if (!found.value->is_object()) {
                    found.reject("an object in { }");
                }
                for (const std::string& key : required) {
                    if (!found.value->contains(key)) {
                        found.reject("an object with the key " + excerpt(key));
                    }
                }
                Object result{};
                for (const auto& [key, value] : found.value->items()) {
                    const std::string place = found.place + (found.place.empty() ? "" : ".") + key;
                    const auto member = std::ranges::find(*shared, key, &Member<Object>::key);
                    if (member == shared->end()) {
                        throw Error("The key " + excerpt(place) + " is not known.");
                    }
                    member->read({&value, place}, result);
                }
                return result;
            }};
}

} // namespace coppice::json
