#include "ui/import/import_dialog.h"

#include "core/io/import/columns/questions.h"
#include "ui/import/column_panel.h"
#include "ui/import/preview_model.h"
#include "ui/import/preview_table.h"
#include "ui/import/question_list.h"

#include <QVBoxLayout>

#include <utility>

namespace evensides {

ImportDialog::ImportDialog(TableSource source, const ImportPreview& preview, QWidget* parent)
    : ReadingDialog(preview.options, parent), m_source(std::move(source)), m_questions(new QuestionList(mostQuestions)),
      m_model(new PreviewModel(this)), m_table(new PreviewTable(*m_model)), m_panel(new ColumnPanel) {
    setWindowTitle(tr("Import: %1").arg(m_source.name));
    body()->addWidget(m_questions);
    auto* middle = new QHBoxLayout;
    body()->addLayout(middle, 1);
    middle->addWidget(m_table, 1);
    middle->addWidget(m_panel);
    finishLayout({1160, 640});

    connect(m_questions, &QuestionList::answered, this, [this](const ImportQuestion& question, qsizetype answer) {
        readWith(withAnswer(options(), question, answer));
    });
    connect(m_table, &PreviewTable::columnChosen, this, &ImportDialog::showColumn);
    connect(m_panel, &ColumnPanel::columnsChosen, this, [this](const QMap<QString, ColumnChoice>& choices) {
        ImportOptions corrected = options();
        corrected.columns = choices;
        readWith(corrected);
    });
    connect(m_model, &PreviewModel::rowChosen, this, [this](int number, bool isPlayer) {
        ImportOptions corrected = options();
        corrected.playerRows.insert(number, isPlayer);
        readWith(corrected);
    });
    showPreview(preview);
}

ReadingDialog::Reading ImportDialog::reading() {
    return [this, source = m_source, chosen = options(), earlier = m_preview] {
        return [this, read = previewImport(source, chosen, earlier)] { showPreview(read); };
    };
}

void ImportDialog::showPreview(const ImportPreview& preview) {
    m_preview = preview;
    const ImportResult result = preview.result.value_or(ImportResult());
    const Project& project = result.project;
    const auto count = [](const auto& list) { return static_cast<int>(list.size()); };
    QStringList summary{tr("%n player(s)", nullptr, count(project.roster.players)),
                        tr("%n skill(s)", nullptr, count(project.roster.skills))};
    if (!project.roster.links.isEmpty())
        summary << tr("%n relationship(s)", nullptr, count(project.roster.links));
    if (!project.lineup.isEmpty())
        summary << tr("%n team(s)", nullptr, count(project.lineup.teams));
    showOutcome(preview, summary, result.warnings);
    m_questions->setQuestions(result.questions);
    // After a correction that cannot be carried out, the last table stays, so that it can be taken back.
    if (preview.plan) {
        m_model->setPlan(*preview.plan);
        showColumn();
    }
}

void ImportDialog::showColumn() {
    m_panel->showColumn(m_model->plan(), m_table->chosenColumn(), options());
}

} // namespace evensides
