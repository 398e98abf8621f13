#pragma once

#include "ui/pages/relationships/graph_actions.h"

#include <QMenu>

namespace evensides {

/// Requests that may have been forgotten, of the selected players or of all. Choosing one adds it.
class LikelyLinksMenu : public QMenu {
    Q_OBJECT

public:
    LikelyLinksMenu(Document& document, GraphActions& actions, QWidget* parent);

private:
    void fill();

    Document& m_document;
    GraphActions& m_actions;
};

} // namespace evensides
