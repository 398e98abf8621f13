#pragma once

#include <chrono>
#include <optional>
#include <stop_token>

namespace evensides {

/// Tells long work to end early: the user pressed Stop, or a time limit ran out.
class StopSignal {
public:
    using Clock = std::chrono::steady_clock;

    StopSignal() = default;
    explicit StopSignal(std::stop_token token, std::optional<double> seconds = {})
        : m_token(std::move(token)), m_seconds(seconds) {}

    bool raised() const { return requested() || secondsLeft().value_or(1) <= 0; }
    bool requested() const { return m_token.stop_requested(); }
    std::optional<double> secondsLeft() const {
        if (!m_seconds)
            return {};
        return *m_seconds - std::chrono::duration<double>(Clock::now() - m_start).count();
    }
    /// The same signal, raised already when this share of the time that is left has passed.
    StopSignal share(double fraction) const {
        const auto left = secondsLeft();
        return StopSignal(m_token, left ? std::optional(*left * fraction) : std::nullopt);
    }
    /// The same signal, with this time limit if it has none.
    StopSignal orWithin(double seconds) const { return m_seconds ? *this : StopSignal(m_token, seconds); }
    /// The same time limit, with another token.
    StopSignal withToken(std::stop_token token) const { return StopSignal(std::move(token), secondsLeft()); }

private:
    std::stop_token m_token;
    Clock::time_point m_start = Clock::now();
    std::optional<double> m_seconds;
};

} // namespace evensides
