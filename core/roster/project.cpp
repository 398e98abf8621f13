#include "core/roster/project.h"

#include "core/jobs/job_kinds.h"
#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"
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
                add(rating);
        }
        for (const Link& link : m_roster.links)
            m_hash.add(link.from.value).add(link.to.value).add(link.kind).add(link.weight);
    }

    /// Adds nothing without kept rounds, so that the teams of release 1.0 stay up to date.
    void addHistory() {
        for (const Round& round : m_roster.season.rounds) {
            if (round.planned)
                continue;
            m_hash.add(round.bench.size());
            add(round.bench);
            for (const Side& side : round.sides) {
                m_hash.add(side.players.size());
                add(side.players);
            }
        }
    }

    /// Adds nothing without results, so that teams from before there were any stay up to date.
    void addLearntChanges() {
        for (const Player& player : m_roster.players) {
            if (const auto learnt = m_roster.season.learnt.constFind(player.id);
                player.active && learnt != m_roster.season.learnt.constEnd())
                m_hash.add(player.id.value).add(learnt->change);
        }
    }

    void addRule(RuleTerms terms) {
        m_hash.add(terms.index());
        for (const Field& field : fieldsOf(terms))
            addField(field);
    }

    void addSettings(Settings settings) {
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
        settings.reduction = settings.effectiveReduction();
        Settings defaults;
        const Fields usual = fieldsOf(defaults);
        auto usualField = usual.begin();
        for (const Setting& setting : settingTable(settings)) {
            const Field& field = setting.field;
            const bool isUsual = hashOf(field) == hashOf(*usualField++);
            if (!setting.fingerprinted || (setting.since > 1 && isUsual))
                continue;
            if (setting.since > 1)
                m_hash.add(QString::fromLatin1(field.key));
            // The count marks where this list ends and the next begins.
            if (const auto* list = std::get_if<QList<ColumnId>*>(&field.value);
                list && *list == &settings.featureColumns)
                m_hash.add((*list)->size());
            addField(field);
        }
        // Names matter only where cells refer to them.
        if (findJob(settings, Job::Wishes) || findJob(settings, Job::Fixed))
            add(settings.teamNames);
    }

private:
    std::uint64_t hashOf(const Field& field) const {
        InputHasher alone(m_roster);
        alone.addField(field);
        return alone.value();
    }

    void addField(const Field& field) {
        std::visit(Overloaded{[&](const Choice& choice) { m_hash.add(choice.chosen().value_or(-1)); },
                              [&]<class Number>(Limits<Number> limits) {
                                  add(*limits.minimum);
                                  add(*limits.maximum);
                              },
                              [&](auto* value) { add(*value); }},
                   field.value);
    }

    template <class Plain>
    void add(const Plain& value) {
        m_hash.add(value);
    }
    template <class Tag>
    void add(const Id<Tag>& id) {
        m_hash.add(id.value);
    }
    template <class Item>
    void add(const QList<Item>& items) {
        for (const Item& item : items)
            add(item);
    }
    template <class Number>
    void add(const std::optional<Number>& number) {
        m_hash.add(number.has_value()).add(number.value_or(0));
    }
    void add(const std::optional<TeamId>& team) { m_hash.add(team ? team->value : -1); }
    void add(const ColumnJob& job) {
        m_hash.add(job.job);
        add(job.column);
        for (const auto& [value, count] : job.values)
            m_hash.add(value).add(count);
    }
    /// What the solver sees of a column is its cells.
    void add(const ColumnId& column) {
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
    hasher.addHistory();
    for (const Rule& rule : project.rules) {
        if (rule.enabled)
            hasher.addRule(rule.terms);
    }
    if (project.settings.followResults)
        hasher.addLearntChanges();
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
