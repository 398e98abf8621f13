#pragma once

#include "ui/document/document.h"

#include <QWidget>

#include <functional>

namespace evensides {

/// Says how many names in requests wait to be matched with players; hidden while there are none.
QWidget* unresolvedNotice(const Document& document, QWidget* page, const std::function<void()>& review);

} // namespace evensides
