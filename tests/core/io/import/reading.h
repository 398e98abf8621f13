#pragma once

#include "core/io/import/import_preview.h"
#include "core/roster/keywords.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

/// Reads text as a file, and writes parts of a roster as one line that is easy to compare.
namespace evensides::test {

inline QString importFixture(const QString& name) {
    return EVENSIDES_SOURCE_DIR "/tests/fixtures/imports/" + name;
}

inline TableSource typed(const QString& text) {
    return {"typed.csv", text.toUtf8()};
}

inline ImportResult imported(const QString& text, const ImportOptions& options = {}) {
    const ImportPreview preview = previewImport(typed(text), options);
    if (!preview.result)
        throw InputError(preview.error);
    return *preview.result;
}

inline Roster rosterOf(const QString& text, const ImportOptions& options = {}) {
    return imported(text, options).project.roster;
}

inline std::string joined(const QStringList& items, const char* separator = " ") {
    return items.join(separator).toStdString();
}

inline std::string rolesOf(const Roster& roster) {
    QStringList roles;
    for (const Column& column : roster.columns)
        roles << toKeyword(column.role);
    return joined(roles);
}

/// Those who sit out are in brackets.
inline std::string namesOf(const Roster& roster) {
    QStringList names;
    for (const Player& player : roster.players)
        names << (player.active ? player.name : u'(' + player.name + u')');
    return joined(names, "|");
}

inline std::string ratingsOf(const Roster& roster) {
    QStringList rows;
    for (const Player& player : roster.players) {
        QStringList ratings;
        for (const Rating& rating : player.ratings)
            ratings << (rating ? QString::number(*rating) : "_");
        rows << ratings.join(u' ');
    }
    return joined(rows, "|");
}

/// From the worst end to the best.
inline std::string scalesOf(const Roster& roster) {
    QStringList scales;
    for (const Skill& skill : roster.skills)
        scales << QString(skill.scale.lowerIsBetter ? "%2..%1" : "%1..%2")
                      .arg(skill.scale.minimum)
                      .arg(skill.scale.maximum);
    return joined(scales);
}

/// By position: "0>1" is a request, "0!1" friction, "0>1*2" weighs 2, and "0?1,2" is a doubt with its candidates.
inline std::string linksOf(const Roster& roster) {
    const auto position = [&](PlayerId player) { return QString::number(roster.indexOf(player).value()); };
    QStringList links;
    for (const Link& link : roster.links) {
        links << position(link.from) + (link.kind == LinkKind::Request ? u'>' : u'!') + position(link.to) +
                     (link.weight == 1 ? QString() : u'*' + QString::number(link.weight));
    }
    for (const UnresolvedName& name : roster.unresolved) {
        QStringList candidates;
        for (const PlayerId candidate : name.candidates)
            candidates << position(candidate);
        links << position(name.from) + u'?' + candidates.join(u',');
    }
    return joined(links);
}

} // namespace evensides::test
