#include "app/cli/commands.h"
#include "app/cli/input.h"
#include "app/cli/reading_flags.h"
#include "app/cli/text_table.h"
#include "core/io/import/open_questions.h"
#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/roster/keywords.h"
#include "core/roster/rule_text.h"
#include "core/support/text.h"

#include <QJsonArray>
#include <QLocale>

#include <algorithm>

namespace evensides::cli {
namespace {

const Skill* skillIn(const Roster& roster, ColumnId column) {
    const auto skill = std::ranges::find_if(roster.skills, [&](const Skill& s) { return s.columns.contains(column); });
    return skill == roster.skills.end() ? nullptr : &*skill;
}

QJsonArray columnsJson(const Roster& roster) {
    QJsonArray columns;
    for (const Column& column : roster.columns) {
        QJsonObject json{{"title", column.title}, {"role", toKeyword(column.role)}};
        if (const Skill* skill = skillIn(roster, column.id)) {
            json["skill"] = skill->name;
            json["minimum"] = skill->scale.minimum;
            json["maximum"] = skill->scale.maximum;
            json["lower_is_better"] = skill->scale.lowerIsBetter;
            json["levels"] = QJsonArray::fromStringList(skill->levels);
        }
        if (const auto job = suggestedJob(roster, column.id))
            json["suggested_job"] = toKeyword(*job);
        columns.append(json);
    }
    return columns;
}

QJsonArray rosterJson(const Roster& roster) {
    QJsonArray players;
    for (const Player& player : roster.players) {
        QJsonObject ratings;
        for (qsizetype k = 0; k < roster.skills.size(); ++k)
            ratings[roster.skills[k].name] = player.ratings[k] ? QJsonValue(*player.ratings[k]) : QJsonValue();
        players.append(QJsonObject{{"name", player.name}, {"active", player.active}, {"ratings", ratings}});
    }
    return players;
}

/// Those of a project are answered in the window, since the flags apply only to a table.
QList<ImportQuestion> questionsOf(const Input& input) {
    return input.saved ? QList<ImportQuestion>() : openQuestions(input.project.roster);
}

QJsonArray questionsJson(const QList<ImportQuestion>& questions) {
    QJsonArray json;
    for (const ImportQuestion& question : questions) {
        QJsonArray answers;
        for (const ImportAnswer& answer : question.answers)
            answers.append(
                QJsonObject{{"text", answer.text}, {"flags", QJsonArray::fromStringList(flagsFor(answer.change))}});
        json.append(QJsonObject{{"text", question.text}, {"answers", answers}});
    }
    return json;
}

QJsonObject inspectionJson(const Input& input) {
    const Roster& roster = input.project.roster;
    const auto index = [&](PlayerId player) { return static_cast<int>(roster.indexOf(player).value()); };
    QJsonArray skills;
    for (const Skill& skill : roster.skills)
        skills.append(skill.name);
    QJsonArray links;
    for (const Link& link : roster.links) {
        links.append(QJsonObject{{"from", index(link.from)},
                                 {"to", index(link.to)},
                                 {"kind", toKeyword(link.kind)},
                                 {"weight", link.weight}});
    }
    QJsonArray unresolved;
    for (const UnresolvedName& name : roster.unresolved) {
        QJsonArray candidates;
        for (const PlayerId candidate : name.candidates)
            candidates.append(index(candidate));
        unresolved.append(QJsonObject{{"from", index(name.from)},
                                      {"text", name.text},
                                      {"kind", toKeyword(name.kind)},
                                      {"candidates", candidates}});
    }
    QJsonArray rules;
    for (const Rule& rule : input.project.rules)
        rules.append(QJsonObject{{"text", describeRule(rule.terms, input.project)}, {"enabled", rule.enabled}});
    return {{"columns", columnsJson(roster)},
            {"skills", skills},
            {"players", rosterJson(roster)},
            {"links", links},
            {"unresolved", unresolved},
            {"rules", rules},
            {"questions", questionsJson(questionsOf(input))},
            {"warnings", QJsonArray::fromStringList(input.warnings)}};
}

QString columnDetails(const Roster& roster, const Column& column) {
    QStringList details;
    if (const Skill* skill = skillIn(roster, column.id)) {
        details.append(skill->levels.isEmpty()
                           ? Text::tr("%1 to %2").arg(skill->scale.minimum).arg(skill->scale.maximum)
                           : skill->levels.join(u" < "));
        if (skill->scale.lowerIsBetter)
            details.append(Text::tr("lower is better"));
        if (skill->columns.size() > 1)
            details.append(Text::tr("averaged into %1").arg(skill->name));
    } else if (column.role == ColumnRole::Category) {
        constexpr int most = 8;
        for (const CategoryGroup& group : categoryGroups(roster, column.id))
            details.append(QStringLiteral("%1 (%2)").arg(group.value, QLocale().toString(group.players.size())));
        if (details.size() > most)
            details = details.first(most) << QStringLiteral("…");
    }
    return details.join(u", ");
}

QString playersTable(const Project& project) {
    const Roster& roster = project.roster;
    QHash<PlayerId, QStringList> notes;
    for (const Link& link : roster.links) {
        const QString& name = roster.player(link.to).name;
        notes[link.from].append(link.kind == LinkKind::Request ? name : Text::tr("not %1").arg(name));
    }
    QList<QStringList> rows{{Text::tr("Name")}};
    for (const Skill& skill : roster.skills)
        rows.front().append(skill.name);
    if (!notes.isEmpty())
        rows.front().append(Text::tr("Requests"));
    for (const Player& player : roster.players) {
        QStringList row{player.active ? player.name : Text::tr("%1 (sits out)").arg(player.name)};
        for (const Rating& rating : player.ratings)
            row.append(rating ? QLocale().toString(*rating) : QStringLiteral("-"));
        rows.append(row << notes.value(player.id).join(u"; "));
    }
    return layOutTable(rows, u'l' + QString(roster.skills.size(), u'r') + u'l');
}

QString suggestionsTable(const Project& project) {
    QList<QStringList> rows;
    for (const Column& column : project.roster.columns) {
        if (const auto job = suggestedJob(project.roster, column.id); job && !hasJob(project.settings, column.id)) {
            const JobKind kind = jobKinds().at(static_cast<int>(*job));
            rows.append({column.title, kind.title, QLatin1String(kind.flag.name)});
        }
    }
    return layOutTable(rows, QStringLiteral("l"));
}

QString inspectionText(const Input& input) {
    const Project& project = input.project;
    const Roster& roster = project.roster;
    QList<QStringList> columns;
    for (const Column& column : roster.columns)
        columns.append(
            {QString::number(columns.size() + 1), column.title, toKeyword(column.role), columnDetails(roster, column)});
    QList<QStringList> unresolved;
    for (const UnresolvedName& name : roster.unresolved) {
        QStringList candidates;
        for (const PlayerId candidate : name.candidates)
            candidates.append(roster.player(candidate).name);
        unresolved.append({roster.player(name.from).name, QStringLiteral("“%1”").arg(name.text),
                           candidates.isEmpty() ? QString() : Text::tr("perhaps %1").arg(candidates.join(u"; "))});
    }
    QStringList rules;
    for (const Rule& rule : project.rules) {
        const QString text = describeRule(rule.terms, project);
        rules.append(rule.enabled ? text : Text::tr("%1 (off)").arg(text));
    }
    QStringList questions;
    for (const ImportQuestion& question : questionsOf(input))
        questions += questionLines(question);
    return Text::tr("Players: %1, of whom %2 play today. Skills: %3. Links: %4.")
               .arg(roster.players.size())
               .arg(roster.activeCount())
               .arg(roster.skills.size())
               .arg(roster.links.size()) +
           u'\n' + section(Text::tr("Columns"), layOutTable(columns, QStringLiteral("rl"))) +
           section(Text::tr("Players"), playersTable(project)) +
           section(Text::tr("Names that were not linked"), layOutTable(unresolved, QStringLiteral("l"))) +
           section(Text::tr("Rules"), rules) + section(Text::tr("Likely jobs"), suggestionsTable(project)) +
           section(Text::tr("Questions"), questions);
}

} // namespace

ExitStatus runInspect(const Arguments& arguments) {
    const Input input = readInput(arguments);
    const bool printed = arguments.output.json ? print(inspectionJson(input)) : print(inspectionText(input));
    printWarnings(input.warnings);
    return printed ? ExitStatus::Done : ExitStatus::NotWritten;
}

} // namespace evensides::cli
