#include "core/io/import/names/link_collector.h"

#include "core/io/import/names/link_columns.h"
#include "core/io/list_some.h"
#include "core/support/text.h"

namespace evensides {

LinkCollector::LinkCollector(Roster& roster) : m_roster(roster), m_index(roster) {
    for (qsizetype at = 0; at < roster.links.size(); ++at)
        m_positions.insert({roster.links.at(at).from, roster.links.at(at).to}, at);
    for (const UnresolvedName& name : std::as_const(roster.unresolved))
        m_doubts.insert({name.from, name.text});
}

void LinkCollector::addLink(const Link& link) {
    if (link.from == link.to)
        return;
    ++m_count;
    const Pair pair{link.from, link.to};
    const qsizetype position = m_positions.value(pair, m_roster.links.size());
    if (position == m_roster.links.size()) {
        m_positions.insert(pair, position);
        m_roster.links << link;
    }
    Link& existing = m_roster.links[position];
    const bool contradicts = m_added.contains(pair) && existing.kind != link.kind;
    if (contradicts)
        m_contradictions << m_roster.player(link.from).name + " → " + m_roster.player(link.to).name;
    if (!contradicts || link.kind == LinkKind::Friction)
        existing = link;
    m_added.insert(pair);
}

void LinkCollector::addMention(PlayerId from, const Mention& mention, LinkKind kind, double weight) {
    if (const auto to = mention.match.player) {
        addLink({from, *to, kind, weight});
        if (mention.match.approximate)
            noteApproximate(mention.text, *to);
        return;
    }
    ++m_count;
    if (!m_doubts.contains({from, mention.text})) {
        m_doubts.insert({from, mention.text});
        m_roster.unresolved.append({from, mention.text, kind, mention.match.candidates});
        ++m_newDoubts;
    }
}

void LinkCollector::noteApproximate(const QString& typed, PlayerId player) {
    m_approximate << typed + " → " + m_roster.player(player).name;
}

void LinkCollector::addRosterColumns() {
    const QList<LinkColumn> columns = linkColumns(m_roster);
    for (const Player& player : std::as_const(m_roster.players)) {
        for (const LinkColumn& column : columns) {
            for (const Mention& mention : column.mentionsOf(player, m_index))
                addMention(player.id, mention, column.kind);
        }
    }
}

QStringList LinkCollector::warnings() const {
    QStringList warnings;
    if (QStringList pairs = m_approximate; !pairs.isEmpty()) {
        pairs.removeDuplicates();
        warnings << Text::tr("Linked in spite of a nickname or a slip: %1.").arg(listSome(pairs, 60));
    }
    if (!m_contradictions.isEmpty())
        warnings << Text::tr("Both requested and avoided, and taken as avoided: %1.").arg(listSome(m_contradictions));
    if (m_newDoubts > 0)
        warnings << Text::tr("%n name(s) could not be linked with certainty.", nullptr, m_newDoubts);
    return warnings;
}

} // namespace evensides
