#pragma once

#include "core/roster/ids.h"

#include <QString>

#include <ostream>

/// Lets a failed expectation show text and ids, not their bytes.
inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace evensides {

template <class Tag>
void PrintTo(Id<Tag> id, std::ostream* out) {
    *out << '#' << id.value;
}

} // namespace evensides
