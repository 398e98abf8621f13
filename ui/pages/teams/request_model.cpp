#include "ui/pages/teams/request_model.h"

#include "core/jobs/job_kinds.h"
#include "core/roster/player_search.h"
#include "ui/pages/teams/lettering.h"
#include "ui/widgets/labels.h"

#include <algorithm>

namespace evensides {

RequestModel::RequestModel(Document& document, Advice& advice, QObject* parent)
    : QAbstractListModel(parent), m_document(document), m_advice(advice) {
    m_idle.setSingleShot(true);
    connect(&m_idle, &QTimer::timeout, this, &RequestModel::priceNext);
    connect(&document, &Document::changed, this,
            [this](Changes changes) { m_outdated |= changes.testFlag(Change::Assessment); });
}

void RequestModel::refresh() {
    const Lineup& lineup = m_document.shownLineup();
    QSet<PlayerId> withFriend;
    for (const Link& link : m_document.roster().links) {
        const auto team = lineup.teamOf(link.from);
        if (link.kind == LinkKind::Request && team && team == lineup.teamOf(link.to) &&
            m_document.roster().player(link.to).active)
            withFriend.insert(link.from);
    }
    QList<Refusal> refusals;
    QHash<std::pair<PlayerId, PlayerId>, qsizetype> rows;
    for (const Link& request : m_document.assessment().refusedRequests) {
        const qsizetype row = rows.value({request.to, request.from}, refusals.size());
        if (row == refusals.size())
            refusals.append({request});
        else
            refusals[row].mutual = true;
        refusals[row].gotNobody |= !withFriend.contains(request.from);
        rows.insert({request.from, request.to}, row);
    }
    std::stable_partition(refusals.begin(), refusals.end(), [](const Refusal& refusal) { return refusal.gotNobody; });
    for (const Link& request : m_document.assessment().requestsAcrossDivisions) {
        const qsizetype row = rows.value({request.to, request.from}, refusals.size());
        if (row == refusals.size())
            refusals.append({.request = request, .priced = true, .acrossDivisions = true});
        else
            refusals[row].mutual = true;
        rows.insert({request.from, request.to}, row);
    }

    beginResetModel();
    m_project = withDistinctNames(m_document.project());
    m_refusals = refusals;
    m_wanted.clear();
    m_task.abandon();
    m_pricing = false;
    m_outdated = false;
    endResetModel();
}

const RequestModel::Refusal& RequestModel::refusal(int row) const {
    if (!m_refusals[row].priced) {
        // The latest to be asked for are those in view; rows that were scrolled past drop out.
        constexpr qsizetype longestQueue = 40;
        m_wanted.removeOne(row);
        m_wanted.append(row);
        if (m_wanted.size() > longestQueue)
            m_wanted.removeFirst();
        m_idle.start();
    }
    return m_refusals[row];
}

void RequestModel::priceNext() {
    if (m_wanted.isEmpty() || m_pricing || m_outdated || m_document.showsPreview())
        return;
    const int row = m_wanted.takeFirst();
    m_pricing = true;
    m_advice.findGrant(m_task, m_refusals.at(row).request, [this, row](const QList<Proposal>& grants) {
        if (!grants.isEmpty())
            m_refusals[row].grant = grants.front();
        m_refusals[row].priced = true;
        m_wanted.removeOne(row);
        m_pricing = false;
        m_idle.start();
        Q_EMIT dataChanged(index(row), index(row));
    });
}

QString RequestModel::remedy(int row) const {
    const Refusal& refused = refusal(row);
    if (const ColumnJob* divide = findJob(m_project.settings, Job::Divide); divide && refused.acrossDivisions) {
        const Roster& roster = m_project.roster;
        const auto divisionOf = [&](PlayerId id) {
            return roster.player(id).cells[roster.indexOf(divide->column).value()].simplified();
        };
        return tr("Not counted: they are in %1 and %2.")
            .arg(divisionOf(refused.request.from), divisionOf(refused.request.to));
    }
    if (refused.grant)
        return describeMove(refused.grant->move, m_project);
    return refused.priced ? tr("No single swap can grant this.") : QStringLiteral("…");
}

int RequestModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_refusals.size());
}

QVariant RequestModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Refusal& refused = m_refusals[index.row()];
    const auto headline = [&] {
        return (refused.mutual ? tr("%1 and %2 asked for each other") : tr("%1 asked for %2"))
            .arg(m_project.roster.player(refused.request.from).name, m_project.roster.player(refused.request.to).name);
    };
    const auto details = [&] { return effectText(remedy(index.row()), refused.grant.value_or(Proposal()).effect); };
    switch (role) {
    case Qt::DisplayRole:
        return headline();
    case Qt::AccessibleDescriptionRole:
        return details();
    case Qt::ToolTipRole:
        return plainTooltip(headline() + u'\n' + details());
    default:
        return {};
    }
}

} // namespace evensides
