#include "ui/pages/season/rounds_view.h"

#include "core/season/history.h"
#include "core/season/round_edits.h"
#include "ui/document/view_refresher.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QDateEdit>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QStyledItemDelegate>
#include <QTableWidget>

#include <algorithm>

namespace evensides {
namespace {

enum RoundColumn { TeamColumn, ScoreColumn, PlayersColumn };

/// Lets only a number be typed, or nothing.
class ScoreDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override {
        auto* editor = new QLineEdit(parent);
        editor->setAccessibleName(RoundsView::tr("Score"));
        editor->setValidator(new QRegularExpressionValidator(
            QRegularExpression(QStringLiteral(R"([-−]?\p{Nd}{0,9}([.,٫]\p{Nd}{0,3})?)")), editor));
        return editor;
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (!option->text.isEmpty() || !index.flags().testFlag(Qt::ItemIsEditable))
            return;
        option->text = RoundsView::tr("Type…");
        option->features |= QStyleOptionViewItem::HasDisplay;
        option->palette.setBrush(QPalette::Text, option->palette.placeholderText());
    }
};

/// With either decimal mark, and in the digits of any script.
std::optional<double> typedScore(QString text) {
    for (QChar& letter : text) {
        const bool isSign = letter == u'-' || letter == u'−';
        letter = letter.isDigit() ? QChar(u'0' + letter.digitValue()) : QChar(isSign ? u'-' : u'.');
    }
    bool isNumber = false;
    const double score = text.toDouble(&isNumber);
    return isNumber ? std::optional(score) : std::nullopt;
}

QString shownScore(std::optional<double> score) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return score ? locale.toString(*score, 'f', QLocale::FloatingPointShortest) : QString();
}

} // namespace

RoundsView::RoundsView(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_list(new QListWidget), m_title(headingLabel({})), m_date(new QDateEdit),
      m_play(new QPushButton(tr("Play this round"))), m_remove(new QPushButton(tr("Remove round"))),
      m_teams(new QTableWidget(0, 3)) {
    m_list->setObjectName(QStringLiteral("rounds"));
    m_list->setAccessibleName(tr("Rounds"));
    m_date->setAccessibleName(tr("Date"));
    m_date->setCalendarPopup(true);
    m_date->setKeyboardTracking(false);
    // The earliest date stands for none.
    m_date->setMinimumDate({1970, 1, 1});
    m_date->setSpecialValueText(tr("No date"));
    m_play->setObjectName(QStringLiteral("playRound"));
    m_play->setToolTip(tr("Put these teams on the Teams page, and keep them as today’s round"));
    m_remove->setObjectName(QStringLiteral("removeRound"));
    m_teams->setAccessibleName(tr("Teams of the round"));
    m_teams->setHorizontalHeaderLabels({tr("Team"), tr("Score"), tr("Players")});
    m_teams->setObjectName(QStringLiteral("roundTeams"));
    m_teams->setItemDelegateForColumn(ScoreColumn, new ScoreDelegate(m_teams));
    m_teams->setSelectionMode(QAbstractItemView::SingleSelection);
    m_teams->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_teams->setTabKeyNavigation(false);
    m_teams->setShowGrid(false);
    m_teams->setAlternatingRowColors(true);
    m_teams->verticalHeader()->hide();
    m_teams->verticalHeader()->setMinimumSectionSize(2 * fontMetrics().height());
    m_teams->horizontalHeader()->setDefaultAlignment(Qt::AlignLeading | Qt::AlignVCenter);
    m_teams->horizontalHeader()->setStretchLastSection(true);
    arrange();
    setFocusProxy(m_list);

    connect(m_list, &QListWidget::currentRowChanged, this, &RoundsView::refreshRound);
    connect(m_teams->horizontalHeader(), &QHeaderView::sectionResized, m_teams, &QTableWidget::resizeRowsToContents,
            Qt::QueuedConnection);
    connect(m_teams, &QTableWidget::cellClicked, this, [this](int row, int column) {
        if (QTableWidgetItem* cell = m_teams->item(row, column); cell->flags().testFlag(Qt::ItemIsEditable))
            m_teams->editItem(cell);
    });
    // Enter goes on to the next team, or its score would replace this one.
    connect(m_teams->itemDelegateForColumn(ScoreColumn), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget* /*editor*/, QAbstractItemDelegate::EndEditHint hint) {
                if (hint == QAbstractItemDelegate::SubmitModelCache && m_teams->currentRow() + 1 < m_teams->rowCount())
                    m_teams->setCurrentCell(m_teams->currentRow() + 1, ScoreColumn);
            });
    connect(m_teams, &QTableWidget::itemChanged, this, &RoundsView::score);
    connect(m_play, &QPushButton::clicked, this, &RoundsView::play);
    connect(m_remove, &QPushButton::clicked, this, &RoundsView::remove);
    connect(m_date, &QDateEdit::dateChanged, this, &RoundsView::redate);
    new ViewRefresher(this, document, Change::Season | Change::Players, [this] { refreshList(); });
}

void RoundsView::arrange() {
    m_list->setMaximumWidth(13 * fontMetrics().height());
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title);
    heading->addWidget(m_date);
    heading->addStretch();
    heading->addWidget(m_play);
    heading->addWidget(m_remove);
    auto* round = new QVBoxLayout;
    round->addLayout(heading);
    round->addWidget(m_teams, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addWidget(m_list, 1);
    row->addLayout(round, 3);
}

QWidget* RoundsView::scores() const {
    return m_teams;
}

void RoundsView::chooseNext() {
    refreshList();
    // A score that is being typed would land in the other round.
    if (std::ranges::any_of(m_teams->findChildren<QLineEdit*>(), &QWidget::isVisible))
        return;
    m_list->setCurrentRow(std::min(m_kept, m_list->count() - 1));
}

void RoundsView::refreshList() {
    const Season& season = m_document.roster().season;
    // A round that has just been kept waits for its score.
    const int kept = keptCount(season);
    const int chosen = std::exchange(m_kept, kept) < kept ? kept - 1 : m_list->currentRow();
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const Round& round : season.rounds) {
            const QString title = roundTitle(m_list->count());
            const QString when = round.planned ? tr("planned") : QLocale().toString(round.date, QLocale::ShortFormat);
            m_list->addItem(when.isEmpty() ? title : tr("%1: %2").arg(title, when));
        }
        m_list->setCurrentRow(std::min(std::max(chosen, 0), m_list->count() - 1));
    }
    refreshRound();
}

void RoundsView::refreshRound() {
    const int index = m_list->currentRow();
    const bool turned = std::exchange(m_shown, index) != index;
    const Round round = m_document.roster().season.rounds.value(index);
    m_title->setText(index < 0 ? tr("No rounds yet") : roundTitle(index));
    m_play->setVisible(round.planned);
    m_remove->setVisible(index >= 0);
    m_date->setVisible(index >= 0 && !round.planned);
    const QSignalBlocker quiet(m_date);
    m_date->setDate(round.date.isValid() ? round.date : m_date->minimumDate());

    fillTeams(round);
    if (turned)
        m_teams->setCurrentCell(0, round.planned ? TeamColumn : ScoreColumn, QItemSelectionModel::Clear);
}

/// The cells stay, since this may be the answer to an edit of one.
void RoundsView::fillTeams(const Round& round) {
    const QList<Side> sides = sidesAndBench(round);
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    m_filling = true;
    m_teams->setRowCount(static_cast<int>(sides.size()));
    for (int row = 0; row < sides.size(); ++row) {
        const Side& side = sides[row];
        const std::array texts{side.name, shownScore(side.score),
                               namesInSeason(m_document.roster(), side.players).join(u", ")};
        for (const int column : {TeamColumn, ScoreColumn, PlayersColumn}) {
            if (!m_teams->item(row, column))
                m_teams->setItem(row, column, new QTableWidgetItem);
            QTableWidgetItem* cell = m_teams->item(row, column);
            cell->setText(texts[column]);
            // Setting even the same flags would wipe what is being typed.
            const bool editable = column == ScoreColumn && row < round.sides.size();
            if (cell->flags().testFlag(Qt::ItemIsEditable) != editable)
                cell->setFlags(cell->flags().setFlag(Qt::ItemIsEditable, editable));
        }
        m_teams->item(row, TeamColumn)->setFont(bold);
    }
    m_filling = false;
    m_teams->setColumnHidden(ScoreColumn, round.planned);
    m_teams->setColumnWidth(ScoreColumn, 4 * fontMetrics().height());
    m_teams->resizeColumnToContents(TeamColumn);
    m_teams->setColumnWidth(TeamColumn, std::min(m_teams->columnWidth(TeamColumn) + 16, 12 * fontMetrics().height()));
    m_teams->resizeRowsToContents();
}

void RoundsView::score(const QTableWidgetItem* cell) {
    if (m_filling)
        return;
    const int index = m_shown;
    const int side = cell->row();
    const std::optional<double> typed = typedScore(cell->text());
    m_document.edit(tr("Enter a score"),
                    [&](Project& project) { project.roster.season.rounds[index].sides[side].score = typed; });
}

void RoundsView::play() {
    const int index = m_list->currentRow();
    m_document.edit(tr("Play a round"), [&](Project& project) { playRound(project, index, QDate::currentDate()); });
    Q_EMIT played();
}

void RoundsView::remove() {
    const int index = m_list->currentRow();
    m_document.edit(tr("Remove a round"), [&](Project& project) { removeRound(project, index); });
}

void RoundsView::redate(QDate date) {
    const int index = m_list->currentRow();
    m_document.edit(
        tr("Change a round’s date"),
        [&](Project& project) {
            project.roster.season.rounds[index].date = date == m_date->minimumDate() ? QDate() : date;
        },
        QStringLiteral("round-date-%1").arg(index));
}

} // namespace evensides
