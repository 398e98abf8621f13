#pragma once

#include "ui/document/document.h"

#include <QAction>

namespace evensides {

/// Keeps the document's teams as a round of today, in one undo step. Returns a plain sentence on what it did.
QString keepShownTeams(Document& document);

/// "Keep these teams". Its words follow the document: teams that are kept already say so, or offer an update.
class KeepTeamsAction : public QAction {
    Q_OBJECT

public:
    KeepTeamsAction(Document& document, QObject* parent);

private:
    void refresh();

    Document& m_document;
};

} // namespace evensides
