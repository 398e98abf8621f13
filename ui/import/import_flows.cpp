#include "ui/import/import_flows.h"

#include "core/io/import/open_questions.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/document/document.h"
#include "ui/import/background_read.h"
#include "ui/import/import_dialog.h"
#include "ui/import/name_review_dialog.h"
#include "ui/import/update_dialog.h"

#include <QMessageBox>
#include <QPushButton>

namespace evensides {
namespace {

/// With no rows and no other sheet, there is nothing that a correction could mend.
void requireCorrectable(const ImportPreview& file) {
    if (!file.error.isEmpty() && (!file.plan || (file.table.rows.size() < 2 && file.sheets.size() < 2)))
        throw InputError(file.error);
}

template <class Load>
std::optional<Project> importWithPreview(QWidget* parent, Load load) {
    const auto read = readInBackground(parent, [load] {
        const TableSource source = load();
        const ImportPreview preview = previewImport(source, {});
        requireCorrectable(preview);
        return std::pair(source, preview);
    });
    if (!read)
        return {};
    ImportDialog dialog(read->first, read->second, parent);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return dialog.preview().result.value().project;
}

} // namespace

std::optional<Project> importRoster(QWidget* parent, const QString& path) {
    return importWithPreview(parent, [path] { return loadSource(path); });
}

std::optional<Project> importPastedText(QWidget* parent, const QString& text) {
    return importWithPreview(parent, [text] { return TableSource{Text::tr("Pasted text"), text.toUtf8()}; });
}

// The dialogs are modal, so the roster stays as it was read from. A run may end meanwhile, so only the roster is set.
void updateFromFile(QWidget* parent, Document& document, const QString& path) {
    const auto read = readInBackground(parent, [roster = document.roster(), path] {
        const TableSource source = loadSource(path);
        const UpdatePreview preview = previewUpdate(roster, source);
        requireCorrectable(preview.file);
        return std::pair(source, preview);
    });
    if (!read)
        return;
    UpdateDialog dialog(document.roster(), read->first, read->second, parent);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const RosterUpdate& update = dialog.rosterUpdate();
    document.edit(Text::tr("Update from file"), [&](Project& project) {
        project.roster = update.roster;
        if (dialog.removesGone())
            removePlayers(project, {update.gone.begin(), update.gone.end()});
    });
}

void importRelationships(QWidget* parent, Document& document, const QString& path) {
    const Roster before = document.roster();
    const auto read = readInBackground(parent, [before, path] {
        Roster roster = before;
        const QStringList warnings = importLinks(roster, path);
        return std::pair(roster, warnings);
    });
    if (!read)
        return;
    const Roster& linked = read->first;
    document.edit(Text::tr("Import relationships"), [&](Project& project) { project.roster = linked; });

    const auto added = static_cast<int>(linked.links.size() - before.links.size());
    const QStringList report = QStringList{Text::tr("Added %n relationship(s).", nullptr, added)} + read->second;
    QMessageBox box(QMessageBox::Information, Text::tr("Import relationships"), report.join("\n\n"), QMessageBox::Ok,
                    parent);
    box.setTextFormat(Qt::PlainText);
    const QAbstractButton* review = nullptr;
    if (linked.unresolved.size() > before.unresolved.size())
        review = box.addButton(Text::tr("&Review names…"), QMessageBox::ActionRole);
    box.exec();
    if (review && box.clickedButton() == review)
        reviewNames(parent, document);
}

void answerImportQuestion(QWidget* parent, Document& document, const ImportQuestion& question, qsizetype answer) {
    const Project before = document.project();
    const auto answered = readInBackground(parent, [before, question, answer] {
        Project project = before;
        answerQuestion(project, question, answer);
        return project;
    });
    if (!answered)
        return;
    // A run has ended meanwhile, and its teams must not be lost.
    if (document.project() != before)
        answerImportQuestion(parent, document, question, answer);
    else
        document.edit(Text::tr("Answer a question"), [&](Project& project) { project = *answered; });
}

void reviewNames(QWidget* parent, Document& document) {
    NameReviewDialog(document, parent).exec();
}

} // namespace evensides
