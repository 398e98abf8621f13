#include "ui/pages/rules/rule_list_model.h"

#include "core/roster/player_search.h"
#include "core/roster/rule_text.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QGuiApplication>

#include <algorithm>
#include <array>

namespace evensides {

RuleListModel::RuleListModel(Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document) {}

void RuleListModel::refresh() {
    const Project& project = m_document.project();
    QSet<RuleId> conflicting;
    for (const ConflictItem& item : m_document.conflict()) {
        if (item.rule)
            conflicting.insert(*item.rule);
    }
    QList<Standing> standings;
    for (const Rule& rule : project.rules) {
        if (!rule.enabled)
            standings.append(Standing::Off);
        else if (conflicting.contains(rule.id))
            standings.append(Standing::InConflict);
        else if (m_document.shownLineup().isEmpty())
            standings.append(Standing::Waiting);
        else if (m_document.assessment().rules[standings.size()] == RuleState::Broken)
            standings.append(Standing::Broken);
        else
            standings.append(Standing::Met);
    }

    const bool sameRows = std::ranges::equal(project.rules, std::as_const(m_project.rules), {}, &Rule::id, &Rule::id);
    if (!sameRows)
        beginResetModel();
    m_project = withDistinctNames(project);
    m_standings = standings;
    if (!sameRows)
        endResetModel();
    else if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

QString RuleListModel::tally() const {
    const auto count = [this](Standing standing) { return static_cast<int>(m_standings.count(standing)); };
    QStringList parts{tr("%n rule(s).", nullptr, rowCount())};
    if (count(Standing::Met) == rowCount())
        parts.append(tr("All met."));
    if (const int broken = count(Standing::Broken))
        parts.append(tr("%n broken.", nullptr, broken));
    if (const int conflicting = count(Standing::InConflict))
        parts.append(tr("%n in conflict.", nullptr, conflicting));
    if (const int off = count(Standing::Off))
        parts.append(tr("%n switched off.", nullptr, off));
    return parts.join(u' ');
}

int RuleListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_standings.size());
}

int RuleListModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant RuleListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Standing standing = m_standings[index.row()];
    const QPalette palette = QGuiApplication::palette();
    if (role == Qt::BackgroundRole && standing == Standing::InConflict)
        return blend(palette.color(QPalette::Base), toneColour(Tone::Bad, palette), 0.1);
    if (index.column() == StateColumn)
        return stateData(standing, role);
    const Rule& shown = rule(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return describeRule(shown.terms, m_project);
    case Qt::ToolTipRole:
        return plainTooltip(describeRule(shown.terms, m_project));
    case Qt::CheckStateRole:
        return shown.enabled ? Qt::Checked : Qt::Unchecked;
    case Qt::ForegroundRole:
        return shown.enabled ? QVariant() : toneColour(Tone::Muted, palette);
    default:
        return {};
    }
}

QVariant RuleListModel::stateData(Standing standing, int role) const {
    struct Look {
        const char* word;
        const char* icon;
        Tone tone;
    };
    constexpr std::array<Look, 5> looks{{{QT_TR_NOOP("Met"), "rule-met", Tone::Good},
                                         {QT_TR_NOOP("Broken"), "rule-broken", Tone::Warning},
                                         {QT_TR_NOOP("Off"), "rule-off", Tone::Muted},
                                         {QT_TR_NOOP("In conflict"), "rule-conflict", Tone::Bad},
                                         {QT_TR_NOOP("No teams yet"), "rule-waiting", Tone::Muted}}};
    const Look& look = looks[static_cast<std::size_t>(standing)];
    const QColor colour = toneColour(look.tone, QGuiApplication::palette());
    switch (role) {
    case Qt::DisplayRole:
        return tr(look.word);
    case Qt::ForegroundRole:
        return colour;
    case Qt::DecorationRole:
        return colouredIcon(QLatin1String(look.icon), colour, 18, qGuiApp->devicePixelRatio());
    default:
        return {};
    }
}

QVariant RuleListModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return section == SentenceColumn ? tr("Rule") : tr("State");
}

Qt::ItemFlags RuleListModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == SentenceColumn);
}

bool RuleListModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || index.column() != SentenceColumn)
        return false;
    switchRules(m_document, {rule(index.row()).id}, value.toInt() == Qt::Checked);
    return true;
}

void switchRules(Document& document, const QSet<RuleId>& rules, bool on) {
    document.edit(on ? RuleListModel::tr("Switch rule on") : RuleListModel::tr("Switch rule off"),
                  [&](Project& project) {
                      for (Rule& rule : project.rules) {
                          if (rules.contains(rule.id))
                              rule.enabled = on;
                      }
                  });
}

} // namespace evensides
