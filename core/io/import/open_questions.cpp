#include "core/io/import/open_questions.h"

#include "core/io/import/columns/questions.h"
#include "core/io/import/update/column_rereading.h"
#include "core/io/import/update/reading_record.h"
#include "core/io/import/update/roster_update.h"
#include "core/roster/edits.h"

#include <algorithm>

namespace evensides {
namespace {

QStringList columnsAskedAbout(const ImportQuestion& question) {
    QStringList titles;
    for (const ImportAnswer& answer : question.answers)
        titles += answer.change.columns.keys();
    return titles;
}

std::optional<qsizetype> followedColumn(const Roster& roster, const ReadingRecord& record, const QString& title) {
    return record.columns.contains(title) ? roster.indexOf(record.columns.value(title)) : std::nullopt;
}

/// With the columns that the roster still has, under the titles that they have now.
ImportOptions asTitledNow(const ImportOptions& options, const Roster& roster, const ReadingRecord& record) {
    ImportOptions now{.decimalMark = options.decimalMark, .settled = options.settled};
    for (const auto& [title, choice] : options.columns.asKeyValueRange()) {
        if (const auto column = followedColumn(roster, record, title))
            now.columns.insert(roster.columns[*column].title, choice);
    }
    return now;
}

void answerFromCells(Project& project, ReadingRecord& record, const ImportOptions& before,
                     const ImportOptions& change) {
    const Roster roster = project.roster;
    ImportOptions inForce = asTitledNow(before, roster, record);
    inForce.decimalMark = record.decimalMark;
    const QList<ImportQuestion> asked = rereadColumns(project, inForce, asTitledNow(change, roster, record));
    record.decimalMark = change.decimalMark.value_or(record.decimalMark);

    // A column in a new role is done with its old questions, and may raise others.
    const auto isChanged = [&](const QString& title) { return change.columns.contains(title); };
    const auto hasNewRole = [&](const QString& title) { return change.columns.value(title).role.has_value(); };
    const auto isAbout = [](const ImportQuestion& question, const auto& fits) {
        const QStringList titles = columnsAskedAbout(question);
        return !titles.isEmpty() && std::ranges::all_of(titles, fits);
    };
    record.questions.removeIf([&](const ImportQuestion& question) { return isAbout(question, hasNewRole); });
    for (const ImportQuestion& question : asked) {
        if (isAbout(question, isChanged) && !record.options.settled.contains(question.topic) &&
            std::ranges::count(std::as_const(record.questions), question.topic, &ImportQuestion::topic) == 0)
            record.questions << question;
    }
}

ImportResult importAgain(const TableSource& source, const ImportOptions& options) {
    const ImportPreview preview = previewImport(source, options);
    if (!preview.result)
        throw InputError(preview.error);
    return *preview.result;
}

void answerFromFile(Project& project, const ReadingRecord& record, const ImportOptions& before) {
    const TableSource source = record.file();
    Project untouched = importAgain(source, before).project;
    untouched.roster.reading = project.roster.reading;
    const Project fresh = importAgain(source, record.options).project;
    if (untouched == project) {
        project = fresh;
        return;
    }
    record.storeIn(project.roster);
    const UpdatePreview preview = previewUpdate(project.roster, source, record.options);
    if (!preview.update)
        throw InputError(preview.file.error);
    project.roster = preview.update->roster;
    removePlayers(project, QSet<PlayerId>(preview.update->gone.begin(), preview.update->gone.end()));
}

} // namespace

QList<ImportQuestion> openQuestions(const Roster& roster) {
    const ReadingRecord record = ReadingRecord::of(roster);
    QList<ImportQuestion> questions = record.questions;
    questions.removeIf([&](const ImportQuestion& question) {
        const QStringList titles = columnsAskedAbout(question);
        return !titles.isEmpty() && std::ranges::none_of(titles, [&](const QString& title) {
            return followedColumn(roster, record, title).has_value();
        });
    });
    return questions.mid(0, mostQuestions);
}

void answerQuestion(Project& project, const ImportQuestion& question, qsizetype answer) {
    Project answered = project;
    ReadingRecord record = ReadingRecord::of(project.roster);
    const ImportOptions before = record.options;
    record.options = withAnswer(before, question, answer);
    record.questions.removeIf([&](const ImportQuestion& open) { return open.topic == question.topic; });
    const ImportAnswer& chosen = question.answers[answer];
    if (needsFile(chosen)) {
        answerFromFile(answered, record, before);
    } else {
        if (chosen.change != ImportOptions())
            answerFromCells(answered, record, before, chosen.change);
        record.storeIn(answered.roster);
    }
    project = answered;
}

} // namespace evensides
