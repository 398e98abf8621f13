#pragma once

#include "core/io/project/project_json.h"
#include "core/roster/keywords.h"

#include <QJsonArray>

#include <cmath>
#include <limits>

namespace evensides::projectfile {

/// A JSON value that knows its place in the file, and throws Damage rather than be read as what it is not.
/// It points to its parent, so it must not outlive it.
class JsonNode {
public:
    explicit JsonNode(QJsonValue value) : m_value(std::move(value)) {}

    JsonNode operator[](const char* key) const {
        require(m_value.isObject());
        return {m_value[QLatin1String(key)], this, key, 0};
    }

    /// Neither null nor absent.
    bool isSet() const { return !m_value.isNull() && !m_value.isUndefined(); }

    template <class Visit>
    void forEach(Visit visit) const {
        require(m_value.isArray());
        const QJsonArray array = m_value.toArray();
        for (qsizetype i = 0; i < array.size(); ++i)
            visit(JsonNode(array[i], this, nullptr, i));
    }

    void read(bool& truth) const {
        require(m_value.isBool());
        truth = m_value.toBool();
    }

    void read(QString& text) const {
        require(m_value.isString());
        text = m_value.toString();
    }

    void read(QJsonObject& object) const {
        require(m_value.isObject());
        object = m_value.toObject();
    }

    template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number> || std::is_enum_v<Number>>>
    void read(Number& number) const {
        if constexpr (std::is_enum_v<Number>) {
            const auto known = fromKeyword<Number>(m_value.toString());
            require(known.has_value());
            number = *known;
        } else {
            using Limits = std::numeric_limits<Number>;
            const double value = m_value.toDouble();
            require(m_value.isDouble() && value >= Limits::lowest() && value <= Limits::max());
            require(!Limits::is_integer || value == std::floor(value));
            number = static_cast<Number>(value);
        }
    }

    template <class Tag>
    void read(Id<Tag>& id) const {
        read(id.value);
    }

    template <class Value>
    void read(std::optional<Value>& value) const {
        value = isSet() ? std::optional(as<Value>()) : std::nullopt;
    }

    template <class Item>
    void read(QList<Item>& items) const {
        items.clear();
        forEach([&](const JsonNode& item) { items.append(item.as<Item>()); });
    }

    template <class Value>
    Value as() const {
        Value value{};
        read(value);
        return value;
    }

    void require(bool condition) const {
        if (!condition)
            throw Damage{Damage::Cause::BadValue, place()};
    }

private:
    JsonNode(QJsonValue value, const JsonNode* parent, const char* key, qsizetype index)
        : m_value(std::move(value)), m_parent(parent), m_key(key), m_index(index) {}

    QString place() const {
        if (!m_parent)
            return {};
        const QString above = m_parent->place();
        if (!m_key)
            return above + QStringLiteral("[%1]").arg(m_index);
        return (above.isEmpty() ? above : above + u'.') + QLatin1String(m_key);
    }

    QJsonValue m_value;
    const JsonNode* m_parent = nullptr;
    const char* m_key = nullptr;
    qsizetype m_index = 0;
};

} // namespace evensides::projectfile
