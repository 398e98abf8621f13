#pragma once

#include "core/roster/project.h"
#include "core/rules/demands.h"
#include "core/rules/field.h"
#include "core/rules/formed_teams.h"

namespace evensides {

/// How a rule or a setting is given on the command line. Like all of the help, it is not translated.
struct FlagUsage {
    const char* name;
    /// What follows the name; null for a flag that stands alone.
    const char* shape;
    const char* help;
};

/// Where a rule is broken.
struct Breach {
    QList<TeamId> teams;
    /// Those who stand in the wrong place for it. Their teams need not be named too.
    QList<PlayerId> players;
};

/// What is known of the teams before they are formed.
struct PlannedTeams {
    /// At least one.
    QList<SizeRange> sizes;
    /// Of today's players.
    double totalStrength = 0;

    int count() const { return static_cast<int>(sizes.size()); }
};

/// A hard rule, whether it was typed or is a column's job. It is a view of the rule's values, and must not outlive
/// them. Texts are translated plain sentences, and empty where there is nothing to say.
class HardRule {
public:
    virtual ~HardRule() = default;

    virtual QString sentence(const Project& project) const = 0;
    /// Why plain counting shows that it cannot hold today, beyond naming a team that does not exist.
    virtual QString obstacle(const Roster& /*roster*/, const PlannedTeams& /*teams*/) const { return {}; }

    virtual Demands demands(const Roster& roster, int teamCount) const = 0;
    /// Empty if the rule holds. Written apart from `demands`, so that each tests the other.
    virtual std::optional<Breach> check(const FormedTeams& teams) const = 0;
};

/// A kind of rule that is typed: with how it is saved, given as a flag and asked for.
class Requirement : public HardRule {
public:
    /// In project files.
    virtual const char* keyword() const = 0;
    /// The flag's value lists the fields in order: `FIRST=SECOND:LIMITS`.
    virtual FlagUsage flag() const = 0;
    /// In the list of kinds.
    virtual QString title() const = 0;
    virtual Fields fields() = 0;
    /// Why the rule makes no sense, whoever plays, beyond a field that is left empty.
    virtual QString mistake(const Roster& /*roster*/) const { return {}; }
};

/// Holds the values for a kind.
template <class Terms>
class RequirementOf : public Requirement {
public:
    explicit RequirementOf(Terms& terms) : m_terms(terms) {}

protected:
    const Terms& rule() const { return m_terms; }
    /// `fields` unpacks this with a structured binding, which stops compiling when the terms gain a member.
    Terms& editableRule() { return m_terms; }

private:
    Terms& m_terms;
};

} // namespace evensides
