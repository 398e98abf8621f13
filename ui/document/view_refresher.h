#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace evensides {

/// Calls `refresh` when these parts of the document change while the view is visible, and otherwise once when it is
/// next shown, so that hidden pages cost nothing. Also calls it on the first showing. Owned by the view.
class ViewRefresher : public QObject {
public:
    ViewRefresher(QWidget* view, Document& document, Changes relevant, std::function<void()> refresh);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::function<void()> m_refresh;
    bool m_outdated = true;
};

} // namespace evensides
