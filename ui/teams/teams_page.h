#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace evensides {

class TeamsPage : public QWidget {
    Q_OBJECT

public:
    explicit TeamsPage(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void formRequested(evensides::Goal goal);
};

} // namespace evensides
