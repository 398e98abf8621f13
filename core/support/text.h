#pragma once

#include <QCoreApplication>

namespace evensides {

/// The translation context of code that is not in a QObject: `Text::tr("...")`.
class Text {
    Q_DECLARE_TR_FUNCTIONS(evensides::Text)
};

} // namespace evensides
