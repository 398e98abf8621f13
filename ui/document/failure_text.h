#pragma once

#include "core/support/error.h"
#include "core/support/text.h"

#include <new>

namespace evensides {

/// What to tell the user about any exception.
inline QString failureText(const std::exception& error) {
    if (const auto* known = dynamic_cast<const UserError*>(&error))
        return known->message();
    if (dynamic_cast<const std::bad_alloc*>(&error))
        return Text::tr("There is not enough memory for this.");
    return Text::tr("Something unexpected went wrong: %1").arg(QString::fromUtf8(error.what()));
}

} // namespace evensides
