#pragma once

#include "core/support/random.h"

#include <QStringView>

#include <bit>

namespace evensides {

/// A running 64-bit hash that is the same on every machine and in every release, so it may be saved.
class Fingerprint {
public:
    /// Numbers, truth values and enumerators.
    template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number> || std::is_enum_v<Number>>>
    Fingerprint& add(Number number) {
        if constexpr (std::is_floating_point_v<Number>)
            m_value = Random::mix(m_value + 1 + std::bit_cast<std::uint64_t>(static_cast<double>(number)));
        else
            m_value = Random::mix(m_value + 1 + static_cast<std::uint64_t>(number));
        return *this;
    }
    Fingerprint& add(QStringView text) {
        for (const QChar letter : text)
            add(letter.unicode());
        return add(text.size());
    }
    std::uint64_t value() const { return m_value; }

private:
    std::uint64_t m_value = 0;
};

} // namespace evensides
