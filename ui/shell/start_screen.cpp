#include "ui/shell/start_screen.h"

#include "ui/shell/about_dialog.h"
#include "ui/shell/choice_card.h"
#include "ui/shell/preferences.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QShortcut>

namespace evensides {
namespace {

ChoiceCard* cardFor(ChoiceCard::Look look, QAction* action, const QString& title, const QString& explanation) {
    auto* card = new ChoiceCard(look, action->icon(), title, explanation);
    card->setObjectName(action->objectName());
    QObject::connect(card, &QPushButton::clicked, action, &QAction::trigger);
    return card;
}

QVBoxLayout* addList(QBoxLayout* row, const QString& title, int share) {
    auto* column = new QVBoxLayout;
    auto* entries = new QVBoxLayout;
    row->addLayout(column, share);
    column->setSpacing(6);
    column->addWidget(headingLabel(title));
    column->addLayout(entries);
    column->addStretch();
    entries->setSpacing(0);
    return entries;
}

} // namespace

StartScreen::StartScreen(const WindowActions& actions, QWidget* parent) : QWidget(parent) {
    auto* content = new QWidget;
    content->setMaximumWidth(50 * fontMetrics().height());
    auto* column = new QVBoxLayout(content);
    column->setSpacing(26);
    column->addLayout(makeHeader());

    auto* ways = new QHBoxLayout;
    column->addLayout(ways);
    ways->setSpacing(14);
    ChoiceCard* open = cardFor(ChoiceCard::Look::Card, actions.open, tr("Open a file"),
                               tr("A CSV or Excel sheet, or a saved project. You can also drop it here."));
    ways->addWidget(open, 1);
    ways->addWidget(cardFor(ChoiceCard::Look::Card, actions.paste, tr("Paste from a spreadsheet"),
                            tr("Copy your players' rows, or a plain list of names, then click here.")),
                    1);
    ways->addWidget(cardFor(ChoiceCard::Look::Card, actions.startEmpty, tr("Start an empty roster"),
                            tr("Type in the players and their ratings yourself.")),
                    1);

    auto* lists = new QHBoxLayout;
    column->addLayout(lists);
    lists->setSpacing(14);
    m_recent = addList(lists, tr("Recent files"), 1);
    auto* examples = new QGridLayout;
    addList(lists, tr("Try an example"), 2)->addLayout(examples);
    const auto addExample = [examples](QAction* action, const QString& explanation) {
        ChoiceCard* card = cardFor(ChoiceCard::Look::Row, action, action->text(), explanation);
        card->keepWhole();
        const int index = examples->count();
        examples->addWidget(card, index / 2, index % 2);
        examples->setColumnStretch(index % 2, 1);
    };
    addExample(actions.leagueExample, tr("Positions and friend requests"));
    addExample(actions.clubExample, tr("Divisions, siblings, practice nights"));
    addExample(actions.classExample, tr("Project wishes and free times"));
    addExample(actions.skillsExample, tr("15 players, weighted skills"));

    auto* grid = new QGridLayout(this);
    grid->addWidget(content, 1, 1);
    grid->setRowStretch(0, 2);
    grid->setRowStretch(2, 3);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 100);
    grid->setColumnStretch(2, 1);
    setFocusProxy(open);
    connect(new QShortcut(QKeySequence::Paste, this), &QShortcut::activated, actions.paste, &QAction::trigger);
}

QLayout* StartScreen::makeHeader() {
    auto* logo = new QLabel;
    logo->setPixmap(applicationIcon().pixmap(QSize(68, 68), logo->devicePixelRatioF()));
    QLabel* name = headingLabel(QStringLiteral("Evensides"));
    QFont large = name->font();
    large.setPointSizeF(2.2 * large.pointSizeF());
    name->setFont(large);

    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name);
    words->addWidget(hintLabel(tr("Fair teams from the roster you already have. Nothing leaves this computer.")));
    words->addStretch();
    auto* header = new QHBoxLayout;
    header->setSpacing(16);
    header->addWidget(logo);
    header->addLayout(words, 1);
    return header;
}

void StartScreen::showEvent(QShowEvent* event) {
    listRecentFiles();
    QWidget::showEvent(event);
}

void StartScreen::listRecentFiles() {
    while (const QLayoutItem* item = m_recent->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    // Only the names are looked at: a file on a drive that is gone could hold up the start.
    const QStringList paths = preferences::recentFiles().mid(0, 4);
    for (const QString& path : paths) {
        const QFileInfo file(path);
        auto* row = new ChoiceCard(ChoiceCard::Look::Row, themedIcon(QStringLiteral("file-recent")), file.fileName(),
                                   QDir::toNativeSeparators(file.path()));
        connect(row, &QPushButton::clicked, this, [this, path] { Q_EMIT fileChosen(path); });
        m_recent->addWidget(row);
        row->show();
    }
    if (paths.isEmpty())
        m_recent->addWidget(hintLabel(tr("Files that you open or save will be listed here.")));
}

} // namespace evensides
