#pragma once

#include "core/roster/project.h"

#include <QAbstractTableModel>
#include <QWidget>

class QLineEdit;
class QTreeView;

namespace evensides {

/// The players who match a search, each with a tick box and what tells them from a namesake.
class PlayerChoiceModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit PlayerChoiceModel(Project project, QObject* parent = nullptr);

    const QList<PlayerId>& chosen() const { return m_chosen; }
    void setChosen(const QList<PlayerId>& players);
    /// Ticking a player then unticks the one before.
    void setSingle(bool single);
    /// Lists the matches, those already chosen first.
    void search(const QString& typed);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void chosenChanged();

private:
    QString details(const Player& player) const;

    const Project m_project;
    QList<PlayerId> m_rows;
    QList<PlayerId> m_chosen;
    bool m_single = false;
};

/// A search box over a list of players. Enter in the box ticks the marked match and is ready for the next name.
class PlayerPicker : public QWidget {
    Q_OBJECT

public:
    PlayerPicker(const Project& project, const QList<PlayerId>& chosen, QWidget* parent = nullptr);

    PlayerChoiceModel& model() const { return *m_model; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    PlayerChoiceModel* m_model;
    QLineEdit* m_search;
    QTreeView* m_list;
};

} // namespace evensides
