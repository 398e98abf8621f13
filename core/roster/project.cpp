#include "core/roster/project.h"

#include "core/support/fingerprint.h"
#include "core/support/overloaded.h"

namespace evensides {
namespace {

class InputHasher {
public:
    explicit InputHasher(const Roster& roster) : m_roster(roster) {}

    std::uint64_t value() const { return m_hash.value(); }

    void addRoster() {
        for (const Skill& skill : m_roster.skills)
            m_hash.add(skill.scale.minimum).add(skill.scale.maximum).add(skill.scale.lowerIsBetter);
        for (const Player& player : m_roster.players) {
            if (!player.active)
                continue;
            m_hash.add(player.id.value);
            for (const Rating& rating : player.ratings)
                addOptional(rating);
        }
        for (const Link& link : m_roster.links)
            m_hash.add(link.from.value).add(link.to.value).add(link.kind).add(link.weight);
    }

    void addRule(const RuleTerms& terms) {
        m_hash.add(terms.index());
        std::visit(Overloaded{[&](const Together& rule) { addIds(rule.players); },
                              [&](const Apart& rule) { addIds(rule.players); },
                              [&](const Pin& rule) { m_hash.add(rule.player.value).add(rule.team.value); },
                              [&](const Allow& rule) {
                                  m_hash.add(rule.player.value);
                                  addIds(rule.teams);
                              },
                              [&](const Quota& rule) {
                                  addCells(rule.column);
                                  m_hash.add(rule.value);
                                  addOptional(rule.minimum);
                                  addOptional(rule.maximum);
                              },
                              [&](const Spread& rule) { addCells(rule.column); },
                              [&](const StrengthRange& rule) {
                                  m_hash.add(rule.team ? rule.team->value : -1);
                                  addOptional(rule.minimum);
                                  addOptional(rule.maximum);
                              }},
                   terms);
    }

    void addSettings(const Settings& settings) {
        m_hash.add(settings.sizing.index());
        std::visit(Overloaded{[&](TeamCount teams) { m_hash.add(teams.count); },
                              [&](LargestSize largest) { m_hash.add(largest.size); },
                              [&](const ExactSizes& exact) {
                                  for (const int size : exact.sizes)
                                      m_hash.add(size);
                              }},
                   settings.sizing);
        for (const Skill& skill : m_roster.skills)
            m_hash.add(settings.weightOf(skill.id));
        m_hash.add(settings.basis).add(settings.alpha).add(settings.chemistry).add(settings.mutualOnly);
        m_hash.add(settings.tiers).add(settings.method).add(settings.embedding).add(settings.effectiveReduction());
        m_hash.add(settings.seed).add(settings.featureColumns.size());
        for (const ColumnId column : settings.featureColumns + settings.diversityColumns)
            addCells(column);
    }

private:
    template <class Number>
    void addOptional(const std::optional<Number>& number) {
        m_hash.add(number.has_value()).add(number.value_or(0));
    }

    template <class AnyId>
    void addIds(const QList<AnyId>& ids) {
        for (const AnyId id : ids)
            m_hash.add(id.value);
    }

    void addCells(ColumnId column) {
        const qsizetype index = m_roster.indexOf(column).value();
        for (const Player& player : m_roster.players) {
            if (player.active)
                m_hash.add(player.cells[index]);
        }
    }

    const Roster& m_roster;
    Fingerprint m_hash;
};

} // namespace

std::uint64_t inputFingerprint(const Project& project) {
    InputHasher hasher(project.roster);
    hasher.addRoster();
    for (const Rule& rule : project.rules) {
        if (rule.enabled)
            hasher.addRule(rule.terms);
    }
    hasher.addSettings(project.settings);
    return hasher.value();
}

bool isStale(const Project& project) {
    return project.verdict && project.verdict->inputs != inputFingerprint(project);
}

bool isChangedByHand(const Project& project) {
    return project.verdict && project.verdict->places != placesFingerprint(project.lineup);
}

} // namespace evensides
