#pragma once

#include "core/roster/column_job.h"

#include <QWidget>

class QGridLayout;

namespace evensides {

/// A control for each value of a column: a tick, or a number.
class ValueGrid : public QWidget {
    Q_OBJECT

public:
    enum class Kind {
        Ticks,
        Counts,
        /// Where 0 leaves the number to the program.
        CountsOrAutomatic
    };

    struct Entry {
        QString value;
        /// For screen readers and the tooltip.
        QString description;
        /// 1 or 0 for a tick.
        int count = 0;
        /// What the program makes of 0. The arrows go on from there.
        int automatic = 0;
    };

    explicit ValueGrid(QWidget* parent = nullptr);

    /// Keeps the controls if it can, since one of them may be handling a key.
    void showEntries(Kind kind, const QList<Entry>& entries);

Q_SIGNALS:
    void edited(const QString& value, int count);

private:
    void rebuild();
    QWidget* addTick(int index, const QString& value);
    QWidget* addCount(int index, const QString& value);

    QGridLayout* m_grid;
    Kind m_kind = Kind::Ticks;
    QStringList m_values;
    QWidgetList m_controls;
};

} // namespace evensides
