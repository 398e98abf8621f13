#include "ui/import/update_dialog.h"

#include "core/io/list_some.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

#include <utility>

namespace evensides {

UpdateDialog::UpdateDialog(Roster roster, TableSource source, const UpdatePreview& preview, QWidget* parent)
    : ReadingDialog(preview.file.options, parent), m_roster(std::move(roster)), m_source(std::move(source)),
      m_changes(new QTreeWidget),
      m_removeGone(new QCheckBox(tr("&Remove those who are gone, instead of letting them sit out"))) {
    setWindowTitle(tr("Update from %1").arg(m_source.name));
    m_changes->setAccessibleName(tr("Changes"));
    m_changes->setHeaderLabels({tr("Player"), tr("Column"), tr("In the roster"), tr("In the file")});
    m_changes->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_changes->setUniformRowHeights(true);
    body()->addWidget(m_changes, 1);
    body()->addWidget(hintLabel(tr("Your edits, relationships, rules and teams stay.")));
    body()->addWidget(m_removeGone);
    finishLayout({900, 580});
    okButton()->setText(tr("&Update"));
    showPreview(preview);
}

ReadingDialog::Reading UpdateDialog::reading() {
    return [this, roster = m_roster, source = m_source, chosen = options()] {
        return [this, read = previewUpdate(roster, source, chosen)] { showPreview(read); };
    };
}

void UpdateDialog::showPreview(const UpdatePreview& preview) {
    m_update = preview.update.value_or(RosterUpdate());
    QSet<PlayerId> changed;
    for (const CellChange& change : std::as_const(m_update.changes))
        changed.insert(change.player);
    const QStringList counts{tr("%n new", nullptr, static_cast<int>(m_update.added.size())),
                             tr("%n changed", nullptr, static_cast<int>(changed.size())),
                             tr("%n gone", nullptr, static_cast<int>(m_update.gone.size()))};
    QStringList notes;
    if (!m_update.addedColumns.isEmpty())
        notes << tr("New columns: %1.").arg(listSome(m_update.addedColumns, 20));
    if (!m_update.missingColumns.isEmpty())
        notes << tr("Not in the file, and left as they are: %1.").arg(listSome(m_update.missingColumns, 20));
    showOutcome(preview.file, counts, notes + m_update.warnings);
    m_changes->clear();
    listChanges(m_update);
    m_removeGone->setHidden(m_update.gone.isEmpty());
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
