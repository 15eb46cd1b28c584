#pragma once

#include "app/shell/option_values.hpp"
#include "core/base/unicode.hpp"

#include <CLI/App.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace coppice {

/// Adds options under one heading of the help.
class Section {
public:
    Section(CLI::App& app, std::string heading) : app_(&app), heading_(std::move(heading)) {}

    template <typename Action>
    CLI::Option* flag(const std::string& name, const std::string& help, Action action) {
        return app_->add_flag_callback(name, action, help)
            ->group(heading_)
            ->disable_flag_override();
    }

    /// `take` gets the option's value, and may throw a `UsageError`.
    CLI::Option* option(const std::string& name, const std::string& valueName,
                        const std::string& help,
                        const std::function<void(const std::string&)>& take) {
        const auto named = [name, take](const std::string& text) {
            try {
                take(text);
            } catch (const UsageError& error) {
                throw UsageError(name + ": " + error.what());
            }
        };
        return app_->add_option_function<std::string>(name, named, help)
            ->type_name(valueName)
            ->group(heading_);
    }

    /// One that may be given several times. Each value is added to `target`.
    template <typename Value, typename Parse>
    void repeated(const std::string& name, const std::string& valueName, const std::string& help,
                  std::vector<Value>& target, const Parse& parse) {
        option(name, valueName, help, [&target, parse](const std::string& text) {
            target.push_back(parse(text));
        })->trigger_on_parse();
    }

    template <typename Value, typename Parse>
    CLI::Option* value(const std::string& name, const std::string& valueName,
                       const std::string& help, Value& target, const Parse& parse) {
        return option(name, valueName, help,
                      [&target, parse](const std::string& text) { target = parse(text); });
    }

    CLI::Option* count(const std::string& name, const std::string& help, std::size_t& target,
                       std::size_t least, std::size_t most) {
        return value(name, "N", help, target,
                     [=](std::string_view text) { return parseCount(text, least, most); });
    }

    /// The target's present value is the default.
    template <typename Table, typename Value>
    void choice(const std::string& name, const std::string& help, const Table& table,
                Value& target) {
        choice(name, help, table, target, [&target](const Value& value) { target = value; });
    }

    template <typename Table, typename Value, typename Take>
    void choice(const std::string& name, std::string help, const Table& table, const Value& usual,
                const Take& take) {
        std::vector<std::string_view> names;
        for (const Choice<Value>& row : table) {
            names.push_back(row.name);
            help += fmt::format("\n  {}{}: {}", row.name, row.value == usual ? " (default)" : "",
                                row.summary);
        }
        option(name, "NAME", help, [table, names, take](const std::string& text) {
            const auto row = std::ranges::find(table, text, &Choice<Value>::name);
            if (row == table.end()) {
                throw UsageError(
                    fmt::format("{} is not one of {}.", excerpt(text), fmt::join(names, ", ")));
            }
            take(row->value);
        });
    }

private:
    CLI::App* app_;
    std::string heading_;
};

} // namespace coppice
