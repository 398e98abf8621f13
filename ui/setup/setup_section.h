#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QHBoxLayout;
class QListWidget;
class QSlider;
class QVBoxLayout;

namespace evensides {

/// Lets the wheel scroll the panel past a control, unless that has the focus.
void letWheelPass(QWidget* control);

/// A group of controls in the Setup panel, each showing and editing one setting.
class SetupSection : public QWidget {
protected:
    struct Dial {
        QString title;
        QString lowEnd;
        QString highEnd;
        QString explanation;
    };

    SetupSection(Document& document, QWidget* parent);

    Document& document() const { return m_document; }
    const Project& project() const { return m_document.project(); }
    const Settings& settings() const { return m_document.project().settings; }
    const Roster& roster() const { return m_document.roster(); }
    QVBoxLayout* column() const { return m_column; }

    /// Called when the section must show the document anew. What it does to controls is not taken for an edit.
    void onRefresh(std::function<void()> refresh) { m_refreshers.push_back(std::move(refresh)); }
    /// Changes in a row to the same setting are one undo step if `merging`.
    void change(const QString& setting, const std::function<void(Settings&)>& apply, bool merging = false);

    /// Returns the heading's row, for something at its far end.
    QHBoxLayout* addHeading(const QString& title);
    QCheckBox* addSwitch(const QString& text, const QString& explanation, bool Settings::*setting);
    /// For a setting from 0 to 1.
    QSlider* addDial(const Dial& dial, double Settings::*setting);
    /// The categories, each with a tick. Hidden while there is none.
    QListWidget* addColumnList(const QString& name, QList<ColumnId> Settings::*setting);
    static QComboBox* makeChoice(const QString& name, const QStringList& options);
    static QSlider* makeSlider(const QString& name, int steps);
    /// Names a control, and lets the wheel pass it.
    static void prepare(QWidget* control, const QString& name);

private:
    Document& m_document;
    QVBoxLayout* m_column;
    std::vector<std::function<void()>> m_refreshers;
    bool m_refreshing = false;
};

} // namespace evensides
