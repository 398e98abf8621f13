#include "ui/import/update_dialog.h"

#include "core/io/import/folding.h"
#include "ui/import/note_list.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace evensides {

UpdateDialog::UpdateDialog(const RosterUpdate& update, const QString& fileName, QWidget* parent)
    : QDialog(parent), m_changes(new QTreeWidget),
      m_removeGone(new QCheckBox(tr("&Remove those who are gone, instead of letting them sit out"))) {
    setWindowTitle(tr("Update from %1").arg(fileName));
    QSet<PlayerId> changed;
    for (const CellChange& change : update.changes)
        changed.insert(change.player);
    const QStringList counts{tr("%n new", nullptr, static_cast<int>(update.added.size())),
                             tr("%n changed", nullptr, static_cast<int>(changed.size())),
                             tr("%n gone", nullptr, static_cast<int>(update.gone.size()))};
    m_changes->setAccessibleName(tr("Changes"));
    m_changes->setHeaderLabels({tr("Player"), tr("Column"), tr("In the roster"), tr("In the file")});
    m_changes->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_changes->setUniformRowHeights(true);
    listChanges(update);

    QStringList notes;
    if (!update.sheet.isEmpty())
        notes << tr("Read the sheet “%1”.").arg(update.sheet);
    if (!update.addedColumns.isEmpty())
        notes << tr("New columns: %1.").arg(listSome(update.addedColumns, 20));
    if (!update.missingColumns.isEmpty())
        notes << tr("Not in the file, and left as they are: %1.").arg(listSome(update.missingColumns, 20));
    auto* noteList = new NoteList;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Update"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 16, 14);
    layout->setSpacing(10);
    layout->addWidget(headingLabel(counts.join(QStringLiteral("  ·  "))));
    layout->addWidget(hintLabel(tr("Your edits, relationships, rules and teams stay.")));
    layout->addWidget(m_changes, 1);
    layout->addWidget(m_removeGone);
    layout->addWidget(noteList);
    layout->addWidget(buttons);
    m_removeGone->setHidden(update.gone.isEmpty());
    noteList->setNotes(notes + update.warnings);
    buttons->button(QDialogButtonBox::Ok)->setFocus();
    resize(820, 540);
}

bool UpdateDialog::removesGone() const {
    return m_removeGone->isChecked();
}

void UpdateDialog::listChanges(const RosterUpdate& update) {
    const auto names = [&](const QList<PlayerId>& players) {
        QList<QStringList> lines;
        for (const PlayerId player : players)
            lines.append(QStringList{update.roster.player(player).name});
        return lines;
    };
    QList<QStringList> taken;
    QList<QStringList> kept;
    for (const CellChange& change : update.changes) {
        (change.keptEdit ? kept : taken)
            .append({update.roster.player(change.player).name, change.column, change.before, change.inFile});
    }
    addGroup(tr("New"), names(update.added));
    addGroup(tr("Gone"), names(update.gone));
    addGroup(tr("Changed in the file too; your edit stays"), kept);
    addGroup(tr("Changed"), taken);
}

void UpdateDialog::addGroup(const QString& title, const QList<QStringList>& lines) {
    constexpr qsizetype mostLines = 1000;
    if (lines.isEmpty())
        return;
    auto* group = new QTreeWidgetItem(QStringList{title});
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    group->setFont(0, bold);
    for (const QStringList& line : lines.mid(0, mostLines)) {
        auto* item = new QTreeWidgetItem(group);
        for (int column = 0; column < line.size(); ++column) {
            item->setText(column, line[column].left(300).simplified());
            item->setToolTip(column, plainTooltip(line[column].left(300)));
        }
    }
    if (lines.size() > mostLines)
        new QTreeWidgetItem(group, QStringList{tr("and %n more", nullptr, static_cast<int>(lines.size() - mostLines))});
    m_changes->addTopLevelItem(group);
    group->setFirstColumnSpanned(true);
    group->setExpanded(true);
}

} // namespace evensides
