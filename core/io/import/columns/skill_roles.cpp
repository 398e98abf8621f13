#include "core/io/import/columns/skill_roles.h"

#include "core/io/import/columns/attendance.h"
#include "core/io/import/columns/derived_columns.h"
#include "core/io/import/columns/number_columns.h"
#include "core/io/import/columns/questions.h"
#include "core/io/import/columns/rank_divisions.h"
#include "core/io/import/names/player_names.h"
#include "core/io/import/ratings/rating_statistics.h"
#include "core/io/import/ratings/read_ratings.h"
#include "core/io/import/ratings/sentence_ratings.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/cell_words.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace evensides {
namespace {

bool titledAsRating(const ColumnFacts& column) {
    return column.says(Cue::Skill) || column.says(Cue::Grade);
}

bool titledAsSomethingElse(const ColumnFacts& column) {
    return column.says(Cue::Category) || column.says(Cue::Paperwork) || column.says(Cue::Contact) ||
           column.says(Cue::Notes);
}

/// The levels that well-known words, grades or ranks give the column, if its title allows them to be ratings.
QStringList plausibleLevels(const ColumnFacts& column) {
    const bool titled = titledAsRating(column);
    if (!titled && (titledAsSomethingElse(column) || column.distinct < 2))
        return {};
    QStringList levels = knownLevels(column.filled);
    if (levels.isEmpty() || titled)
        return levels;
    // "Okay, tonight" and "Okay, I will" are one answer, however much they begin like ratings.
    const auto standing = wordStanding(levels.front());
    const bool oneStanding = standing && standing == wordStanding(levels.back());
    const qsizetype unread = readWords(column.filled, levels).count(Rating());
    return oneStanding || (unread > 1 && unread * 4 > column.filled.size()) ? QStringList() : levels;
}

/// Bare letters are as often sections or positions.
bool areBareLetters(const ColumnFacts& column) {
    return !titledAsRating(column) && column.share([](const QString& cell) { return cell.size() == 1; }) == 1 &&
           !column.filled.contains("H", Qt::CaseInsensitive);
}

class SkillFinder {
public:
    explicit SkillFinder(RoleDraft& draft) : m_draft(draft), m_facts(draft.facts) {}

    void find() {
        setAsideDivisions(m_draft);
        sortColumns();
        takeUnfilledRatings();
        setAsideRankedChoices();
        const bool unrated = m_skills.isEmpty() && !m_draft.roles.contains(ColumnRole::Skill);
        if (unrated) {
            m_skills = m_reserves + m_letters;
            askWhetherCounted(Doubt::Counted, std::exchange(m_reserves, {}) + std::exchange(m_letters, {}), true);
        }
        for (const qsizetype at : std::as_const(m_worded))
            judgeUnknownWords(at);
        countOnce();
        noteUniformColumns();
        m_reserves.removeIf([&](qsizetype at) { return askWhetherAttendance(m_draft, at); });
        askWhetherCounted(Doubt::Counted, m_letters, false);
        askWhetherCounted(Doubt::Twice, m_wishes, false);
        askWhetherCounted(unrated ? Doubt::Counted : Doubt::Offered, m_offered + m_reserves, false);
        for (const qsizetype at : std::as_const(m_skills))
            m_draft.roles[at] = ColumnRole::Skill;
    }

private:
    void sortColumns() {
        for (const qsizetype at : m_draft.freeColumns()) {
            const ColumnFacts& column = m_facts.at(at);
            if (feetBeside(m_draft.plan, at)) {
                m_draft.roles[at] = ColumnRole::Other;
            } else if (column.isNumeric()) {
                sortNumbers(at);
            } else if (const QStringList levels = plausibleLevels(column); !levels.isEmpty()) {
                (areBareLetters(column) ? m_letters : m_skills) << at;
                m_facts[at].numbers = readWords(column.cells, levels);
            } else if (column.distinct > 1 && !column.says(Cue::Notes) && !column.says(Cue::Rater)) {
                m_worded << at;
            }
        }
    }

    void sortNumbers(qsizetype at) {
        const bool beforeNames = isNameRole(m_draft.roles.value(at + 1).value_or(ColumnRole::Other));
        switch (judgeNumbers(m_facts.at(at), at == 0, beforeNames)) {
        case Numbers::Ratings:
            m_skills << at;
            break;
        case Numbers::IfNothingElse:
            m_reserves << at;
            break;
        case Numbers::Wishes:
            m_wishes << at;
            break;
        case Numbers::Offered:
            m_offered << at;
            break;
        case Numbers::Groups:
        case Numbers::Never:
            break;
        }
    }

    /// In a template, several columns still hold the same middling rating for everyone.
    void takeUnfilledRatings() {
        const QList<qsizetype> numeric = m_skills + m_reserves;
        m_reserves.removeIf([&](qsizetype at) {
            const ColumnFacts& column = m_facts.at(at);
            const auto alike = [&](qsizetype other) { return m_facts.at(other).values == column.values; };
            const bool rating = column.distinct == 1 && column.lowest > 1 && std::ranges::count_if(numeric, alike) > 1;
            if (rating)
                m_skills << at;
            return rating;
        });
    }

    /// No question is asked about these, since no answer would change the teams.
    void noteUniformColumns() {
        for (const qsizetype at : std::as_const(m_reserves)) {
            const ColumnFacts& column = m_facts.at(at);
            if (column.distinct == 1 && column.filled.size() * 2 > column.cells.size())
                m_draft.plan.columns[at].note = Text::tr("“%1” is %2 for everyone, and is not counted as a skill.")
                                                    .arg(m_draft.titleOf(at), quoteCells(column.filled, 1));
        }
    }

    void setAsideRankedChoices() {
        QList<qsizetype> lowNumbered = m_skills;
        lowNumbered.removeIf([&](qsizetype at) {
            const ColumnFacts& column = m_facts.at(at);
            return !column.isNumeric() || (column.says(Cue::Skill) && !column.says(Cue::Rank)) ||
                   column.highest > static_cast<double>(m_skills.size());
        });
        if (!ranksChoices(m_facts, lowNumbered))
            return;
        m_skills.removeIf([&](qsizetype at) { return lowNumbered.contains(at); });
        m_wishes += lowNumbered;
    }

    void askWhetherCounted(Doubt doubt, QList<qsizetype> columns, bool counted) {
        columns.removeIf([&](qsizetype at) { return m_facts.at(at).distinct < 2; });
        QStringList titles;
        for (const qsizetype at : std::as_const(columns))
            titles << m_draft.titleOf(at);
        if (!columns.isEmpty())
            askAboutSkills(m_draft.plan, doubt, titles, m_facts.at(columns.front()).filled, counted);
    }

    /// By the ratings that plainly rise with strength.
    QList<Rating> strengths() const {
        QList<QList<Rating>> scores;
        for (const qsizetype at : m_skills) {
            const ColumnFacts& column = m_facts.at(at);
            if (column.isNumeric() && column.says(Cue::Skill) && !column.says(Cue::LowWins) && !column.says(Cue::Rank))
                scores << standardScores(column.numbers);
        }
        return rowMeans(scores);
    }

    /// A form's stock answers may describe levels in sentences, or in a club's own words.
    void judgeUnknownWords(qsizetype at) {
        constexpr qsizetype mostLevels = 12;
        const ColumnFacts& column = m_facts.at(at);
        const bool titled = column.says(Cue::Skill);
        PlannedColumn& planned = m_draft.plan.columns[at];
        if (titled && (column.distinct > mostLevels || !column.values.isEmpty())) {
            planned.note = column.values.isEmpty()
                               ? Text::tr("“%1” is in words. To count it, make it a skill and put the words in order.")
                                     .arg(planned.title)
                               : Text::tr("“%1” has too few numbers to be counted as a skill.").arg(planned.title);
            return;
        }
        const bool stock = column.distinct * 3 <= column.filled.size() * 2;
        const bool sentences = column.share([](const QString& cell) { return cell.count(u' ') >= 2; }) > 0.5;
        if (!titled && (!stock || !sentences || column.distinct < 3 || column.distinct > mostLevels ||
                        titledAsSomethingElse(column)))
            return;
        const GuessedOrder order = guessOrder(column.cells, strengths(), distinctWords(m_draft.plan.cellsOf(at)));
        if ((!titled && !order.hasEvidence) || order.levels.size() > 2 * mostLevels)
            return;
        static const Topic degree("degree");
        // "Have you played before?" rates the players, and "Can you help with evaluations?" does not.
        const bool yesOrNo = column.share([](const QString& cell) { return meansYes(cell).has_value(); }) == 1;
        const bool likely = yesOrNo ? column.says(Cue::Experience) : titled || degree.fits(column.title);
        const bool counted = likely && stock && order.hasEvidence;
        if (counted) {
            planned.levels = order.levels;
            m_facts[at].numbers = readWords(column.cells, order.levels);
            m_skills << at;
        }
        const QString yes = Text::tr("Yes");
        const QString no = Text::tr("It is no rating");
        const QStringList title{planned.title};
        ask(m_draft.plan, Doubt::Words, title,
            Text::tr("Does “%1” rate the players, from %2 up to %3?")
                .arg(planned.title, quoteCells(order.levels.first(order.levels.size() - 1), 4),
                     quoteCells({order.levels.back()})),
            {counted ? ImportAnswer{yes, {}} : columnAnswer(yes, title, {.levels = order.levels}),
             columnAnswer(Text::tr("The other way round"), title,
                          {.levels = QStringList(order.levels.rbegin(), order.levels.rend())}),
             counted ? columnAnswer(no, title, {.role = ColumnRole::Category}) : ImportAnswer{no, {}}});
        if (!likely)
            m_draft.plan.questions.back().answers.move(2, 0);
    }

    void countOnce() {
        QList<qsizetype> rated;
        QList<qsizetype> numeric;
        for (qsizetype at = 0; at < m_facts.size(); ++at) {
            if (m_draft.roles[at] != ColumnRole::Skill && !m_skills.contains(at))
                continue;
            rated << at;
            if (m_facts.at(at).isNumeric())
                numeric << at;
        }
        const QList<qsizetype> totals = derivedColumns(m_facts, numeric);
        for (const qsizetype at : totals) {
            if (m_skills.contains(at))
                dropTotal(at, rated, totals);
        }
        constexpr qsizetype mostCompared = 60;
        const QList<qsizetype> candidates = rated.size() <= mostCompared ? m_skills : QList<qsizetype>();
        for (const qsizetype at : candidates) {
            const auto leader = std::ranges::find_if(rated, [&](qsizetype other) {
                const bool finer =
                    m_facts.at(other).distinct > m_facts.at(at).distinct || m_facts.at(at).says(Cue::Rank);
                return merit(other) > merit(at) && (finer || !totals.contains(other)) &&
                       followsFrom(m_facts.at(at), m_facts.at(other));
            });
            if (leader != rated.end() && !totals.contains(at))
                dropFollower(at, *leader);
        }
    }

    /// Of two columns that tell one measure, the one to keep, wherever they stand.
    std::tuple<bool, bool, qsizetype, bool, qsizetype, QString> merit(qsizetype at) const {
        const ColumnFacts& column = m_facts.at(at);
        return {m_draft.roles.at(at) == ColumnRole::Skill,
                !column.says(Cue::Rank),
                column.distinct,
                column.says(Cue::Skill),
                -column.title.size(),
                m_draft.titleOf(at)};
    }

    void dropTotal(qsizetype at, const QList<qsizetype>& rated, const QList<qsizetype>& totals) {
        const QList<Rating>& numbers = m_facts.at(at).numbers;
        for (qsizetype row = 0; row < numbers.size(); ++row) {
            const auto hasPart = [&](qsizetype other) {
                return !totals.contains(other) && m_facts.at(other).numbers[row];
            };
            if (numbers[row].value_or(0) != 0 && std::ranges::none_of(rated, hasPart)) {
                m_draft.plan.warnings
                    << Text::tr("“%1” sums up other columns, and is counted because some players have nothing else.")
                           .arg(m_draft.titleOf(at));
                return;
            }
        }
        m_skills.removeOne(at);
        m_draft.roles[at] = ColumnRole::Other;
        m_draft.plan.columns[at].note =
            Text::tr("“%1” is a total or an average of other columns, and is not counted again.")
                .arg(m_draft.titleOf(at));
    }

    void dropFollower(qsizetype at, qsizetype leader) {
        const ColumnFacts& column = m_facts.at(at);
        const ColumnFacts& leading = m_facts.at(leader);
        // In a small squad two skills may put the players in one order, and yet be two.
        const bool plainSkill = column.says(Cue::Skill) && !column.says(Cue::Rank) && !column.says(Cue::Height) &&
                                !column.says(Cue::LowWins) && column.isNumeric();
        const double likeness = std::abs(correlate(column.numbers, leading.numbers).r);
        const bool made = column.says(Cue::Rank) || !column.isNumeric() || column.distinct * 2 <= leading.distinct ||
                          likeness > 0.995;
        const bool rescaled = likeness > 0.9999 && std::max(column.highest, leading.highest) >=
                                                       2 * std::min(column.highest, leading.highest);
        const bool counted = column.filled.size() < 20 && !rescaled && (plainSkill || !made);
        if (!counted)
            m_skills.removeOne(at);
        const QStringList title{m_draft.titleOf(at)};
        const QString once = Text::tr("Count it once");
        const QString both = Text::tr("Count both");
        ask(m_draft.plan, Doubt::Twice, title,
            Text::tr("“%1” (%2) follows from “%3”: is it the same measure?")
                .arg(title.front(), quoteCells(m_facts.at(at).filled), m_draft.titleOf(leader)),
            {counted ? columnAnswer(once, title, {.role = ColumnRole::Other}) : ImportAnswer{once, {}},
             counted ? ImportAnswer{both, {}}
                     : columnAnswer(both, title,
                                    {.role = ColumnRole::Skill, .levels = m_draft.plan.columns.at(at).levels})});
    }

    RoleDraft& m_draft;
    QList<ColumnFacts>& m_facts;
    QList<qsizetype> m_skills;
    /// Count if nothing else does.
    QList<qsizetype> m_reserves;
    QList<qsizetype> m_letters;
    /// Count only if the user says so.
    QList<qsizetype> m_offered;
    QList<qsizetype> m_wishes;
    /// In words that the vocabulary does not have.
    QList<qsizetype> m_worded;
};

} // namespace

bool isRatedInWords(const ColumnFacts& column) {
    return !plausibleLevels(column).isEmpty() && !areBareLetters(column);
}

void findSkills(RoleDraft& draft) {
    SkillFinder(draft).find();
}

} // namespace evensides
