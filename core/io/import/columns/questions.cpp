#include "core/io/import/columns/questions.h"

#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

/// In the order of `Doubt`. They are saved in projects.
const QStringList& doubtKeywords() {
    static const QStringList keywords{"links", "words",  "direction", "counted", "blank",  "plays",
                                      "level", "ladder", "decimal",   "twice",   "offered"};
    return keywords;
}

template <class Value>
void layOver(Value& value, const Value& change) {
    if (change != Value())
        value = change;
}

} // namespace

void ask(ImportPlan& plan, Doubt doubt, const QStringList& about, const QString& text,
         const QList<ImportAnswer>& answers) {
    plan.questions.append({doubtKeywords()[static_cast<qsizetype>(doubt)] + u':' + about.join(u'|'), text, answers});
}

ImportAnswer columnAnswer(const QString& text, const QStringList& titles, const ColumnChoice& choice) {
    ImportAnswer answer{text, {}};
    for (const QString& title : titles)
        answer.change.columns.insert(title, choice);
    return answer;
}

void askAboutSkills(ImportPlan& plan, Doubt doubt, const QStringList& titles, const QStringList& cells, bool counted) {
    const bool one = titles.size() == 1;
    const QString yes = one ? Text::tr("Count it") : Text::tr("Count them all");
    const QString no = one ? Text::tr("Do not count it") : Text::tr("Count none");
    const ColumnChoice change{.role = counted ? ColumnRole::Other : ColumnRole::Skill};
    QList<ImportAnswer> answers{{counted ? yes : no, {}}, columnAnswer(counted ? no : yes, titles, change)};
    for (qsizetype at = 0; !one && titles.size() <= 4 && at < titles.size(); ++at) {
        const QString text = counted ? Text::tr("All but %1") : Text::tr("Only %1");
        answers << columnAnswer(text.arg(quoteCells({titles[at]})), {titles[at]}, change);
    }
    const QString text = one ? Text::tr("Should %1, with values such as %2, count as a skill?")
                             : Text::tr("Should %1, with values such as %2, count as skills?");
    const QString named = quoteCells(titles, 4) + (titles.size() > 4 ? ", …" : "");
    ask(plan, doubt, titles, text.arg(named, quoteCells(cells)), answers);
}

void rankQuestions(ImportPlan& plan) {
    plan.questions.removeIf(
        [&](const ImportQuestion& question) { return plan.chosen.settled.contains(question.topic); });
    std::ranges::stable_sort(plan.questions, {}, [](const ImportQuestion& question) {
        return doubtKeywords().indexOf(question.topic.section(u':', 0, 0));
    });
}

QString answerInForce(const ImportQuestion& question) {
    const auto found = std::ranges::find(question.answers, ImportOptions(), &ImportAnswer::change);
    return found == question.answers.end() ? QString() : found->text;
}

QString quoteCells(const QStringList& cells, qsizetype most) {
    constexpr qsizetype longest = 40;
    QStringList quoted;
    for (qsizetype at = 0; at < cells.size() && quoted.size() < most; ++at) {
        const QString cell = cells[at].simplified();
        const QString text = Text::tr("“%1”").arg(cell.size() > longest ? cell.left(longest).trimmed() + u'…' : cell);
        if (!cell.isEmpty() && !quoted.contains(text))
            quoted << text;
    }
    return quoted.join(", ");
}

ColumnChoice withChange(ColumnChoice choice, const ColumnChoice& change) {
    if (change.role && change.role != ColumnRole::Skill)
        choice = {.plays = choice.plays};
    layOver(choice.role, change.role);
    layOver(choice.minimum, change.minimum);
    layOver(choice.maximum, change.maximum);
    layOver(choice.lowerIsBetter, change.lowerIsBetter);
    layOver(choice.levels, change.levels);
    layOver(choice.skillName, change.skillName);
    layOver(choice.blanks, change.blanks);
    choice.plays.insert(change.plays);
    return choice;
}

ImportOptions withAnswer(ImportOptions options, const ImportQuestion& question, qsizetype answer) {
    const ImportOptions& change = question.answers[answer].change;
    // What was said of one table's columns and rows does not hold for another.
    if (!change.sheet.isEmpty() || !change.encoding.isEmpty() || change.separator || change.headerRow) {
        options.columns.clear();
        options.playerRows.clear();
    }
    layOver(options.sheet, change.sheet);
    layOver(options.encoding, change.encoding);
    layOver(options.separator, change.separator);
    layOver(options.headerRow, change.headerRow);
    layOver(options.decimalMark, change.decimalMark);
    layOver(options.repeatedRows, change.repeatedRows);
    layOver(options.levelRaters, change.levelRaters);
    options.playerRows.insert(change.playerRows);
    for (const auto& [title, choice] : change.columns.asKeyValueRange())
        options.columns[title] = withChange(options.columns.value(title), choice);
    options.settled << question.topic;
    return options;
}

} // namespace evensides
