#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <utility>

namespace evensides {

/// SplitMix64. The standard library's distributions differ between vendors, and a seed must mean the same everywhere.
class Random {
public:
    /// Different streams of one seed are independent.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : m_state(mix(mix(seed) + stream)) {}

    std::uint64_t next() { return mix(m_state += 0x9e3779b97f4a7c15U); }
    /// In [0, bound), for bound > 0.
    int below(int bound) { return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(bound)) >> 32U); }
    /// In [0, 1).
    double uniform() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    bool chance(double probability) { return uniform() < probability; }
    double exponential() { return -std::log(1 - uniform()); }
    double normal() {
        const double radius = std::sqrt(2 * exponential());
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    template <class List>
    auto pick(const List& list) {
        return list[below(static_cast<int>(list.size()))];
    }
    template <class List>
    void shuffle(List& list) {
        for (int i = static_cast<int>(list.size()); i > 1; --i)
            std::swap(list[i - 1], list[below(i)]);
    }

    static std::uint64_t mix(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

private:
    std::uint64_t m_state;
};

} // namespace evensides
