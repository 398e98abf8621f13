#pragma once

#include "core/support/error.h"

#include <QFuture>
#include <QtConcurrentRun>

#include <optional>

class QWidget;

namespace evensides {

/// Keeps the window painting until the work ends, and offers Cancel if that takes a while. False if cancelled.
bool waitForRead(QWidget* parent, const QFuture<void>& work);
void showImportError(QWidget* parent, const QString& message);

/// Runs `read` on another thread. Empty if the user cancels, or after showing its InputError. Cancelled work runs on
/// unseen, so `read` must own all that it uses.
template <class Read>
auto readInBackground(QWidget* parent, Read read) -> std::optional<decltype(read())> {
    struct Outcome {
        std::optional<decltype(read())> value;
        QString error;
    };
    const QFuture<Outcome> work = QtConcurrent::run([read] {
        try {
            return Outcome{read(), {}};
        } catch (const InputError& error) {
            return Outcome{std::nullopt, error.message()};
        }
    });
    if (!waitForRead(parent, QFuture<void>(work)))
        return {};
    Outcome outcome = work.result();
    if (!outcome.value)
        showImportError(parent, outcome.error);
    return std::move(outcome.value);
}

} // namespace evensides
