#include "core/io/import/ratings/skill_levels.h"

#include "core/io/import/columns/column_facts.h"
#include "core/io/import/columns/questions.h"
#include "core/io/import/ratings/rank_ladders.h"
#include "core/io/import/ratings/read_ratings.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/list_some.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

/// "Good" must be the same rating in every column that uses the same words.
void shareLevels(ImportPlan& plan, const QList<qsizetype>& inKnownWords) {
    QList<QStringList> ladders;
    const auto ladderOf = [&](const QStringList& levels) {
        return std::ranges::find_if(ladders, [&](const QStringList& ladder) {
            return std::ranges::any_of(levels,
                                       [&](const QString& word) { return ladder.contains(word, Qt::CaseInsensitive); });
        });
    };
    for (const qsizetype at : inKnownWords) {
        const QStringList& levels = plan.columns.at(at).levels;
        const auto ladder = ladderOf(levels);
        if (const QStringList both = ladder == ladders.end() ? QStringList() : knownLevels(*ladder + levels);
            both.isEmpty())
            ladders << levels;
        else
            *ladder = both;
    }
    for (const qsizetype at : inKnownWords) {
        PlannedColumn& column = plan.columns[at];
        const auto holdsAll = [&](const QStringList& ladder) {
            return std::ranges::all_of(std::as_const(column.levels),
                                       [&](const QString& word) { return ladder.contains(word, Qt::CaseInsensitive); });
        };
        if (const auto ladder = std::ranges::find_if(ladders, holdsAll); ladder != ladders.end())
            column.levels = *ladder;
        plan.warnings
            << Text::tr("“%1” counts from the weakest up: %2.").arg(column.title, listSome(column.levels, 20));
    }
}

/// Games share their tiers, but some count the divisions upwards and some downwards.
void askAboutLadder(ImportPlan& plan, qsizetype at) {
    const PlannedColumn column = plan.columns.at(at);
    const QStringList words = distinctWords(plan.cellsOf(at));
    const QList<Rating> ratings = readWords(words, column.levels);
    for (const QStringList& ladder : laddersFor(words).mid(1)) {
        const QList<Rating> others = readWords(words, ladder);
        for (qsizetype high = 0; high < words.size(); ++high) {
            for (qsizetype low = 0; low < words.size(); ++low) {
                if (!ratings[low] || !others[high] || ratings[high] <= ratings[low] || others[high] >= others[low])
                    continue;
                ask(plan, Doubt::Ladder, {column.title},
                    Text::tr("In “%1”, which rank is higher: “%2” or “%3”?").arg(column.title, words[high], words[low]),
                    {{words[high], {}}, columnAnswer(words[low], {column.title}, {.levels = ladder})});
                return;
            }
        }
    }
}

/// About the commonest one. The next is asked about once that has its place.
void askAboutUnknownLevel(ImportPlan& plan, qsizetype at) {
    const PlannedColumn column = plan.columns.at(at);
    const QStringList cells = plan.cellsOf(at);
    const QList<Rating> ratings = readWords(cells, column.levels, plan.decimalMark);
    QHash<QString, int> uses;
    QString word;
    int most = 0;
    for (qsizetype row = 0; row < cells.size(); ++row) {
        if (ratings[row] || meansBlank(cells[row]) || meansPlaying(cells[row]) == false)
            continue;
        if (const int count = ++uses[categoryKey(cells[row])]; count > most) {
            most = count;
            word = cells[row].simplified();
        }
    }
    if (word.isEmpty())
        return;
    const QStringList& levels = column.levels;
    QList<ImportAnswer> answers{{Text::tr("It means no rating"), {}}};
    for (qsizetype place = 0; place <= levels.size(); ++place) {
        if (levels.size() > 5 && place != 0 && place != levels.size() / 2 && place != levels.size())
            continue;
        QStringList placed = levels;
        placed.insert(place, word);
        const QString text = place == 0 ? Text::tr("Below %1").arg(quoteCells({levels.front()}))
                                        : Text::tr("Above %1").arg(quoteCells({levels[place - 1]}));
        answers << columnAnswer(text, {column.title}, {.levels = placed});
    }
    ask(plan, Doubt::Level, {column.title, categoryKey(word)},
        Text::tr("In “%1”, where does %2 stand among the other ratings?").arg(column.title, quoteCells({word})),
        answers);
}

} // namespace

void assignLevels(ImportPlan& plan, const QList<ColumnChoice>& choices) {
    QList<qsizetype> inKnownWords;
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        PlannedColumn& column = plan.columns[at];
        if (column.role != ColumnRole::Skill || !choices[at].levels.isEmpty())
            column.levels = column.role == ColumnRole::Skill ? choices[at].levels : QStringList();
        if (column.role != ColumnRole::Skill || !column.levels.isEmpty())
            continue;
        const ColumnFacts facts(plan, at);
        if (facts.isNumeric() || facts.filled.isEmpty())
            continue;
        column.levels = knownLevels(plan.cellsOf(at));
        if (!column.levels.isEmpty()) {
            inKnownWords << at;
        } else if (facts.values.isEmpty()) {
            throw InputError(Text::tr("“%1” is in words: %2. Give their order, from the weakest up.")
                                 .arg(column.title, listSome(distinctWords(facts.filled))));
        }
    }
    shareLevels(plan, inKnownWords);
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        if (inKnownWords.contains(at))
            askAboutLadder(plan, at);
        if (!plan.columns.at(at).levels.isEmpty())
            askAboutUnknownLevel(plan, at);
    }
}

} // namespace evensides
