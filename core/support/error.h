#pragma once

#include <QString>

#include <stdexcept>

namespace evensides {

/// A failure that the user can act on. The message is translated plain text that names the file, place and cause.
class UserError : public std::runtime_error {
public:
    explicit UserError(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// A file or a setting cannot be used.
class InputError : public UserError {
public:
    using UserError::UserError;
};

/// A file could not be written; what was there before is untouched.
class WriteError : public UserError {
public:
    using UserError::UserError;
};

} // namespace evensides
