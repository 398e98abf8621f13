#pragma once

#include "core/io/import/columns/questions.h"
#include "core/io/import/import_preview.h"
#include "core/roster/keywords.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

/// Reads text as a file, and tells what a roster holds in the words of its user.
namespace evensides::test {

constexpr Rating blank;
/// A row for each player, with a rating for each skill.
using RatingRows = QList<QList<Rating>>;

/// Their brackets keep a macro from taking the commas for its own.
inline QStringList texts(std::initializer_list<QString> items) {
    return items;
}
inline QList<Rating> ratings(std::initializer_list<Rating> items) {
    return items;
}
inline RatingRows ratingRows(std::initializer_list<QList<Rating>> rows) {
    return rows;
}

inline QString importFixture(const QString& name) {
    return EVENSIDES_SOURCE_DIR "/tests/fixtures/imports/" + name;
}

inline Roster fixtureRoster(const QString& name) {
    return importFile(importFixture(name)).project.roster;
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

/// A file with a column of names, from Ann Orr, Bo Lee and Cy Ray on, before the given columns. Each begins with its
/// title.
inline QString withNames(const QList<QStringList>& columns) {
    const QStringList names{"Name",     "Ann Orr",  "Bo Lee",   "Cy Ray",  "Di Fox",   "Ed Gray", "Flo Hart",
                            "Gus Ives", "Hal Judd", "Ida Kerr", "Jo Lund", "Kit Moss", "Lev Nash"};
    QString text;
    for (qsizetype row = 0; row < columns.front().size(); ++row) {
        text += names[row];
        for (const QStringList& column : columns)
            text += u'\t' + column.value(row);
        text += u'\n';
    }
    return text;
}

inline std::string joined(const QStringList& items) {
    return items.join(u' ').toStdString();
}

inline std::string notesOn(const QString& text, const ImportOptions& options = {}) {
    return joined(imported(text, options).warnings);
}

inline QStringList questionsOn(const QString& text, const ImportOptions& options = {}) {
    QStringList asked;
    for (const ImportQuestion& question : imported(text, options).questions)
        asked << question.text;
    return asked;
}

/// Throws if the question has no such answer.
inline qsizetype answerSaying(const ImportQuestion& question, const QString& text) {
    const auto found = std::ranges::find(question.answers, text, &ImportAnswer::text);
    if (found == question.answers.end())
        throw std::invalid_argument("no answer says " + text.toStdString());
    return found - question.answers.begin();
}

/// The roster after this answer to the file's first question.
inline Roster rosterAnswering(const QString& text, const QString& answer) {
    const ImportQuestion question = imported(text).questions.value(0);
    return rosterOf(text, withAnswer({}, question, answerSaying(question, answer)));
}

/// As `--role` spells them.
inline QStringList rolesOf(const Roster& roster) {
    QStringList roles;
    for (const Column& column : roster.columns)
        roles << toKeyword(column.role);
    return roles;
}

inline QStringList skillsOf(const Roster& roster) {
    QStringList names;
    for (const Skill& skill : roster.skills)
        names << skill.name;
    return names;
}

inline QStringList namesOf(const Roster& roster) {
    QStringList names;
    for (const Player& player : roster.players)
        names << player.name;
    return names;
}

inline QStringList sittingOut(const Roster& roster) {
    QStringList names;
    for (const Player& player : roster.players) {
        if (!player.active)
            names << player.name;
    }
    return names;
}

inline RatingRows ratingsOf(const Roster& roster) {
    RatingRows rows;
    for (const Player& player : roster.players)
        rows << player.ratings;
    return rows;
}

/// Empty if there is no such skill.
inline QList<Rating> ratingsIn(const Roster& roster, const QString& skill) {
    QList<Rating> column;
    if (const qsizetype at = skillsOf(roster).indexOf(skill); at >= 0) {
        for (const Player& player : roster.players)
            column << player.ratings[at];
    }
    return column;
}

inline QStringList scalesOf(const Roster& roster) {
    QStringList scales;
    for (const Skill& skill : roster.skills) {
        scales << QString("%1 to %2").arg(skill.scale.minimum).arg(skill.scale.maximum) +
                      (skill.scale.lowerIsBetter ? ", lower is better" : "");
    }
    return scales;
}

inline QStringList linksOf(const Roster& roster) {
    QStringList links;
    for (const Link& link : roster.links) {
        links << roster.player(link.from).name + (link.kind == LinkKind::Request ? " asks for " : " avoids ") +
                     roster.player(link.to).name +
                     (link.weight == 1 ? QString() : QString(" with weight %1").arg(link.weight));
    }
    return links;
}

inline QStringList toReview(const Roster& roster) {
    QStringList doubts;
    for (const UnresolvedName& name : roster.unresolved) {
        QStringList candidates;
        for (const PlayerId candidate : name.candidates)
            candidates << roster.player(candidate).name;
        doubts << roster.player(name.from).name + " wrote " + name.text +
                      (candidates.isEmpty() ? QString() : ", perhaps " + candidates.join(" or "));
    }
    return doubts;
}

struct ExpectedRoster {
    QStringList roles;
    QStringList names;
    /// Left out where there are no skills.
    RatingRows ratings;
    QStringList sittingOut;
};

inline void expectRead(const Roster& roster, const ExpectedRoster& expected) {
    EXPECT_EQ(rolesOf(roster), expected.roles);
    EXPECT_EQ(namesOf(roster), expected.names);
    EXPECT_EQ(ratingsOf(roster), expected.ratings.isEmpty() ? RatingRows(expected.names.size()) : expected.ratings);
    EXPECT_EQ(sittingOut(roster), expected.sittingOut);
}

} // namespace evensides::test
