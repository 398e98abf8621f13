#pragma once

#include "core/roster/project.h"

#include <QComboBox>

namespace evensides {

/// Chooses the division that a page shows. Hidden while the roster has none.
class DivisionBox : public QComboBox {
    Q_OBJECT

public:
    enum class Scope { OneAtATime, OneOrAll };

    explicit DivisionBox(Scope scope, QWidget* parent = nullptr);

    /// Keeps the choice if it is still on offer, and sends no signal.
    void offerFor(const Project& project);
    /// Empty for all, and where there are none.
    QString division() const { return currentData().toString(); }

private:
    Scope m_scope;
    QStringList m_offered;
};

} // namespace evensides
