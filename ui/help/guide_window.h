#pragma once

class QWidget;

namespace evensides {

/// Shows the manual in a window of its own, opened at the coach's guide. A second call raises the same window.
void showGuide(QWidget* parent);

} // namespace evensides
