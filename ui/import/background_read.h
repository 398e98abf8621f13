#pragma once

#include <functional>
#include <memory>
#include <optional>

class QObject;
class QString;
class QWidget;

/// Reading cannot be interrupted, so work that nobody waits for any more runs on unseen. It must own all that it uses.
namespace evensides {

/// Runs `work` on another thread, and then `done` on this one if `receiver` still lives. `done` gets the message of
/// what `work` threw, which is empty if all went well.
void startRead(QObject* receiver, const std::function<void()>& work, const std::function<void(const QString&)>& done);

/// Keeps the window painting until the work ends, and offers Cancel if that takes a while. False if the user cancels,
/// or after showing what the work threw.
bool waitForRead(QWidget* parent, const std::function<void()>& work);

/// `waitForRead` for work that gives a value.
template <class Read>
auto readInBackground(QWidget* parent, Read read) -> std::optional<decltype(read())> {
    const auto value = std::make_shared<std::optional<decltype(read())>>();
    if (!waitForRead(parent, [value, read] { *value = read(); }))
        return {};
    return std::move(*value);
}

} // namespace evensides
