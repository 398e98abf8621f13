#include "core/io/results/log_columns.h"

#include "core/io/import/words/folding.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QSet>

#include <algorithm>

namespace evensides::results {
namespace {

/// A title taken apart: "Team A player 2" speaks of a team and of players, and has the tag "a".
struct LogTitle {
    QString folded;
    QString tag;
    bool ofTeam = false;
    bool ofPlayers = false;
    bool ofScore = false;
};

bool isCount(const QString& word) {
    return std::ranges::all_of(word, [](QChar letter) { return letter.isDigit(); });
}

LogTitle takeApart(const QString& text) {
    static const Topic team("log-side");
    static const Topic players("log-players");
    static const Topic score("log-score");
    static const Topic filler("log-filler");
    static const Topic position("position");
    LogTitle title{foldTitle(text)};
    QStringList words;
    QStringList numbers;
    bool afterTeam = false;
    for (const QString& word : title.folded.split(u' ', Qt::SkipEmptyParts)) {
        const bool numbersTeam = std::exchange(afterTeam, team.fits(word));
        if (afterTeam)
            title.ofTeam = true;
        else if (score.fits(word))
            title.ofScore = true;
        else if (players.fits(word) || position.fits(word))
            title.ofPlayers = true;
        else if (isCount(word))
            numbers.insert(numbersTeam ? 0 : numbers.size(), word);
        else if (!filler.fits(word))
            words << word;
    }
    title.tag = words.isEmpty() ? numbers.value(0) : words.join(u' ');
    return title;
}

bool meansWinners(const QString& tag) {
    static const Topic winners("log-winners");
    return winners.fits(tag);
}

bool meansLosers(const QString& tag) {
    static const Topic losers("log-losers");
    return losers.fits(tag);
}

class ColumnFinder {
public:
    explicit ColumnFinder(const QStringList& titles) : m_columns{.titles = titles} {
        for (const QString& title : titles)
            m_titles << takeApart(title);
    }

    std::optional<LogColumns> find() {
        static const Topic date("log-date");
        static const Topic game("log-game");
        m_columns.date = takeFirst([](const LogTitle& title) { return date.fits(title.folded); });
        m_columns.game = takeFirst([](const LogTitle& title) { return game.fits(title.folded); });
        if (ColumnFinder trial = *this; trial.findRowPerGame())
            return trial.m_columns;
        return findRowPerPlayer() ? std::optional(m_columns) : std::nullopt;
    }

private:
    template <class Test>
    QList<qsizetype> where(Test test) const {
        QList<qsizetype> found;
        for (qsizetype column = 0; column < m_titles.size(); ++column) {
            if (!m_taken.contains(column) && test(m_titles[column]))
                found << column;
        }
        return found;
    }

    template <class Test>
    LogColumns::Position takeFirst(Test test) {
        const QList<qsizetype> found = where(test);
        if (found.isEmpty())
            return {};
        m_taken << found.front();
        return found.front();
    }

    /// A second such column would be left out, though it may be the one that counts.
    template <class Test>
    LogColumns::Position takeOnly(Test test) {
        if (const QList<qsizetype> found = where(test); found.size() > 1) {
            throw InputError(Text::tr("The columns “%1” and “%2” seem to hold the same thing. Rename or remove one.")
                                 .arg(m_columns.titles[found[0]], m_columns.titles[found[1]]));
        }
        return takeFirst(test);
    }

    static bool isBareScore(const LogTitle& title) { return title.ofScore && title.tag.isEmpty(); }

    void takeOutcome() {
        static const Topic outcome("log-outcome");
        m_columns.outcome = takeFirst([](const LogTitle& title) { return outcome.fits(title.folded); });
    }

    bool findRowPerPlayer() {
        const auto isPlayer = [](const LogTitle& title) {
            return title.ofPlayers && !title.ofScore && !title.ofTeam && title.tag.isEmpty();
        };
        static const Topic position("position");
        const auto isName = [&](const LogTitle& title) { return isPlayer(title) && !position.fits(title.folded); };
        if (where(isName).isEmpty() || !(m_columns.game || m_columns.date))
            return false;
        m_columns.player = takeOnly(isName);
        m_columns.side =
            takeOnly([](const LogTitle& title) { return title.ofTeam && !title.ofScore && title.tag.isEmpty(); });
        m_columns.score = takeFirst([](const LogTitle& title) { return isBareScore(title) && title.ofTeam; });
        if (!m_columns.score)
            m_columns.score = takeOnly(isBareScore);
        takeOutcome();
        return m_columns.score || m_columns.outcome;
    }

    /// The tags of the two sides: those that also have a score, or else the first two that are plainly of sides.
    QStringList sideTags() const {
        static const Topic colour("log-colour");
        QStringList scored;
        QStringList plain;
        QStringList decided;
        for (const qsizetype column : where([](const LogTitle& title) { return !title.ofScore; })) {
            const LogTitle& title = m_titles[column];
            if (title.tag.isEmpty())
                continue;
            if (!where([&](const LogTitle& other) { return other.ofScore && other.tag == title.tag; }).isEmpty())
                scored << title.tag;
            if (meansWinners(title.tag) || meansLosers(title.tag))
                decided << title.tag;
            else if (usualPlace(title.tag) || colour.fits(title.tag) ||
                     ((title.ofTeam || title.ofPlayers) && !title.tag.contains(u' ')))
                plain << title.tag;
        }
        for (QStringList* tags : {&scored, &plain, &decided}) {
            tags->removeDuplicates();
            if (tags->size() >= 2)
                return *tags;
        }
        return {};
    }

    void takeSide(LogColumns::OfSide& side) {
        const auto isOwn = [&](const LogTitle& title) { return !title.ofScore && title.tag == side.tag; };
        side.players = where([&](const LogTitle& title) { return isOwn(title) && title.ofPlayers; });
        if (side.players.isEmpty())
            side.players = where(isOwn);
        for (const qsizetype column : std::as_const(side.players))
            m_taken << column;
        side.name = takeFirst(isOwn);
        side.score = takeOnly([&](const LogTitle& title) {
            const bool alike = (usualPlace(side.tag) && usualPlace(title.tag) == usualPlace(side.tag)) ||
                               (meansWinners(side.tag) && meansWinners(title.tag)) ||
                               (meansLosers(side.tag) && meansLosers(title.tag));
            return title.ofScore && (title.tag == side.tag || alike);
        });
    }

    void refuseFurtherSides() const {
        const QList<qsizetype> further = where([](const LogTitle& title) {
            return (title.ofTeam || title.ofPlayers) && !title.ofScore && title.tag.size() == 1;
        });
        if (!further.isEmpty()) {
            throw InputError(Text::tr("A game has two sides, and it is not clear where the column “%1” belongs. Use "
                                      "titles such as “Team A player 1”.")
                                 .arg(m_columns.titles[further.front()]));
        }
    }

    bool findRowPerGame() {
        QStringList tags = sideTags();
        if (tags.isEmpty())
            return false;
        if (usualPlace(tags[0]) == 1 && usualPlace(tags[1]) == 0)
            tags.swapItemsAt(0, 1);
        LogColumns::OfSide& first = m_columns.sides[0];
        LogColumns::OfSide& second = m_columns.sides[1];
        first.tag = tags[0];
        second.tag = tags[1];
        const bool swapped = where([&](const LogTitle& title) { return title.tag == second.tag; }).front() <
                             where([&](const LogTitle& title) { return title.tag == first.tag; }).front();
        takeSide(first);
        takeSide(second);
        if (const QList<qsizetype> bare = where(isBareScore); bare.size() == 2 && !first.score && !second.score) {
            first.score = bare[swapped ? 1 : 0];
            second.score = bare[swapped ? 0 : 1];
        } else if (!first.score || !second.score) {
            first.score = second.score = std::nullopt;
            m_columns.score = takeOnly(isBareScore);
        }
        takeOutcome();
        if (meansWinners(first.tag) && meansLosers(second.tag))
            m_columns.winningSide = 0;
        else if (meansLosers(first.tag) && meansWinners(second.tag))
            m_columns.winningSide = 1;
        const bool decided = first.score || m_columns.score || m_columns.outcome || m_columns.winningSide;
        if (decided)
            refuseFurtherSides();
        return decided;
    }

    LogColumns m_columns;
    QList<LogTitle> m_titles;
    QSet<qsizetype> m_taken;
};

} // namespace

QStringList LogColumns::unusedTitles() const {
    QStringList unused = titles;
    for (const Position& used :
         {date, game, score, outcome, player, side, sides[0].name, sides[0].score, sides[1].name, sides[1].score}) {
        if (used)
            unused[*used].clear();
    }
    for (const qsizetype used : sides[0].players + sides[1].players)
        unused[used].clear();
    unused.removeAll(QString());
    return unused;
}

std::optional<LogColumns> findLogColumns(const QStringList& titles) {
    return ColumnFinder(titles).find();
}

QString sideTag(const QString& label) {
    return takeApart(label).tag;
}

std::optional<int> usualPlace(const QString& tag) {
    static const Topic first("log-first-side");
    static const Topic second("log-second-side");
    if (first.fits(tag))
        return 0;
    return second.fits(tag) ? std::optional(1) : std::nullopt;
}

} // namespace evensides::results
