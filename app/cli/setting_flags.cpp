#include "app/cli/setting_flags.h"

#include "app/cli/lookup.h"
#include "core/roster/edits.h"

#include <algorithm>

namespace evensides::cli {
namespace {

QList<ColumnId> columnsNamed(const Roster& roster, const char* name, const QStringList& values) {
    QList<ColumnId> columns;
    for (const QString& value : values) {
        const Flag flag(name, value);
        const bool oneTitle = std::ranges::count(roster.columns, flag.text(), &Column::title) > 0;
        for (const Flag& title : oneTitle ? QList{flag} : flag.split(u',')) {
            if (const ColumnId column = findColumn(roster, title); !columns.contains(column))
                columns.append(column);
        }
    }
    return columns;
}

/// Turns the text of each rule flag into its terms.
struct RuleReader {
    const Project& project;
    QStringList& warnings;

    PlayerId player(const Flag& name) const {
        const PlayerId id = findPlayer(project.roster, name, warnings);
        if (const Player& found = project.roster.player(id); !found.active)
            warnings.append(Text::tr("%1 sits out, so rules do not apply to them.").arg(found.name));
        return id;
    }

    QList<PlayerId> players(const Flag& flag) const {
        const QList<Flag> names = flag.split(u';');
        if (names.size() < 2)
            flag.refuse(Text::tr("Name at least two players, in quotes and with semicolons between them: \"A;B\"."));
        QList<PlayerId> found;
        for (const Flag& name : names) {
            const PlayerId id = player(name);
            if (found.contains(id))
                flag.refuse(Text::tr("%1 is named twice.").arg(project.roster.player(id).name));
            found.append(id);
        }
        return found;
    }

    Pin pin(const Flag& flag) const {
        const auto [name, team] = flag.cut(u'=', "PLAYER=2");
        return {player(name), findTeam(project, team)};
    }

    Allow allow(const Flag& flag) const {
        const auto [name, teams] = flag.cut(u'=', "PLAYER=1,3");
        Allow rule{.player = player(name)};
        for (const Flag& team : teams.split(u',')) {
            if (const TeamId id = findTeam(project, team); !rule.teams.contains(id))
                rule.teams.append(id);
        }
        return rule;
    }

    Quota quota(const Flag& flag) const {
        constexpr auto shape = "COLUMN=VALUE:1..2";
        const auto [subject, range] = flag.cut(u':', shape);
        const auto [title, value] = subject.cut(u'=', shape);
        const ColumnId column = findColumn(project.roster, title);
        const Bounds<int> bounds = range.countBounds();
        return {column, findValue(project.roster, column, value), bounds.minimum, bounds.maximum};
    }

    StrengthRange strengthRange(const Flag& flag) const {
        if (!flag.text().contains(u':')) {
            const Bounds<double> bounds = flag.numberBounds();
            return {std::nullopt, bounds.minimum, bounds.maximum};
        }
        const auto [team, range] = flag.cut(u':', "TEAM:30..40");
        const Bounds<double> bounds = range.numberBounds();
        return {findTeam(project, team), bounds.minimum, bounds.maximum};
    }
};

} // namespace

std::optional<TeamSizing> sizingOf(const SettingFlags& flags) {
    if (std::ranges::count(std::array{flags.teams, flags.teamSize, flags.sizes}, true, &FlagValue::has_value) > 1)
        throw InputError(Text::tr("Give only one of --teams, --team-size and --sizes."));
    if (flags.teams)
        return TeamCount{Flag("--teams", *flags.teams).count(1)};
    if (flags.teamSize)
        return LargestSize{Flag("--team-size", *flags.teamSize).count(1)};
    if (!flags.sizes)
        return {};
    ExactSizes exact;
    for (const Flag& size : Flag("--sizes", *flags.sizes).split(u','))
        exact.sizes.append(size.count(1));
    return exact;
}

void applySettingFlags(const SettingFlags& flags, const Roster& roster, Settings& settings) {
    if (flags.basis)
        settings.basis = Flag("--basis", *flags.basis).keyword<Basis>();
    for (const QString& value : flags.weights) {
        const auto [skill, weight] = Flag("--weight", value).cut(u'=', "SKILL=2");
        settings.weights.insert(findSkill(roster, skill), weight.number(0));
    }
    if (flags.alpha)
        settings.alpha = Flag("--alpha", *flags.alpha).number(0, 1);
    if (flags.chemistry)
        settings.chemistry = Flag("--chemistry", *flags.chemistry).number(0, 1);
    if (flags.mutualOnly)
        settings.mutualOnly = true;
    if (flags.tiers)
        settings.tiers = Flag("--tiers", *flags.tiers).choice({"on", "off"}) == 0;
    if (flags.method)
        settings.method = Flag("--method", *flags.method).keyword<Method>();
    if (flags.embedding)
        settings.embedding = Flag("--embedding", *flags.embedding).keyword<EmbeddingKind>();
    if (flags.reduce)
        settings.reduction = Flag("--reduce", *flags.reduce).keyword<Reduction>();
    if (!flags.features.isEmpty())
        settings.featureColumns = columnsNamed(roster, "--features", flags.features);
    if (!flags.diversity.isEmpty())
        settings.diversityColumns = columnsNamed(roster, "--diversity", flags.diversity);
    if (flags.seed) {
        settings.seed = static_cast<std::uint32_t>(
            Flag("--seed", *flags.seed).wholeNumber(0, std::numeric_limits<std::uint32_t>::max()));
    }
    if (flags.timeLimit) {
        const Flag limit("--time-limit", *flags.timeLimit);
        // As much as a project file holds.
        settings.timeLimit = limit.number(0, 1e9);
        if (*settings.timeLimit <= 0)
            limit.refuse(Text::tr("The value must be above 0."));
    }
}

void applyRuleFlags(const RuleFlags& flags, Project& project, QStringList& warnings) {
    const RuleReader read{project, warnings};
    // A command that is run again on the project that it saved must not double its rules.
    const auto add = [&](const RuleTerms& terms) {
        const auto same = std::ranges::find(project.rules, terms, &Rule::terms);
        if (same == project.rules.end())
            addRule(project, terms);
        else
            same->enabled = true;
    };
    for (const QString& value : flags.together)
        add(Together{read.players({"--together", value})});
    for (const QString& value : flags.apart)
        add(Apart{read.players({"--apart", value})});
    for (const QString& value : flags.pins)
        add(read.pin({"--pin", value}));
    for (const QString& value : flags.allows)
        add(read.allow({"--allow", value}));
    for (const QString& value : flags.quotas)
        add(read.quota({"--quota", value}));
    for (const ColumnId column : columnsNamed(project.roster, "--spread", flags.spreads))
        add(Spread{column});
    for (const QString& value : flags.strengthRanges)
        add(read.strengthRange({"--strength-range", value}));
    warnings.removeDuplicates();
}

} // namespace evensides::cli
